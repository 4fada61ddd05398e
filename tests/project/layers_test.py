#!/usr/bin/env python3
"""Checks that a folder includes only those above it in the table of docs/architecture.md, and that core has no Qt."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FOLDERS = re.findall(r"^\| `((?:core|app)/\w+)` \|", (ROOT / "docs/architecture.md").read_text("utf-8"), re.MULTILINE)


def folder_of(path: str) -> str:
    return "/".join(path.split("/")[:2])


def faults_in(source: Path) -> list[str]:
    name = source.relative_to(ROOT).as_posix()
    if folder_of(name) not in FOLDERS:
        return [f"{name}: its folder is not in the table"]
    allowed = FOLDERS[: FOLDERS.index(folder_of(name)) + 1]
    text = source.read_text("utf-8")
    headers = [header for header in re.findall(r'^#include "(.+)"', text, re.MULTILINE) if folder_of(header) not in allowed]
    if name.startswith("core/"):
        headers += re.findall(r"^#include <(Q\w+)>", text, re.MULTILINE)
    return [f"{name} includes {header}" for header in headers]


def main() -> int:
    sources = [path for top in ("core", "app") for suffix in ("h", "cpp") for path in ROOT.glob(f"{top}/*/**/*.{suffix}")]
    faults = [fault for source in sources for fault in faults_in(source)]
    print(*faults, f"{len(sources)} files, {len(faults)} faults", sep="\n")
    return 0 if sources and not faults else 1


if __name__ == "__main__":
    sys.exit(main())
