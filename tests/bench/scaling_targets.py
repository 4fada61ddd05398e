"""What ten times the input costs the whole program, for jobs that should be about linear."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from measure import Target


class Case(NamedTuple):
    what: str
    size: int
    arguments: str
    text: Callable[[int], str]
    # Ten times the input gives this many times the output.
    growth: int = 10


def lines(template: str, count: int) -> str:
    return "".join(template.format(i=i, j=i + 1) + "\n" for i in range(count))


def models(count: int) -> str:
    """Has `count` models, a power of ten. Every variable matters in each, so no partial model stands for many."""
    digits = len(str(count)) - 1
    return f"d = [1..10]\nforall i in [1..{digits}]: exactly 1 j in d: x(i, j)\n"


def clause(width: int) -> str:
    return f"p cnf {width} 1\n{' '.join(map(str, range(1, width + 1)))} 0\n"


def nested_quantifiers(count: int) -> str:
    return "".join(f"{'forall' if i % 2 else 'exists'} p{i}: p{i} | " for i in range(count)) + "q"


CASES = [
    Case("definitions in the console", 2000, "repl", lambda n: lines("f{i} := a{i} | b", n)),
    Case("facts in the console", 2000, "repl", lambda n: lines("edge(n{i}, n{j}).", n)),
    Case("ground queries", 2000, "solve -", lambda n: lines("edge(n{i}, n{j}).", n) + lines("?- edge(n{i}, n{j}).", n)),
    Case("models under CDCL", 10_000, "solve - --models 1000000", models),
    Case("rules", 10_000, "solve -", lambda n: "p0.\n" + lines("p{j} :- p{i}.", n) + f"?- p{n}.\n"),
    Case("ground rules", 2000, "solve -", lambda n: "p(0).\n" + lines("p({j}) :- p({i}).", n) + f"?- p({n}).\n"),
    Case("links for linear marking", 30_000, "solve - --method linear", lambda n: "p0\n" + lines("p{i} -> p{j}", n)),
    Case("literals of a clause under resolution", 90_000, "solve - --method resolution", clause),
    # Each quantifier takes a step to pass each connective, so the trace itself is quadratic.
    Case("quantifiers in a trace", 190, "trace -", nested_quantifiers, growth=100),
]


def cost_of(satlens: Path, case: Case, size: int) -> tuple[float, float]:
    """Returns the least CPU seconds and peak megabytes of three runs."""
    costs: list[tuple[float, float]] = []
    with tempfile.TemporaryFile() as text, tempfile.NamedTemporaryFile("r") as peak:
        text.write(case.text(size).encode())
        # A child inherits the peak of its parent, so a small program starts it.
        command = ["/usr/bin/time", "--quiet", "--format=%M", f"--output={peak.name}", str(satlens), *case.arguments.split()]
        for _ in range(3):
            text.seek(0)
            with subprocess.Popen(command, stdin=text, stdout=subprocess.DEVNULL) as process:
                _, status, usage = os.wait4(process.pid, 0)
                process.returncode = os.waitstatus_to_exitcode(status)
            if process.returncode not in (0, 10, 20):
                sys.exit(f"satlens failed on {size:,} {case.what}")
            costs.append((usage.ru_utime + usage.ru_stime, int(Path(peak.name).read_text(encoding="ascii")) / 1000))
    return min(seconds for seconds, _ in costs), min(megabytes for _, megabytes in costs)


def scaling_targets(programs: Path) -> Iterator[Target]:
    for case in CASES:
        small, large = (cost_of(programs / "satlens", case, size) for size in (case.size, 10 * case.size))
        what = f"Ten times {case.size:,} {case.what}"
        yield Target(f"{what}: time", large[0] / small[0], 1.5 * case.growth, detail=f"{small[0]:.2f} s, {large[0]:.2f} s")
        yield Target(f"{what}: memory", large[1] / small[1], 15, detail=f"{small[1]:.0f} MB, {large[1]:.0f} MB")
