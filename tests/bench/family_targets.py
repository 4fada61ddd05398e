"""The solver against CaDiCaL, on families of formulas that courses use."""

import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import families
from measure import Target, usage_of

# An instance is a formula, or the arguments of `satlens generate`.
Instance = families.Cnf | str


def instances() -> Iterator[tuple[str, list[Instance]]]:
    """Luck matters for a single instance, so a family with random choices has several."""
    yield "Random 3-SAT", [f"random 220 960 --seed {seed}" for seed in range(101, 105)]
    yield "Pigeonhole", ["pigeonhole 8", "pigeonhole 9"]
    yield "Queens", [f"queens {size}" for size in (55, 70, 85, 95)]
    yield "Colouring", [f"colouring 120 530 4 --seed {seed}" for seed in range(101, 105)]
    yield "Parity", [f"parity 30 --seed {seed}" for seed in range(101, 109)]
    yield "Ordering principle", [f"ordering {elements}" for elements in (28, 32, 36, 42)]
    yield "Factoring", [f"factoring {prime}" for prime in (33_554_393, 134_217_689, 1_073_741_789)]
    yield "Tseitin's graphs", [families.tseitin(28, seed) for seed in range(101, 109)]
    yield "Mutilated chessboard", [families.chessboard(10, 12), families.chessboard(12, 12)]
    yield "Van der Waerden", [families.waerden(3, 10, 97), families.waerden(4, 6, 73)]
    yield "Langford pairs", [families.langford(10)]
    yield "Commuting multipliers", [families.multipliers(6, 7), families.multipliers(7, 8)]
    yield "Latin squares", [families.latin_square(36, seed) for seed in range(101, 105)]
    yield "Pebbling", [families.pebbling(100), families.pebbling(150)]
    yield "Perfect matching", [families.matching(13)]


def seconds_for(instance: Instance, satlens: Path, file: Path) -> tuple[float, float]:
    if isinstance(instance, str):
        subprocess.run([satlens, "generate", *instance.split(), "-o", file], check=True)
    else:
        file.write_text(instance.dimacs(), encoding="ascii")
    ours, theirs = usage_of([satlens, "solve", "--no-check", file]), usage_of(["cadical", "-q", file])
    if {ours.exit_code, theirs.exit_code} not in ({10}, {20}):
        sys.exit(f"The solvers do not agree: {ours}, {theirs}")
    return ours.cpu_seconds, theirs.cpu_seconds


def family_targets(programs: Path) -> Iterator[Target]:
    ratios: list[float] = []
    with tempfile.TemporaryDirectory() as folder:
        for name, members in instances():
            ours, theirs = zip(*(seconds_for(each, programs / "satlens", Path(folder) / "f.cnf") for each in members))
            ratios.append(sum(ours) / sum(theirs))
            detail = f"{sum(ours):.1f} s, {sum(theirs):.1f} s; CaDiCaL {min(theirs):.2f} to {max(theirs):.2f} s each"
            yield Target(f"{name} against CaDiCaL", ratios[-1], 3, detail=detail)
    yield Target("Geometric mean of the families", statistics.geometric_mean(ratios), 1)
