"""How long the window can go without answering. Needs a display of 1920×1080."""

import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from measure import Target, json_of, usage_of
from window_targets import FRAME, INDUSTRIAL

QUANTIFIED = "qbf/stmt27_149_224.qdimacs"
FOR_QUANTIFIERS = ("2qbf-1", "2qbf-2", "qdpll")


def stall_target(what: str, stalls: dict[str, float]) -> Target:
    worst = max(stalls, key=lambda name: stalls[name])
    return Target(f"Longest stall {what}, in frames", stalls[worst] / FRAME, 6, detail=f"{stalls[worst]:.0f} ms, {worst}")


def methods_of(satlens: Path) -> list[str]:
    help_text = subprocess.run([satlens, "solve", "--help"], capture_output=True, text=True, check=True).stdout
    names: str = re.findall(r"--method (\S+)", help_text)[0]
    return names.split("|")


def clauses_in_a_line(count: int) -> str:
    return " & ".join(f"(p{i} | !p{i + 1} | q{i % 100})" for i in range(count))


def stall_targets(programs: Path, corpus: Path) -> Iterator[Target]:
    satlens, probe = programs / "satlens", programs / "probe"
    with tempfile.TemporaryDirectory() as folder:
        horn, narrow, pasted = (Path(folder) / name for name in ("horn.cnf", "narrow.cnf", "pasted.txt"))
        horn.write_text("p cnf 50000 50000\n1 0\n" + "".join(f"-{i} {i + 1} 0\n" for i in range(1, 50_000)), encoding="ascii")
        subprocess.run([satlens, "generate", "random", "30", "20000", "10", "-o", narrow], check=True)
        for method in methods_of(satlens):
            # Each method gets the first large file that it takes.
            files = [corpus / INDUSTRIAL, horn, narrow]
            if method in FOR_QUANTIFIERS:
                files = [corpus / QUANTIFIED]
            arguments = ["--method", method, "--time-limit", "0.01"]
            file = next((file for file in files if usage_of([satlens, "solve", *arguments, file]).exit_code != 1), None)
            if file is None:
                sys.exit(f"No file suits the method {method}.")
            yield stall_target(f"under {method} on {file.name}", json_of([probe, "keys", f"method={method}", file]))

        for what, text in (
            ("a line of 4 MB", clauses_in_a_line(150_000)),
            ("4 MB of lines", clauses_in_a_line(150_000).replace(" & ", "\n")),
            ("the longest line that can be edited", clauses_in_a_line(830)),
            ("the most lines that can be edited", re.sub(r"(& [^&]*)& ", "\\1\n", clauses_in_a_line(7990))),
            ("the longest derivation", "\n= ".join(clauses_in_a_line(4 + line % 2) for line in range(200))),
        ):
            pasted.write_text(text, encoding="ascii")
            yield stall_target(f"for pasting {what}", json_of([probe, "paste", pasted]))
