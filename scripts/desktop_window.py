"""Drives a real window of the program on a virtual display, for the pictures of the docs and the checks of the packages."""

import subprocess
import time
from collections.abc import Iterator, Set
from contextlib import contextmanager, suppress
from pathlib import Path

from PIL import Image, ImageGrab

PATIENCE_SECONDS = 120


def xdotool(*arguments: str | int) -> str:
    command = ["xdotool", *map(str, arguments)]
    return subprocess.run(command, check=True, capture_output=True, text=True, timeout=PATIENCE_SECONDS).stdout


def search(*arguments: str | int, known: Set[str] = frozenset()) -> set[str]:
    """Waits until a search of the visible windows prints a word that is not known, and returns the new words."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while time.monotonic() < deadline:
        # The search fails if nothing matches, and also if a window closes while it is being looked at.
        with suppress(subprocess.CalledProcessError):
            if found := set(xdotool("search", "--onlyvisible", *arguments).split()) - known:
                return found
        time.sleep(0.05)
    raise TimeoutError(f"no further window matches {arguments}")


class Window:
    """The program's front window. The display has no window manager, so this class places it and gives it the focus."""

    def __init__(self, pid: int) -> None:
        self.pid = pid
        self.known_ids: set[str] = set()
        self.id = ""
        self.size = (0, 0)

    def turn_to_next(self, width: int, height: int) -> None:
        """Waits for a further window of the program, such as a dialog, and makes it the one that is used."""
        self.id = self.next_id()
        xdotool("windowmove", self.id, 0, 0, "windowfocus", "--sync", self.id)
        self.resize(width, height)

    @contextmanager
    def dialog(self) -> Iterator[None]:
        """Gives the focus to the dialog that opens next, and takes it back once the block has closed the dialog."""
        dialog = self.next_id()
        xdotool("windowfocus", "--sync", dialog)
        self.wait_for_rest()
        yield
        self.wait_for_rest()
        self.known_ids.discard(dialog)
        xdotool("windowfocus", "--sync", self.id)

    def next_id(self) -> str:
        new_ids = search("--pid", self.pid, known=self.known_ids)
        self.known_ids |= new_ids
        return max(new_ids, key=int)

    def resize(self, width: int, height: int) -> None:
        self.size = (width, height)
        xdotool("windowsize", self.id, width, height)
        self.wait_for_rest()

    def press(self, *keys: str) -> None:
        for key in keys:
            xdotool("key", key)
            self.wait_for_rest()

    def picture(self) -> Image.Image:
        return ImageGrab.grab((0, 0, *self.size)).convert("RGB")

    def wait_for_rest(self) -> None:
        """Returns when, for a while, the picture has not changed and no thread has been at work."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        latest, changed_at = self.picture(), time.monotonic()
        while time.monotonic() - changed_at < 0.45:
            if time.monotonic() > deadline:
                raise TimeoutError("the window does not come to rest")
            time.sleep(0.02)
            frame = self.picture()
            if frame != latest or self.is_computing():
                latest, changed_at = frame, time.monotonic()

    def is_computing(self) -> bool:
        try:
            return any("State:\tR" in status.read_text() for status in Path(f"/proc/{self.pid}/task").glob("*/status"))
        except (FileNotFoundError, ProcessLookupError):
            # A thread has ended while it was being looked at.
            return True
