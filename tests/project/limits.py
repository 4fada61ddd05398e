#!/usr/bin/env python3
"""Runs the program on each side of each limit, and fails unless it answers below and names the limit above."""

import os
import resource
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

MIB = 1 << 20
GIB = 1 << 30


class Side(NamedTuple):
    size: int
    exit_code: int
    # In the start of the standard output, or in the standard error.
    says: str = ""
    memory_cap: int = 2 * GIB
    seconds_cap: int = 60


class Limit(NamedTuple):
    name: str
    # The word FILE stands for the input.
    arguments: str
    make: Callable[[int], str]
    below: Side
    above: Side


def chain(connective: str, stem: str, count: int) -> str:
    return connective.join(f"{stem}{number}" for number in range(count))


def filled(head: str, line: str, tail: str, size: int) -> str:
    lines, rest = divmod(size - len(head) - len(tail), len(line))
    return head + line * lines + "\n" * rest + tail


def distributing_to(clauses: int, width: int) -> str:
    rows, rest = divmod(clauses, width)
    return f"({chain('&', 'a', rows)}) | ({chain('&', 'b', width)}), " + chain(",", "c", rest)


def resolving_to(resolvents: int) -> str:
    """Eliminating x1 makes 2,000 rows of resolvents, and x2 the rest."""
    sides = [(1, 2000), (-1, resolvents // 2000), (2, 1), (-2, resolvents % 2000)]
    pivots = [pivot for pivot, count in sides for _ in range(count)]
    clauses = "".join(f"{pivot} {other} 0\n" for other, pivot in enumerate(pivots, start=3))
    return f"p cnf {len(pivots) + 2} {len(pivots)}\n{clauses}"


def pigeons(holes: int) -> str:
    return f"P = [0..{holes}]\nH = [1..{holes}]\nforall p in P exists h in H: x(p, h)\nforall h in H: atmost 1 p in P: x(p, h)"


def around(size: int, exit_code: int, name: str, memory_cap: int = 2 * GIB, seconds_cap: int = 60) -> tuple[Side, Side]:
    return Side(size, exit_code, "", memory_cap, seconds_cap), Side(size + 1, 1, name)


LIMITS = [
    Limit("text", "solve FILE", lambda size: filled("", "(a | !b) &\n", "c", size), *around(16 * MIB, 10, "16 MiB")),
    Limit("brackets", "solve FILE", lambda depth: "(a & " * depth + "b" + ")" * depth, *around(100_000, 10, "100,000")),
    Limit("negations", "solve FILE", lambda depth: "!" * depth + "a", *around(100_000, 10, "100,000")),
    Limit(
        "dimacs",
        "solve FILE",
        lambda size: filled("p cnf 100007 1\n", "100001 -100002 100003 -100004 100005 -100006 100007 0\n", "", size),
        *around(GIB, 10, "1 GiB", 12 * GIB, 300),
    ),
    Limit(
        "proof",
        "check -e p&!p FILE",
        lambda size: filled("", "d 100001 -100002 100003 -100004 100005 0\n", "0\n", size),
        *around(GIB, 0, "1 GiB", 6 * GIB, 300),
    ),
    Limit(
        "variable",
        "solve FILE",
        lambda number: f"p cnf {number} 1\n{number} 0\n",
        *around(10_000_000, 10, "10,000,000", 6 * GIB),
    ),
    Limit(
        "header",
        "cnf FILE",
        lambda number: f"p cnf {number} 1\n1 0\n",
        Side(10_000_000, 0, "x1", 512 * MIB),
        Side(2_000_000_000, 1, "10,000,000", 512 * MIB),
    ),
    Limit(
        "auto",
        "cnf FILE",
        lambda width: f"({chain('&', 'a', width)}) | ({chain('&', 'b', 1)})",
        Side(257, 0, "(a0 | b0) & (a1 | b0)"),
        Side(258, 0, "Tseitin"),
    ),
    Limit(
        "distribute",
        "cnf --encoding distribute FILE",
        lambda clauses: distributing_to(clauses, 250),
        *around(100_000, 0, "100,001 clauses, and the limit is 100,000"),
    ),
    Limit("table", "table --count FILE", lambda count: chain("|", "a", count), *around(40, 0, "40", seconds_cap=600)),
    Limit(
        "resolvents",
        "solve --method davis-putnam --no-pure --no-subsumption --order x1,x2 FILE",
        resolving_to,
        Side(4_999_999, 10, "", 4 * GIB, 300),
        Side(5_000_000, 0, "5,000,000 resolvents", 4 * GIB, 300),
    ),
    Limit(
        "lists",
        "solve FILE",
        lambda count: f"forall i in 1..{count}: p(i)",
        *around(5_000_000, 10, "5,000,000", 8 * GIB, 300),
    ),
    # Eleven holes take DPLL far more steps than the budget holds.
    Limit(
        "recording",
        "export --step last FILE -o verdict.dot",
        pigeons,
        Side(9, 0, "", 2 * GIB, 300),
        Side(11, 0, "", 2 * GIB, 600),
    ),
]


def passes(program: Path, limit: Limit, side: Side, folder: Path) -> bool:
    def cap() -> None:
        resource.setrlimit(resource.RLIMIT_DATA, (side.memory_cap, side.memory_cap))
        resource.setrlimit(resource.RLIMIT_CPU, (side.seconds_cap, side.seconds_cap))

    (folder / "FILE").write_text(limit.make(side.size), encoding="utf-8")
    with (folder / "out").open("w+") as out, (folder / "err").open("w+") as err:
        command = [str(program), *limit.arguments.split(), "--lang", "en"]
        with subprocess.Popen(command, cwd=folder, stdout=out, stderr=err, preexec_fn=cap) as process:
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        said = err.read(1000) + out.read(200)
    holds = process.returncode == side.exit_code and side.says in said
    print(
        f"{limit.name:11}{side.size:>14,}{usage.ru_utime + usage.ru_stime:8.1f} s{usage.ru_maxrss // 1024:7} MiB  "
        + ("ok" if holds else f"FAILED with {process.returncode}: {said}"),
        flush=True,
    )
    return holds


def main(program: Path, names: list[str]) -> int:
    chosen = [limit for limit in LIMITS if not names or limit.name in names]
    with tempfile.TemporaryDirectory() as folder:
        results = [passes(program, limit, side, Path(folder)) for limit in chosen for side in (limit.below, limit.above)]
    print(f"{results.count(True)} of {len(results)} hold")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve(), sys.argv[2:]))
