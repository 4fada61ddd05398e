#!/usr/bin/python3
"""windows_test.py ZIP TESTS ROOT PICTURES uses the packages for Windows under the Wine of the minimal Debian at ROOT.

TESTS is the folder of core_tests.exe.
"""

import re
import shutil
import struct
import subprocess
import sys
import zipfile
from pathlib import Path

from desktop_window import xdotool
from everyday_use import Package, check_command_line, check_examples, check_window
from student import HOME, Student, comes_true, expect

SKIPPED = 77
WINDOW_SUBSYSTEM, CONSOLE_SUBSYSTEM = 2, 3
# Wine's shortcuts lose the letters beyond Latin-1, so this name has none.
PROFILE = Path(".wine/drive_c/users/élève")
INSTALLED = PROFILE / "AppData/Local/Programs/SatLens"
SHORTCUT = PROFILE / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/SatLens.lnk"
REGISTRY_KEYS = (r"HKCU\Software\Classes\.satlens", r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\SatLens")


def subsystem_of(program: Path) -> int:
    """Windows reads from this field of the PE header whether a program gets a console."""
    content = program.read_bytes()
    (header,) = struct.unpack_from("<I", content, 0x3C)
    return int(struct.unpack_from("<H", content, header + 92)[0])


def files_in(folder: Path) -> set[Path]:
    return {path.relative_to(folder) for path in folder.rglob("*") if path.is_file()}


def traces_of_installation(student: Student) -> list[bool]:
    keys = [student.run("wine", "reg", "query", key).returncode == 0 for key in REGISTRY_KEYS]
    return [(student.home / INSTALLED).exists(), (student.home / SHORTCUT).exists(), *keys]


def check_zip(package: Package, top: Path) -> None:
    expect(subsystem_of(top / "satlens.exe") == WINDOW_SUBSYSTEM, "the window opens no console")
    expect(subsystem_of(top / "satlens.com") == CONSOLE_SUBSYSTEM, "the subcommands get a console")
    icons = subprocess.run(["wrestool", "--list", "--type=group_icon", top / "satlens.exe"], capture_output=True, check=True)
    expect(bool(icons.stdout), "the program has an icon")
    expect(all((top / f"licenses/{name}.txt").exists() for name in ("qt6-base", "graphviz")), "the licences come along")
    check_command_line(package)
    check_examples(package)
    for arguments, code, message in (
        (["-e", "'p"], 1, "double quotes"),
        (["."], 1, "it is a folder"),
        (["-e", "p & !p", "--proof", "NUL"], 20, ""),
    ):
        result = package.student.run(*package.console, "solve", *arguments)
        expect(result.returncode == code and message in result.stderr, f"solve {' '.join(arguments)} exits with {code}", result)

    # `script` gives Wine a terminal, in which Wine runs a console of its own.
    session = f"(sleep 6; printf '¬(é ∧ α)\\r'; sleep 3; printf '\\4') | script -qec 'wine cmd /c {top.name}\\\\satlens repl' /dev/null"
    typed = package.student.output("sh", "-c", session)
    expect("satlens>" in typed and "é=0 α=0" in typed, "a console reads and prints names outside ASCII", typed)


def check_installer(package: Package, installer: Path, top: Path) -> None:
    student = package.student
    student.give(installer.read_bytes(), installer.name)
    with student.window("SatLens Setup", "wine", installer.name) as window:
        window.size = (1366, 768)
        xdotool("windowfocus", "--sync", window.next_id())
        window.wait_for_rest()
        package.keep(window.picture(), "installer")
        window.press("Return")
        package.keep(window.picture(), "installer-done")
        # The last page would start SatLens.
        window.press("space")
        xdotool("key", "Return")
    expect(all(traces_of_installation(student)), "the installer makes its folder, its entries and the file type")
    expect(files_in(student.home / INSTALLED) == files_in(top) | {Path("uninstall.exe")}, "it installs the files of the zip")

    with student.window("SatLens$", "wine", "start", "/unix", str(HOME / SHORTCUT)) as window:
        window.turn_to_next(1366, 768)
        package.keep(window.picture(), "first-start")
        xdotool("key", "ctrl+q")
    # Windows shows a user's own file types in HKCR, and Wine does not.
    for key in (".satlens", "SatLens.Lesson"):
        student.output("wine", "reg", "copy", rf"HKCU\Software\Classes\{key}", rf"HKCR\{key}", "/s", "/f")
    check_window(package, reopen=["wine", "start", "/wait"])

    student.output("wine", str(INSTALLED / "uninstall.exe"), "/S")
    expect(comes_true(lambda: not any(traces_of_installation(student))), "the uninstaller takes all of it away")


def check_core(student: Student, tests: Path) -> None:
    shutil.copytree(tests, student.home / "tests")
    for source in sorted(Path("tests/core").glob("*_test.cpp")):
        suite = source.stem.removesuffix("_test")
        # Without a console, Qt Test would report to the debugger.
        result = student.run("wine", "tests/core_tests.exe", suite, "-o", f"{suite}.txt,txt")
        if result.returncode == SKIPPED:
            print(result.stdout.strip())
            continue
        report = (student.home / f"{suite}.txt").read_text("utf-8", errors="replace")
        totals = re.search(r"Totals: \d+ passed, 0 failed, \d+ skipped", report)
        expect(result.returncode == 0 and totals is not None, f"core.{suite} passes. {totals[0] if totals else ''}", report)


def main(archive: Path, tests: Path, root: Path, pictures: Path) -> None:
    student = Student(root)
    # Wine's services stay until the end, and must not hold on to the output of a command.
    student.output("sh", "-c", "exec >wine.log 2>&1 && mkdir .wine && wineserver --persistent && wineboot --init")
    try:
        with zipfile.ZipFile(archive) as files:
            files.extractall(student.home)
        top = student.home / archive.stem
        package = Package(student, ["wine", f"{top.name}/satlens.com"], ["wine", str(INSTALLED / "satlens.exe")], pictures)
        check_zip(package, top)
        check_installer(package, archive.with_name(f"{archive.stem}-setup.exe"), top)
        check_core(student, tests)
    finally:
        student.run("wineserver", "--kill")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
