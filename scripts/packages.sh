# shellcheck shell=bash
# Sourced by the other scripts: the Debian packages that SatLens needs, and a way to get them.
# A name that ends in ? is installed only where the system has such a package.

build_packages=(
    g++ cmake ninja-build ccache pkg-config
    qt6-base-dev qt6-base-private-dev qt6-svg-dev qt6-tools-dev qt6-l10n-tools qt6-qpa-plugins qt6-translations-l10n libgl-dev
    libgraphviz-dev graphviz libcli11-dev libutf8proc-dev libarchive-dev zlib1g-dev libedit-dev libbenchmark-dev
    fonts-dejavu-core 'qt6-svg-plugins?' 'qt6-wayland?'
)
test_packages=(
    locales cadical depqbf gzip xz-utils bzip2 zstd
    # The checks of the folders and of what is installed.
    python3 desktop-file-utils appstream shared-mime-info groff-base
    # The checks of exported pictures and PDF files.
    python3-pil poppler-utils
)
# These are large, so only `scripts/test --all` installs them. They open exported films, LaTeX and web pages.
large_test_packages=(ffmpeg texlive-latex-base texlive-latex-recommended texlive-pictures 'chromium?')
picture_packages=(python3 python3-pil ffmpeg xvfb xauth xdotool fonts-dejavu-core)
sanitizer_packages=(clang-22 libclang-rt-22-dev llvm-22)
package_packages=(dpkg-dev file)
bench_packages=(python3 time minisat cadical xvfb xauth xdotool)
lint_packages=(clang-format-19 clang-tidy-22 python3 git)

is_installed() {
    dpkg-query --show --showformat='${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed
}

# Prints the version that APT would install, or nothing for a virtual or unknown name.
version_on_offer() {
    LC_ALL=C apt-cache policy "$1" 2>/dev/null | sed -n 's/^ *Candidate: \([0-9].*\)/\1/p' | sed -n 1p
}

# A new container has no package lists, so nothing can be said about what is on offer.
has_package_lists() {
    [[ -n $(apt-get indextargets 'Created-By: Packages') ]]
}

missing_packages() {
    local name package
    for name in "$@"; do
        package=${name%\?}
        if ! is_installed "$package" &&
            { [[ $name == "$package" || -n $(version_on_offer "$package") ]] || ! has_package_lists; }; then
            echo "$package"
        fi
    done
}

# Installs those of the named packages that are missing. Talks on standard error only.
install_packages() {
    if [[ -n ${SATLENS_OWN_PACKAGES:-} ]]; then
        return
    fi
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed for you. This script needs the likes of: ${*%\?}" >&2
        return
    fi
    local missing as_root=()
    mapfile -t missing < <(missing_packages "$@")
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
    mapfile -t missing < <(missing_packages "$@")
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" </dev/null >&2
}

# What takes long to build is kept outside the checkout, so that every clone and every later run can use it.
work_folder=${SATLENS_WORK:-${XDG_CACHE_HOME:-$HOME/.cache}/satlens}

project_version() {
    sed -n 's/^project(SatLens VERSION \([0-9.]*\) .*/\1/p' CMakeLists.txt
}
