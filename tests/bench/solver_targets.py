"""The solver against its rivals, and what checking and recording cost."""

import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from measure import Command, Target, json_of, usage_of

FAST = ["method=cdcl", "preset=fast"]


def speed_files(corpus: Path) -> list[Path]:
    return [corpus / name for name in (corpus / "speed.txt").read_text(encoding="utf-8").split()]


def solver_targets(programs: Path, corpus: Path) -> Iterator[Target]:
    seconds: defaultdict[str, float] = defaultdict(float)
    with tempfile.TemporaryDirectory() as folder:
        # The rivals stumble over SATLIB's end mark.
        plain = Path(folder) / "plain.cnf"
        for file in speed_files(corpus):
            plain.write_bytes(file.read_bytes().split(b"\n%")[0] + b"\n")
            commands: dict[str, Command] = {
                "unchecked": [programs / "satlens", "solve", "--no-check", file],
                "checked": [programs / "satlens", "solve", file],
                "minisat": ["minisat", "-verb=0", plain],
                "cadical": ["cadical", "-q", plain],
            }
            usages = {name: usage_of(command) for name, command in commands.items()}
            if {usage.exit_code for usage in usages.values()} not in ({10}, {20}):
                sys.exit(f"The solvers do not agree on {file}: {usages}")
            for name, usage in usages.items():
                seconds[name] += usage.cpu_seconds

    for what, ours, theirs, limit in (
        ("solve --no-check against minisat", "unchecked", "minisat", 0.6),
        ("solve --no-check against cadical", "unchecked", "cadical", None),
        ("Checked against unchecked", "checked", "unchecked", 1.5),
    ):
        detail = f"{seconds[ours]:.1f} s, {seconds[theirs]:.1f} s"
        yield Target(what, seconds[ours] / seconds[theirs], limit, detail=detail)


def recording_targets(programs: Path, corpus: Path) -> Iterator[Target]:
    small = sorted((corpus / "satlib/uuf100-430").glob("*.cnf")) + [corpus / "satlib/hole/hole9.cnf"]
    for title, options, files in (
        ("CDCL", [*FAST, "no-check=true"], speed_files(corpus)),
        ("CDCL, keeping the proof", FAST, speed_files(corpus)),
        ("DPLL", ["no-check=true"], small),
        ("DPLL, keeping the proof", [], small),
    ):
        alone: Counter[str] = Counter()
        recorded: Counter[str] = Counter()
        for file in files:
            for sums, probe in ((alone, "solve"), (recorded, "record")):
                sums.update(json_of([programs / "probe", probe, *options, file]))
        times = f"{recorded['cpu'] / 1000:.1f} s, {alone['cpu'] / 1000:.1f} s"
        yield Target(f"Recording {title}: time", recorded["cpu"] / alone["cpu"], 2, detail=times)
        per_step = (recorded["peak"] - alone["peak"]) / recorded["steps"]
        yield Target(f"Recording {title}: bytes a step", per_step, 24, detail=f"{recorded['steps']:,.0f} steps")
