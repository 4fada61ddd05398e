#!/usr/bin/python3
"""Compares exported pictures with the references in pictures/, which scripts/pictures renews.

The first line names the system's Python, because that is the one for which Debian installs Pillow.
"""

import argparse
import io
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image, ImageChops, ImageFilter

from program import FROZEN, export, report

PICTURES = {
    "parse": "lessons/020-precedence.satlens --step 6",
    "de-morgan": "-e '!(p & (q | !r))' --step 17",
    "distribute": "-e 'a | (b & c)' --step 11",
    "tseitin": "-e '(a & b) | c' --encoding tseitin --step 12",
    "expand": "lessons/360-guests.satlens --step 2",
    "table": "lessons/040-truth-table.satlens --step 15",
    "dpll": "inputs/seven.cnf --step 8",
    "cdcl": "lessons/230-first-uip.satlens --step 80",
    "cdcl-dark": "lessons/230-first-uip.satlens --step 80 --theme dark",
    "watches": "lessons/250-watches.satlens --step 72",
    "semantic-tree": "lessons/161-semantic-tree.satlens --step 37",
    "quine": "lessons/162-quine.satlens --step 29",
    "resolution": "inputs/four.cnf --method resolution --step 4",
    "davis-putnam": "lessons/164-davis-putnam.satlens --step 83",
    "cubic": "lessons/166-cubic.satlens --step 39",
    "walksat": "inputs/twelve.cnf --method walksat --seed 2 --step 4",
    "genetic": "inputs/twelve.cnf --method genetic --population 4 --step 4",
    "qdpll": "lessons/330-game.satlens --step 104",
    "two-solvers": "lessons/340-challenges.satlens --step 83",
    "query": "inputs/family.pl --step 10",
    "check-model": "-e 'p & !q' --step 13 --theme high-contrast",
    "check-proof": "inputs/four.cnf --step 12",
}

# Each pair is the radius of a blur and the greatest difference, out of 255, that a channel may show after it.
# Antialiasing moves a little ink between neighbouring pixels, which a blur evens out. A lost shape shows under the
# narrow blur, and a pale tint over a wide area under the wide one.
TOLERANCES = ((2, 24), (8, 8))


def difference(reference: Image.Image, picture: Image.Image) -> str | None:
    """Says where the pictures differ by more than antialiasing, or returns None if they do not."""
    if picture.size != reference.size:
        return f"the size is {picture.size}, and was {reference.size}"
    if ImageChops.difference(reference, picture).getbbox() is None:
        return None
    for radius, tolerance in TOLERANCES:
        blur = ImageFilter.BoxBlur(radius)
        change = ImageChops.difference(reference.filter(blur), picture.filter(blur))
        if area := change.point([0 if level <= tolerance else 255 for level in range(256)] * 3).getbbox():
            return f"it differs within the rectangle {area}"
    return None


def faults_of_the_tolerance() -> list[str]:
    """Tries the comparison on a part of a released picture, which is never renewed, so that its arrow stays in place."""
    sample = Image.open(FROZEN / "inputs/arrow.png").convert("RGB")
    background = sample.getpixel((0, 0))

    # A piece of the shaft covers the head, so the arrow keeps its length.
    headless = sample.copy()
    headless.paste(sample.crop((125, 46, 139, 66)), (146, 46))
    tinted = ImageChops.subtract(sample, Image.new("RGB", sample.size, (12, 6, 0)))
    shifted = sample.transform(sample.size, Image.AFFINE, (1, 0, 0.25, 0, 1, 0.25), Image.BILINEAR, fillcolor=background)
    softened = sample.filter(ImageFilter.GaussianBlur(0.7))

    trials = (
        ("a lost arrowhead", headless, True),
        ("a pale tint", tinted, True),
        ("a shift by a quarter of a pixel", shifted, False),
        ("softer edges", softened, False),
    )
    return [
        f"the comparison {'overlooks' if must_differ else 'does not forgive'} {change}"
        for change, picture, must_differ in trials
        if (difference(sample, picture) is not None) != must_differ
    ]


def reference_folders() -> list[Path]:
    """A newer Graphviz may place a node a pixel further, and has a folder for those pictures. The newest comes first."""
    version = subprocess.run(["pkg-config", "--modversion", "libgvc"], check=True, capture_output=True, text=True).stdout
    newer = range(int(version.partition(".")[0]), 2, -1)
    return [*(FROZEN / f"pictures/graphviz-{major}" for major in newer), FROZEN / "pictures"]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the satlens program")
    parser.add_argument("--renew", action="store_true", help="replace the references that differ")
    options = parser.parse_args()

    faults = faults_of_the_tolerance()
    folders = reference_folders()
    for name, arguments in PICTURES.items():
        with tempfile.TemporaryDirectory() as scratch:
            exported = export(options.program, shlex.split(arguments), Path(scratch) / "picture.png")
        # An export has two pixels to the point. One is enough here, and keeps the references small.
        picture = Image.open(io.BytesIO(exported)).convert("RGB").reduce(2)
        paths = [folder / f"{name}.png" for folder in folders]
        path = next(filter(Path.exists, paths), paths[0])
        fault = difference(Image.open(path).convert("RGB"), picture) if path.exists() else "it has no reference"
        if fault and options.renew:
            folders[0].mkdir(exist_ok=True)
            picture.save(paths[0], optimize=True)
            print(f"Renewed {paths[0]}")
        elif fault:
            kept = options.program.resolve().parent / f"differing-{name}.png"
            picture.save(kept)
            faults.append(f"{path}: {fault}. The new picture is {kept}")
    return report(faults, f"{len(PICTURES)} pictures")


if __name__ == "__main__":
    sys.exit(main())
