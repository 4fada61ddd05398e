#!/usr/bin/python3
"""portable_test.py ARCHIVE ROOT PICTURES uses the portable archive in the minimal Debian at ROOT."""

import sys
import tarfile
from pathlib import Path

from everyday_use import Package, check_command_line, check_examples, check_window
from student import Student, expect


def main(archive: Path, root: Path, pictures: Path) -> None:
    patterns = ("libQt*", "libgvc*", "libfontconfig*", "libxcb*", "libX11*", "*.ttf", "xkb")
    present = [path for pattern in patterns for path in (root / "usr").rglob(pattern)]
    expect(not present, "the system has no Qt, Graphviz, X libraries or fonts", present)

    student = Student(root)
    with tarfile.open(archive) as files:
        files.extractall(student.home)
    top = archive.name.removesuffix(".tar.xz")
    licences = student.home / top / "share/doc/satlens/licenses"
    expect(all(any((licences / name).iterdir()) for name in ("qt6-main", "graphviz")), "the licences come along")
    student.output("ln", "-s", f"{top}/bin/satlens", "link")
    expect(student.output("./link", "--version").startswith("SatLens"), "a link to the program works")

    satlens = [f"{top}/bin/satlens"]
    package = Package(student, satlens, satlens, pictures)
    check_command_line(package)
    check_examples(package)
    check_window(package, reopen=satlens)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
