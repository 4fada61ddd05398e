#!/usr/bin/env python3
"""Checks that each family of methods has one folder on each side, and that no other code names its methods."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
HOMES = ("core/solve", "app/methods")
# The methods for quantifiers run CDCL's solver and share its presets.
BUILDS_ON = {"qbf": "cdcl"}
# These methods are named after everyday words of the field, so only their includes can be checked.
EVERYDAY_WORDS = {"table", "resolution", "linear", "cubic", "query", "horn"}
# A topic of the exercises has the name of the method that it practises, and lessons store that name.
TOPICS = re.compile(r'enum class Topic\b[^;]*;|\bTopic::\w+(, "\w+")?')
COMMENTS_AND_TEXTS = re.compile(r'//[^\n]*|"(?:\\.|[^"\\\n])*"')


def family_of(path: str) -> str | None:
    parts = path.split("/")
    return parts[2] if path.startswith(HOMES) and len(parts) > 3 else None


def may_include(path: str, header: str) -> bool:
    own, other = family_of(path), family_of(header)
    if other in (None, own, BUILDS_ON.get(own or "")) or path in (f"{home}/registry.cpp" for home in HOMES):
        return True
    # A method names its rival, which may be of another family.
    return own is not None and path.endswith("/methods.cpp") and header.endswith("/methods.h")


def faults_in(path: str, text: str, methods: dict[str, str]) -> list[str]:
    """`methods` maps each method's name on the command line to its name in the code."""
    headers = re.findall(r'^#include "(.+)"', text, re.MULTILINE)
    faults = [f"{path} includes {header}" for header in headers if not may_include(path, header)]
    if not path.startswith(HOMES):
        text = TOPICS.sub("", text)
        literals = {found for found in COMMENTS_AND_TEXTS.findall(text) if found.startswith('"')}
        code = COMMENTS_AND_TEXTS.sub("", text).lower()
        for name, identifier in methods.items():
            if name not in EVERYDAY_WORDS and (f'"{name}"' in literals or identifier.lower() in code):
                faults.append(f"{path} names the method {name}")
    return faults


def unlisted_steps(sources: dict[str, str]) -> list[str]:
    """The app is checked against the lists at compile time, so a step that is in none could go without words."""
    text = "".join(text for path, text in sources.items() if path.endswith("steps.h"))
    listed = set(re.findall(r"\w+", " ".join(re.findall(r"StepList<([^>]*)>", text))))
    return [f"{step} is in no StepList" for step in re.findall(r"^struct (\w+Step) ", text, re.MULTILINE) if step not in listed]


def main() -> int:
    paths = [path for top in ("core", "app") for suffix in ("h", "cpp") for path in ROOT.glob(f"{top}/**/*.{suffix}")]
    sources = {path.relative_to(ROOT).as_posix(): path.read_text("utf-8") for path in paths}
    definitions = re.findall(r'constexpr MethodInfo (\w+)Method\{\s*\.name = "([^"]+)"', "".join(sources.values()))
    methods = {name: identifier for identifier, name in definitions}

    for sample in ('#include "core/solve/local/steps.h"', 'findMethod("walksat")', "bool isWalkSat();"):
        assert faults_in("app/panes/sample.cpp", sample, methods), f"the check overlooks {sample}"
    assert unlisted_steps({"steps.h": "struct NewStep {};"})

    core, app = ({family_of(path) for path in sources if path.startswith(home)} for home in HOMES)
    faults = [f"the family {family} has a folder on one side only" for family in core ^ app]
    faults += [fault for path, text in sources.items() for fault in faults_in(path, text, methods)]
    faults += unlisted_steps(sources)
    print(*faults, f"{len(methods)} methods, {len(sources)} files, {len(faults)} faults", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
