"""Measures the targets, all or the groups named, and fails if one is missed."""

import argparse
import sys
from collections.abc import Callable, Iterator
from itertools import chain
from pathlib import Path

from family_targets import family_targets
from input_targets import input_targets
from measure import Target
from scaling_targets import scaling_targets
from solver_targets import recording_targets, solver_targets
from stall_targets import stall_targets
from window_targets import window_targets

GROUPS: dict[str, Callable[[Path, Path], Iterator[Target]]] = {
    "input": lambda programs, _: input_targets(programs),
    "families": lambda programs, _: family_targets(programs),
    "scaling": lambda programs, _: scaling_targets(programs),
    "solver": solver_targets,
    "recording": recording_targets,
    "window": lambda programs, corpus: chain(window_targets(programs, corpus), stall_targets(programs, corpus)),
}
WITHOUT_CORPUS = {"input", "families", "scaling"}


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("--programs", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--corpus", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("groups", nargs="*", metavar="GROUP", help=", ".join(GROUPS))
    arguments = parser.parse_args()
    groups: list[str] = arguments.groups or list(GROUPS)
    if unknown := set(groups) - set(GROUPS):
        parser.error(f"there is no group {unknown.pop()}")
    if set(groups) - WITHOUT_CORPUS and not (arguments.corpus / "speed.txt").is_file():
        parser.error(f"{arguments.corpus} has no speed.txt; SATLENS_CORPUS must name the corpus folder")

    all_hold = True
    for group in groups:
        for target in GROUPS[group](arguments.programs, arguments.corpus):
            print(target, flush=True)
            all_hold = all_hold and target.holds()
    return 0 if all_hold else 1


if __name__ == "__main__":
    sys.exit(main())
