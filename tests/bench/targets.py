"""Runs the benchmarks in the folder given and compares their results with the targets."""

import json
import statistics
import subprocess
import sys
from pathlib import Path
from typing import Any, NamedTuple

F3 = "a == b ^ c -> d | e <-> f ^ g & h | j | k & l > n | m & o ^ q ~& r ^ s == t"


class Target(NamedTuple):
    what: str
    measured: float
    limit: float
    at_least: bool = False

    def holds(self) -> bool:
        return self.measured >= self.limit if self.at_least else self.measured <= self.limit


def run_benchmarks(folder: Path) -> list[dict[str, Any]]:
    options = ["--benchmark_format=json", "--benchmark_repetitions=7", "--benchmark_enable_random_interleaving=true"]
    report = json.loads(subprocess.run([folder / "benchmarks", *options], stdout=subprocess.PIPE, check=True).stdout)
    return [run for run in report["benchmarks"] if run["run_type"] == "iteration"]


def peak_megabytes(folder: Path, formula: str) -> float:
    command: list[str | Path] = ["/usr/bin/time", "--format=%M", folder / "satlens", "solve", "-e", formula]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode != 10:
        sys.exit(f"satlens did not solve {formula}: {result.stderr}")
    return int(result.stderr.split()[-1]) * 1024 / 1e6


def main(folder: Path) -> int:
    runs = run_benchmarks(folder)

    def ratio(field: str, numerator: str, denominator: str) -> float:
        above, below = (
            statistics.median(float(run[field]) for run in runs if run["name"].removesuffix("/real_time") == name)
            for name in (numerator, denominator)
        )
        return above / below

    speedup = ratio("items_per_second", "bitParallel", "stackMachine")
    targets = [Target("Rows a second, bit-parallel against the stack machine", speedup, 300, at_least=True)]
    for kind, size in (("formula", 30_000), ("dimacs", 300_000)):
        names = f"reading/{kind}/{10 * size}", f"reading/{kind}/{size}"
        targets.append(Target(f"Reading ten times the {kind}: time", ratio("cpu_time", *names), 12))
        targets.append(Target(f"Reading ten times the {kind}: memory", ratio("peak_bytes", *names), 12))
    extra = peak_megabytes(folder, F3) - peak_megabytes(folder, "p")
    targets.append(Target("Solving F3: MB of peak memory more than for p", extra, 5))

    for target in targets:
        bound = f"{'at least' if target.at_least else 'at most'} {target.limit:g}"
        print(f"{target.what:56}{target.measured:9.1f}   {bound:14}{'ok' if target.holds() else 'MISSED'}")
    return 0 if all(target.holds() for target in targets) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
