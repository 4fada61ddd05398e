"""Reading, counting, marking and encoding."""

import statistics
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from measure import Command, Target, json_of

F3 = "a == b ^ c -> d | e <-> f ^ g & h | j | k & l > n | m & o ^ q ~& r ^ s == t"


def peak_megabytes(programs: Path, formula: str) -> float:
    command: Command = ["/usr/bin/time", "--format=%M", programs / "satlens", "solve", "-e", formula]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode != 10:
        sys.exit(f"satlens did not solve {formula}: {result.stderr}")
    return int(result.stderr.split()[-1]) * 1024 / 1e6


def input_targets(programs: Path) -> Iterator[Target]:
    options = ["--benchmark_format=json", "--benchmark_repetitions=7", "--benchmark_enable_random_interleaving=true"]
    # Marking has a process of its own, so that it leaves the heap of the others alone.
    runs = [
        run
        for names in ("-marking", "marking")
        for run in json_of([programs / "benchmarks", f"--benchmark_filter={names}", *options])["benchmarks"]
        if run["run_type"] == "iteration"
    ]

    def ratio(field: str, numerator: str, denominator: str) -> float:
        above, below = (
            statistics.median(float(run[field]) for run in runs if run["name"].removesuffix("/real_time") == name)
            for name in (numerator, denominator)
        )
        return above / below

    speedup = ratio("items_per_second", "bitParallel", "stackMachine")
    yield Target("Rows a second, bit-parallel against the stack machine", speedup, 300, at_least=True)
    for kind, size in (("formula", 30_000), ("pasted", 10_000), ("dimacs", 300_000)):
        names = f"reading/{kind}/{10 * size}", f"reading/{kind}/{size}"
        yield Target(f"Reading ten times the {kind}: time", ratio("cpu_time", *names), 12)
        yield Target(f"Reading ten times the {kind}: memory", ratio("peak_bytes", *names), 12)
    names = "reading/rules/100000", "reading/rules/10000"
    yield Target("Reading ten times the rules: time", ratio("cpu_time", *names), 15)
    yield Target("Reading ten times the rules: memory", ratio("peak_bytes", *names), 12)
    growth = ratio("cpu_time", "marking/300000", "marking/30000")
    yield Target("Linear marking on ten times the formula: time", growth, 15)
    yield Target("Horn marking on ten times the clauses: time", ratio("cpu_time", "markingHorn/300000", "markingHorn/30000"), 12)
    extra = peak_megabytes(programs, F3) - peak_megabytes(programs, "p")
    yield Target("Solving F3: MB of peak memory more than for p", extra, 5)
