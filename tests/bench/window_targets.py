"""Seeking, opening and playing in the real window. Needs a display of 1920×1080."""

import statistics
from collections.abc import Iterator
from pathlib import Path

from measure import Target, json_of, percentile
from solver_targets import FAST

FRAME = 1000 / 60
LARGE = "satlib/uuf250-1065/uuf250-01.cnf"
INDUSTRIAL = "satlib/bmc/bmc-ibm-1.cnf"
METHODS: dict[str, list[str]] = {"DPLL": [], "CDCL": FAST}
# Each takes about 10,000 steps under its method.
SHORT = {"DPLL": "satlib/uuf50-218/uuf50-06.cnf", "CDCL": "satlib/uf100-430/uf100-013.cnf"}


def seek_targets(probe: Path, corpus: Path) -> Iterator[Target]:
    dot = json_of([probe, "dot", corpus / LARGE])
    for method, options in METHODS.items():
        long, short = (json_of([probe, "seek", *options, corpus / file]) for file in (LARGE, SHORT[method]))
        slow, quick = percentile(long["times"], 95), percentile(short["times"], 95)
        detail = f"{slow:.1f} ms in {long['steps']:,} steps, {quick:.1f} ms in {short['steps']:,}"
        yield Target(f"Seeking in {method}, 95th percentile: long run against short", slow / quick, 3, detail=detail)
        detail = f"{dot['time']:.0f} ms for {dot['nodes']:,} nodes"
        yield Target(f"Seeking in {method}: times faster than dot", dot["time"] / slow, 50, True, detail)


def opening_targets(probe: Path, corpus: Path) -> Iterator[Target]:
    files = [corpus / LARGE, corpus / "satlib/uf20-91/uf20-01.cnf"]
    for method, options in METHODS.items():
        times = json_of([probe, "open", *options, *files])
        large, small = (statistics.median(times[str(file)]) for file in files)
        detail = f"{large:.1f} ms, {small:.1f} ms"
        yield Target(f"Opening under {method}: uuf250-01 against uf20-01", large / small, 2, detail=detail)


def playback_targets(probe: Path, corpus: Path) -> Iterator[Target]:
    runs = [
        json_of([probe, "frames", *options, corpus / file])
        for options in METHODS.values()
        for file in (LARGE, INDUSTRIAL)
    ]
    spells: list[list[float]] = [frames for run in runs for frames in run["frames"].values()]
    share = min(100 * sum(time <= FRAME for time in frames) / len(frames) for frames in spells)
    detail = f"95th percentile {max(percentile(frames, 95) for frames in spells):.1f} ms"
    yield Target("Frames within 1/60 s, % in the worst playback", share, 99, True, detail)
    stall = max(run["stall"] for run in runs)
    yield Target("Longest stall of the GUI thread, in frames", stall / FRAME, 6, detail=f"{stall:.0f} ms")

    peaks = json_of([probe, "memory", *FAST, corpus / "satlib/uuf100-430/uuf100-01.cnf"])
    detail = f"{peaks['10000'] / 1e6:.1f} MB, {peaks['1000'] / 1e6:.1f} MB"
    yield Target("Peak memory after 10,000 steps against 1,000", peaks["10000"] / peaks["1000"], 1.1, detail=detail)


def window_targets(programs: Path, corpus: Path) -> Iterator[Target]:
    for targets in (seek_targets, opening_targets, playback_targets):
        yield from targets(programs / "probe", corpus)
