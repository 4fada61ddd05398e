# shellcheck shell=bash
# Sourced by the other scripts: the Debian packages that SatLens needs, and a way to get them.

build_packages=(
    g++ cmake ninja-build ccache pkg-config
    qt6-base-dev qt6-svg-dev qt6-tools-dev qt6-l10n-tools qt6-qpa-plugins qt6-translations-l10n libgl-dev
    libgraphviz-dev graphviz libcli11-dev libutf8proc-dev libarchive-dev zlib1g-dev libedit-dev libbenchmark-dev
    fonts-dejavu-core
)
test_packages=(
    qt6-base-private-dev locales cadical depqbf gzip xz-utils bzip2 zstd
    # The checks of the folders and of what is installed.
    python3 desktop-file-utils appstream shared-mime-info groff-base
    # The checks of exported pictures and PDF files.
    python3-pil poppler-utils
)
# These are large, so only `scripts/test --all` installs them. They open exported films, LaTeX and web pages.
large_test_packages=(ffmpeg texlive-latex-base texlive-latex-recommended texlive-pictures chromium)
picture_packages=(python3 python3-pil ffmpeg xvfb xauth xdotool fonts-dejavu-core)
sanitizer_packages=(clang-22 libclang-rt-22-dev llvm-22)
package_packages=(dpkg-dev file)
bench_packages=(python3 time minisat cadical xvfb xauth xdotool)
lint_packages=(clang-format-19 clang-tidy-22 python3 git)

# Installs those of the named packages that are missing. Talks on standard error only.
install_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed for you. SatLens needs the likes of: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        if ! dpkg-query --show --showformat='${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed; then
            missing+=("$package")
        fi
    done
    if ((${#missing[@]} == 0)); then
        return
    fi
    echo "Installing the missing packages, which can take a few minutes: ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo here. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq </dev/null >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" </dev/null >&2
}
