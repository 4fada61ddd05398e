"""Turns the folder that SatLens is installed in into one that runs anywhere, from the active conda environment."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).parent
PREFIX = Path(os.environ["CONDA_PREFIX"]).resolve()
OLDEST_GLIBC = (2, 28)
PLUGINS = (
    "platforms/libqxcb.so",
    "platforms/libqoffscreen.so",
    "platforminputcontexts/libcomposeplatforminputcontextplugin.so",
    "iconengines/libqsvgicon.so",
    "imageformats/libqsvg.so",
)
FONTS = ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf", "DejaVuSansMono.ttf", "DejaVuSansMono-Bold.ttf")
GLIBC = re.compile(r"(ld-linux.*|lib(c|m|dl|rt|pthread|resolv|util))\.so\.\d")


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


class Bundle:
    def __init__(self, top: Path) -> None:
        self.top = top
        self.lib = top / "lib"
        self.sources: set[Path] = set()

    def copy(self, source: Path, target: Path) -> None:
        target.parent.mkdir(parents=True, exist_ok=True)
        if source.is_dir():
            shutil.copytree(source, target)
            self.sources.update(file.resolve() for file in source.rglob("*"))
        else:
            shutil.copy(source, target)
            self.sources.add(source.resolve())

    def add_libraries_of(self, first: Path) -> None:
        waiting = [first]
        while waiting:
            file = waiting.pop()
            require_old_glibc(file)
            output_of("patchelf", "--force-rpath", "--set-rpath", f"$ORIGIN/{os.path.relpath(self.lib, file.parent)}", file)
            for name in output_of("patchelf", "--print-needed", file).split():
                if not GLIBC.fullmatch(name) and not (self.lib / name).exists():
                    self.copy(find_library(name), self.lib / name)
                    waiting.append(self.lib / name)

    def add_licences(self) -> None:
        folder = self.top / "share/doc/satlens/licenses"
        lines = []
        for record in sorted((PREFIX / "conda-meta").glob("*.json")):
            package = json.loads(record.read_text(encoding="utf-8"))
            if self.sources.isdisjoint(PREFIX / file for file in package["files"]):
                continue
            shutil.copytree(licences_of(package["name"]), folder / package["name"])
            lines.append(f"{package['name']} {package['version']}, build {package['build']}: {package['license']}")
        # Qt's licence and GCC's exception are additions to this one, which their packages lack.
        shutil.copy(licences_of("readline") / "COPYING", folder / "GPL-3.0.txt")
        notice = (HERE / "licenses.txt").read_text(encoding="utf-8")
        (folder / "README.txt").write_text(notice + "\n".join(lines) + "\n", encoding="utf-8")


def find_library(name: str) -> Path:
    for folder in ("lib", "lib/graphviz"):
        if (PREFIX / folder / name).exists():
            return PREFIX / folder / name
    sys.exit(f"The environment has no {name}.")


def licences_of(name: str) -> Path:
    if name in ("libgcc", "libstdcxx"):
        return PREFIX / "share/licenses/gcc"
    name = "freetype" if name == "libfreetype6" else name
    (record,) = (PREFIX / "conda-meta").glob(f"{name}-[0-9]*.json")
    folder = Path(json.loads(record.read_text(encoding="utf-8"))["extracted_package_dir"]) / "info/licenses"
    if not folder.is_dir():
        sys.exit(f"The package {name} has no licence texts in {folder}.")
    return folder


def require_old_glibc(file: Path) -> None:
    for major, minor in re.findall(rb"\0GLIBC_(\d+)\.(\d+)", file.read_bytes()):
        if (int(major), int(minor)) > OLDEST_GLIBC:
            sys.exit(f"{file} needs glibc {int(major)}.{int(minor)}.")


def find_font(name: str) -> Path:
    return next(Path("/usr/share/fonts").rglob(name), None) or sys.exit(f"Install the DejaVu fonts: there is no {name}.")


def main() -> None:
    bundle = Bundle(Path(sys.argv[1]))
    data = bundle.top / "share/satlens"
    bundle.lib.mkdir()
    (bundle.top / "bin/satlens").rename(bundle.lib / "satlens")
    shutil.copy(HERE / "satlens", bundle.top / "bin")
    bundle.add_libraries_of(bundle.lib / "satlens")

    for plugin in PLUGINS:
        bundle.copy(PREFIX / "lib/qt6/plugins" / plugin, bundle.lib / "plugins" / plugin)
        bundle.add_libraries_of(bundle.lib / "plugins" / plugin)
    for translation in Path("translations").glob("satlens_*.ts"):
        name = translation.stem.replace("satlens", "qtbase") + ".qm"
        bundle.copy(PREFIX / "share/qt6/translations" / name, bundle.lib / "translations" / name)
    (bundle.lib / "qt.conf").write_text("[Paths]\nPrefix = .\n", encoding="ascii")

    bundle.copy(PREFIX / "share/X11/xkb", data / "xkb")
    bundle.copy(PREFIX / "share/X11/locale", data / "locale")
    bundle.copy(HERE / "fonts.conf", data / "fonts.conf")
    for font in FONTS:
        bundle.copy(find_font(font), data / "fonts" / font)
    # This package has only one of the fonts, but the licence of all.
    bundle.sources.add(PREFIX / "fonts" / FONTS[0])
    bundle.add_licences()


if __name__ == "__main__":
    main()
