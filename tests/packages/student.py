"""A user without root in a minimal Debian, whose windows open on this system's virtual display."""

import os
import shutil
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath

from desktop_window import PATIENCE_SECONDS, Window, search

USER_ID = 1000
# The name has a space, a letter of Latin-1 and a letter beyond it.
HOME = PurePosixPath("/home/élève Ω")


def expect(holds: bool, what: str, found: object = "") -> None:
    if not holds:
        raise SystemExit(f"FAILED: {what}\n{found}")
    print(f"ok: {what}", flush=True)


def comes_true(holds: Callable[[], bool]) -> bool:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not holds() and time.monotonic() < deadline:
        time.sleep(0.2)
    return holds()


class Student:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.home = root / HOME.relative_to("/")
        shutil.rmtree(self.home, ignore_errors=True)
        self.home.mkdir(mode=0o700)
        os.chown(self.home, USER_ID, USER_ID)
        self.give(Path(os.environ["XAUTHORITY"]).read_bytes(), ".Xauthority")

    def give(self, content: bytes, name: str) -> None:
        (self.home / name).write_bytes(content)
        os.chown(self.home / name, USER_ID, USER_ID)

    def command(self, *arguments: str) -> list[str]:
        enter = ["bash", "-c", 'source scripts/minimal_debian.sh && run_in_debian "$@"', "bash", str(self.root)]
        return [*enter, "tests/packages/as_student.sh", str(HOME), os.environ["DISPLAY"], *arguments]

    def run(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(self.command(*arguments), capture_output=True, encoding="utf-8", errors="replace", timeout=1800)

    def output(self, *arguments: str) -> str:
        """Returns what a command prints, which must succeed and have nothing to complain of."""
        result = self.run(*arguments)
        if result.returncode != 0 or result.stderr:
            raise SystemExit(f"FAILED: {result.args[8:]} exits with {result.returncode}.\n{result.stdout}{result.stderr}")
        return result.stdout

    @contextmanager
    def window(self, title: str, *arguments: str) -> Iterator[Window]:
        """Waits for a window whose title matches. The block must close it, and the program must then end in silence."""
        with subprocess.Popen(self.command(*arguments), stderr=subprocess.PIPE, encoding="utf-8") as process:
            window = Window(int(search("--name", title, "getwindowpid").pop()))
            try:
                yield window
                _, errors = process.communicate(timeout=PATIENCE_SECONDS)
            except BaseException:
                subprocess.run(["kill", "-KILL", str(window.pid)], check=False)
                raise
        expect(process.returncode == 0 and not errors, "the program ends without a complaint", (process.returncode, errors))
