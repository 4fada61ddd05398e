#!/usr/bin/python3
"""Makes the pictures in docs/images. scripts/pictures runs this on a virtual display.

The first line names the system's Python, because that is the one for which Debian installs Pillow.
"""

import json
import os
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from desktop_window import Window, xdotool

ROOT = Path(__file__).resolve().parents[1]
IMAGES = ROOT / "docs/images"
WIDEST_EXPORT = 1320

# The commands run in a scratch folder, where examples/ is the gallery and the files of GENERATED are ready.
GENERATED = {"pigeons.cnf": "pigeonhole 3", "random.cnf": "random 250 1065 --seed 1"}
EXPORTS = {
    "compare.png": "compare pigeons.cnf",
    "cubic.png": "export examples/166-cubic.satlens --step 39",
    "davis-putnam.png": "export examples/164-davis-putnam.satlens --step 86",
    "expand.png": "export examples/360-guests.satlens --step 4",
    "genetic.png": "export examples/262-genetic.satlens --step 159",
    "grid.png": "export examples/390-sudoku.satlens --step 118",
    "horn.png": "export examples/167-horn.satlens --step 62",
    "linear.png": "export examples/165-linear.satlens --step 45",
    "phase-transition.png": "compare --ratios 2..7:0.25 --variables 75 --measure conflicts",
    "qdpll.png": "export examples/330-game.satlens --step 115",
    "query.png": "export examples/400-ancestors.satlens --step 14",
    "quine.png": "export examples/162-quine.satlens --step 29",
    "resolution.png": "export examples/163-resolution.satlens --step 53",
    "rewrite.gif": "export -e '!(p & (q | !r)) | s' --style textbook --steps 19..26",
    "semantic-tree.png": "export examples/161-semantic-tree.satlens --step 37",
    "tableau.png": "export examples/162-tableau.satlens --step 33",
    "two-solvers.png": "export examples/340-challenges.satlens --step 87",
    "walksat.png": "export examples/261-walksat.satlens --step 157",
}

HANDBOOK = "-e '(x1|x31|!x2) & (x1|!x3) & (x2|x3|x4) & (!x4|!x5) & (x21|!x4|!x6) & (x5|x6)' --method cdcl --order '!x21,!x31,!x1,!x2,!x3,!x4,!x5,!x6'"
BACKTRACKING = "-e '(!a|b) & (!a|c) & (!b|!c) & (a|d) & (!d|b) & (!b|e|f) & (!e|!f|a)'"
EIGHT_CLAUSES = "-e '!a|b|c, a|c|d, a|c|!d, a|!c|d, a|!c|!d, !b|!c|d, !a|b|!c, !a|!b|c' --no-pure --first-value false"
PIGEONS = "-e '(p1|p2) & (q1|q2) & (r1|r2) & (!p1|!q1) & (!p1|!r1) & (!q1|!r1) & (!p2|!q2) & (!p2|!r2) & (!q2|!r2)'"
EXERCISE = {"format": 2, "problems": [{"input": "(p & q) -> (r & s)", "exercise": {"topic": "cnf", "work": ["eliminate"]}}]}

# These are the centres of the marks in window.png, in the order of the table in docs/user-guide.md.
WINDOW_MARKS = {
    "editor": (560, 48),
    "question, form and method": (950, 18),
    "options and examples": (1238, 18),
    "stages": (750, 92),
    "let me try": (1222, 92),
    "pictures": (110, 250),
    "side pane": (1180, 340),
    "caption": (700, 636),
    "lesson bar": (900, 697),
    "timeline": (740, 726),
    "steering": (1147, 718),
}
MARK_RADIUS = 16
MARK_COLOUR = "#c2410c"
# SatLens itself needs this font, so it is there wherever the program runs.
MARK_FONT = "DejaVuSans-Bold.ttf"


