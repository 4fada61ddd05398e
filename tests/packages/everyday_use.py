"""What every package must be able to do, at the command line and in the window."""

import bz2
import gzip
import json
import lzma
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

from PIL import Image

from desktop_window import PATIENCE_SECONDS, Window, xdotool
from student import Student, comes_true, expect

SCREEN = (1366, 768)
CAPTION_AND_TIMELINE = (0, 650, *SCREEN)
REWRITE = "¬(é ∧ (q ∨ ¬r)) → (s ∧ t)"
SEARCH = "(!a|b) & (!a|c) & (!b|!c) & (a|d) & (!d|b) & (!b|e|f) & (!e|!f|a)"
LESSON = "leçon.satlens"


@dataclass(frozen=True)
class Package:
    student: Student
    console: list[str]
    desktop: list[str]
    pictures: Path

    def keep(self, picture: Image.Image, name: str) -> None:
        self.pictures.mkdir(parents=True, exist_ok=True)
        picture.save(self.pictures / f"{name}.png")


def text_of(pdf: Path) -> str:
    return subprocess.run(["pdftotext", pdf, "-"], check=True, capture_output=True, encoding="utf-8").stdout


def check_command_line(package: Package) -> None:
    student, satlens = package.student, package.console
    expect(student.output(*satlens, "prove", "-e", "p → q, p ⊨ q") == "valid\n", "prove answers")
    clauses = student.output(*satlens, "cnf", "-e", "¬(été ∧ α)")
    expect(clauses == "!été | !α\n", "names outside ASCII come back as they were given", clauses)
    expect(student.run(*satlens, "solve", "-e", "[[]]").returncode == 20, "the empty clause is unsatisfiable")
    expect("Soddisfacibile" in student.output(*satlens, "trace", "--lang", "it", "-e", "p & q"), "it speaks Italian")

    pigeons = student.output(*satlens, "generate", "pigeonhole", "4").encode()
    zstd = subprocess.run(["zstd"], input=pigeons, check=True, capture_output=True).stdout
    packed = {"": pigeons, ".gz": gzip.compress(pigeons), ".bz2": bz2.compress(pigeons), ".xz": lzma.compress(pigeons)}
    for ending, content in (packed | {".zst": zstd}).items():
        student.give(content, f"鸽子.cnf{ending}")
        result = student.run(*satlens, "solve", f"鸽子.cnf{ending}")
        expect((result.returncode, result.stdout) == (20, "s UNSATISFIABLE\n"), f"it solves 鸽子.cnf{ending}", result)
    piped = student.run("sh", "-c", '"$@" solve - <鸽子.cnf.xz', "sh", *satlens)
    expect(piped.returncode == 20, "it reads packed bytes from standard input", piped)

    refused = student.run(*satlens, "solve", "鸽子.cnf", "--proof", "./鸽子.cnf")
    expect(refused.returncode == 1 and (student.home / "鸽子.cnf").read_bytes() == pigeons, "it keeps its input", refused)
    student.run(*satlens, "solve", "鸽子.cnf", "--proof", "preuve é.drat")
    expect("VERIFIED" in student.output(*satlens, "check", "鸽子.cnf", "preuve é.drat"), "it checks its own proof")

    for name in ("étape.pdf", "étape.png"):
        student.output(*satlens, "export", "-e", REWRITE, "--step", "last", "-o", name)
    expect("The formula is true" in text_of(student.home / "étape.pdf"), "export writes a PDF with its text")
    package.keep(Image.open(student.home / "étape.png"), "export")


def check_examples(package: Package) -> None:
    """A web page holds the scenes and motions of its steps, so these exports reach the pictures of every method."""
    student = package.student
    student.output(*package.console, "export", "-e", "p | q", "-o", "run.html")
    expect("Satisfiable" in (student.home / "run.html").read_text("utf-8"), "it draws a whole run")
    examples = sorted(Path("resources/examples").glob("*.satlens"))
    for example in examples:
        student.give(example.read_bytes(), example.name)
        student.output(*package.console, "export", example.name, "--problem", "all", "--stops", "-o", f"{example.stem}.html")
    drawn = [example for example in examples if (student.home / f"{example.stem}.html").exists()]
    expect(len(drawn) == len(examples) > 0, f"it draws the stops of {len(examples)} examples")


def play(package: Package, window: Window, name: str) -> None:
    """Plays until the picture has changed more often than steps without motion could change it."""
    frames = [window.picture()]
    started = time.monotonic()
    xdotool("key", "space")
    while (len(frames) < 60 or time.monotonic() < started + 6) and time.monotonic() < started + PATIENCE_SECONDS:
        if (frame := window.picture()) != frames[-1]:
            frames.append(frame)
    window.press("space")
    expect(len(frames) >= 60, f"the window plays the {name} in motion", len(frames))
    package.keep(frames[len(frames) // 2], f"{name}-moving")
    package.keep(window.picture(), name)


def name_file(package: Package, window: Window, name: str) -> Path:
    """Fills in the file dialog that is about to open, and waits for the file."""
    with window.dialog():
        xdotool("key", "ctrl+a", "type", "--delay", 80, name)
        window.wait_for_rest()
        package.keep(window.picture(), f"saving-{Path(name).suffix[1:]}")
        xdotool("key", "Return")
    file = package.student.home / name
    expect(comes_true(file.exists), f"the window writes {name}")
    window.wait_for_rest()
    return file


def saved_input_and_stage(package: Package) -> tuple[str, str]:
    problem = json.loads((package.student.home / LESSON).read_text("utf-8"))["problems"][0]
    return problem["input"], problem["step"]["stage"]


def check_window(package: Package, reopen: list[str]) -> None:
    """`reopen` is the command that opens a lesson which is named after it."""
    with package.student.window("SatLens$", *package.desktop, "-e", REWRITE) as window:
        window.turn_to_next(*SCREEN)
        play(package, window, "rewrite")
        xdotool("key", "ctrl+s")
        name_file(package, window, LESSON)
        text, stage = saved_input_and_stage(package)
        expect(text == REWRITE and stage in ("eliminate", "de-morgan", "distribute"), "it saves the rewrite", (text, stage))

        window.press("F2", "ctrl+a")
        xdotool("type", SEARCH)
        window.press("Return", "End", "shift+Left", "shift+Left", "shift+Left")
        play(package, window, "search")
        window.press("ctrl+s")
        saved = saved_input_and_stage(package)
        expect(saved == (SEARCH, "solve"), "it saves the search", saved)
        before = window.picture().crop(CAPTION_AND_TIMELINE)
        xdotool("key", "ctrl+q")

    with package.student.window("SatLens$", *reopen, LESSON) as window:
        window.turn_to_next(*SCREEN)
        package.keep(window.picture(), "reopened")
        expect(window.picture().crop(CAPTION_AND_TIMELINE) == before, "the lesson reopens at the same step")

        xdotool("key", "ctrl+shift+e")
        with window.dialog():
            package.keep(window.picture(), "exporting")
            xdotool("key", "Return")
        expect("The formula is true" in text_of(name_file(package, window, "résumé.pdf")), "the window exports a PDF")
        xdotool("key", "ctrl+q")
