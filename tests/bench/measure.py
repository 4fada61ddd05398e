"""What all benchmarks share: targets, and ways to run a program and measure it."""

import json
import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

Command = Sequence[str | Path]


class Target(NamedTuple):
    what: str
    measured: float
    # None for a figure that is only reported.
    limit: float | None
    at_least: bool = False
    # The measurements behind a ratio.
    detail: str = ""

    def holds(self) -> bool:
        if self.limit is None:
            return True
        return self.measured >= self.limit if self.at_least else self.measured <= self.limit

    def __str__(self) -> str:
        bound = "" if self.limit is None else f"{'at least' if self.at_least else 'at most'} {self.limit:g}"
        verdict = "" if self.limit is None else "ok" if self.holds() else "MISSED"
        return f"{self.what:68}{self.measured:9.2f}   {bound:14}{verdict:8}{self.detail}".rstrip()


class Usage(NamedTuple):
    exit_code: int
    cpu_seconds: float


def usage_of(command: Command) -> Usage:
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    return Usage(process.returncode, usage.ru_utime + usage.ru_stime)


def json_of(command: Command) -> dict[str, Any]:
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        sys.exit(f"{' '.join(map(str, command))} failed: {result.stderr}")
    report: dict[str, Any] = json.loads(result.stdout)
    return report


def percentile(values: Sequence[float], percent: int) -> float:
    return sorted(values)[len(values) * percent // 100]