def numbered_mark(number: int) -> Image.Image:
    """Draws the mark large and shrinks it, because Pillow does not smooth the edge of a circle."""
    scale = 4
    side = 2 * MARK_RADIUS * scale
    mark = Image.new("RGBA", (side, side))
    draw = ImageDraw.Draw(mark)
    draw.ellipse((0, 0, side - 1, side - 1), fill=MARK_COLOUR, outline="white", width=2 * scale)
    draw.text((side / 2, side / 2), str(number), fill="white", font=ImageFont.truetype(MARK_FONT, side // 2), anchor="mm")
    return mark.resize((side // scale, side // scale), Image.LANCZOS)


def annotated_window(window: Window) -> Image.Image:
    window.resize(1366, 768)
    # Going into the editor and out again closes the welcome.
    window.press("F2", "End", "Return", "Right", "Right")
    picture = window.picture()
    for number, (x, y) in enumerate(WINDOW_MARKS.values(), start=1):
        mark = numbered_mark(number)
        picture.paste(mark, (x - MARK_RADIUS, y - MARK_RADIUS), mark)
    return picture


def gallery(window: Window) -> Image.Image:
    window.press("ctrl+e")
    window.turn_to_next(980, 720)
    return window.picture()


def practice(window: Window) -> Image.Image:
    window.resize(1280, 800)
    window.press("F2", "ctrl+a")
    xdotool("type", "(!p & !q) | (r & s)")
    window.press("Return")
    return window.picture()


def presenting(window: Window) -> Image.Image:
    window.press("F5")
    window.resize(1280, 720)
    window.press("ctrl+k", "Next")
    return window.picture()


def presenter(window: Window) -> Image.Image:
    window.resize(1280, 720)
    window.press("F6")
    window.turn_to_next(1366, 768)
    window.press(*["Next"] * 6)
    return window.picture()


def side_by_side(window: Window) -> Image.Image:
    window.press("ctrl+d")
    window.turn_to_next(1440, 860)
    window.press(*["Right"] * 10)
    return window.picture()


# Each screenshot has the arguments that the window opens with, and a function that takes it from there.
SCREENSHOTS: dict[str, tuple[str, Callable[[Window], Image.Image]]] = {
    "cdcl.png": (f"{HANDBOOK} --step 79", Window.picture),
    "dpll.png": (f"{EIGHT_CLAUSES} --step 120", Window.picture),
    "gallery.png": ("", gallery),
    "large-run.png": ("random.cnf --preset fast --step 748746", Window.picture),
    "parse.png": ("-e '!a & (b | c) -> d -> a' --step 9", Window.picture),
    "practice.png": ("exercise.satlens", practice),
    "presenter.png": ("examples/500-lecture-normal-forms.satlens --problem 4", presenter),
    "presenting.png": (f"{BACKTRACKING} --step 85 --theme high-contrast", presenting),
    "proof.png": (f"{PIGEONS} --method cdcl --step 129", Window.picture),
    "rewrite.png": ("-e 'B_{1,1} <-> (P_{1,2} | P_{2,1})' --style textbook --step 16", Window.picture),
    "side-by-side.png": ("-e '!p & (p | !q) & (q | r)' --method semantic-tree", side_by_side),
    "table.png": ("-e '(A & B) | !(C -> A)' --method table --row 011 --step 24", Window.picture),
    "tseitin.png": ("-e '(a & b) | !(c ^ d) | (e -> f)' --encoding tseitin --step 27", Window.picture),
    "watches.png": (f"{HANDBOOK} --detail watches --step 83", Window.picture),
    "window.png": ("", annotated_window),
}


class Program:
    """Runs the program in a scratch folder, in English, and with none of the user's settings."""

    def __init__(self, program: Path, folder: Path) -> None:
        self.program = program
        self.folder = folder
        self.environment = {"PATH": os.environ["PATH"], "LC_ALL": "en_US.UTF-8", "QT_QPA_PLATFORM": "xcb"}
        self.environment |= {name: os.environ[name] for name in ("DISPLAY", "XAUTHORITY")}
        self.environment |= {name: str(folder) for name in ("HOME", "XDG_RUNTIME_DIR")}
        (folder / "examples").symlink_to(ROOT / "resources/examples")
        (folder / "exercise.satlens").write_text(json.dumps(EXERCISE), "utf-8")
        for name, arguments in GENERATED.items():
            self.write(f"generate {arguments}", name)

    def write(self, arguments: str, name: str) -> Path:
        command = [str(self.program), *shlex.split(arguments), "-o", name]
        subprocess.run(command, cwd=self.folder, env=self.environment, check=True, stdout=subprocess.DEVNULL)
        return self.folder / name

    @contextmanager
    def open_window(self, arguments: str) -> Iterator[Window]:
        # A home of its own keeps one window's layout and unsaved work from reaching the next.
        environment = self.environment | {"HOME": tempfile.mkdtemp(dir=self.folder)}
        with subprocess.Popen([str(self.program), *shlex.split(arguments)], cwd=self.folder, env=environment) as process:
            try:
                window = Window(process.pid)
                window.turn_to_next(1440, 860)
                yield window
            finally:
                process.kill()


def save(picture: Image.Image, name: str) -> None:
    """Saves with a palette, which makes the file a third as large."""
    # Without an alpha channel, this quantizer takes a resized picture for a transparent one.
    picture.convert("RGBA").quantize(method=Image.LIBIMAGEQUANT, dither=Image.NONE).save(IMAGES / name, optimize=True)


def renew(satlens: Program, name: str) -> None:
    if name in SCREENSHOTS:
        arguments, take = SCREENSHOTS[name]
        with satlens.open_window(arguments) as window:
            save(take(window), name)
    elif name.endswith(".gif"):
        (IMAGES / name).write_bytes(satlens.write(EXPORTS[name], name).read_bytes())
    else:
        picture = Image.open(satlens.write(EXPORTS[name], name)).convert("RGB")
        # An export has two pixels to the point, and a page of the docs needs one.
        width = min(picture.width // 2, WIDEST_EXPORT)
        save(picture.resize((width, picture.height * width // picture.width), Image.LANCZOS), name)


def main() -> int:
    program, *stems = sys.argv[1:]
    names = {Path(name).stem if name.endswith(".png") else name: name for name in sorted(EXPORTS | SCREENSHOTS)}
    unknown = [stem for stem in stems if stem not in names]
    unknown += [path.name for path in IMAGES.iterdir() if path.name not in names.values()]
    if unknown:
        print(f"scripts/doc_images.py has no recipe for {', '.join(unknown)}.", file=sys.stderr)
        return 1
    # The pointer must not light up anything in a window.
    xdotool("mousemove", 1599, 999)
    with tempfile.TemporaryDirectory() as scratch:
        satlens = Program(Path(program), Path(scratch))
        for stem in stems or names:
            print(f"Making docs/images/{names[stem]}", flush=True)
            renew(satlens, names[stem])
    return 0


if __name__ == "__main__":
    sys.exit(main())
