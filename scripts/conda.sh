# shellcheck shell=bash
# Sourced by the scripts that can take their libraries from conda-forge. It must run under the Bash 3 of macOS.

system_packages_will_do() {
    if ! command -v dpkg-query >/dev/null; then
        return 1
    fi
    ! has_package_lists || dpkg --compare-versions "$(version_on_offer qt6-base-dev)" ge 6.4
}

conda_tool() {
    command -v micromamba || command -v pixi
}

# Prints environment.yml with the packages for this system, and with those that the arguments add.
environment_file() {
    local system=linux
    if [[ $(uname) == Darwin ]]; then
        system=osx
    fi
    sed -e "s/sel($system): //" -e '/sel(/d' environment.yml
    for spec in "$@"; do
        echo "  - $spec"
    done
}

# keep_environment FOLDER [PACKAGE...] makes the environment, unless it was made from the same list.
keep_environment() {
    local folder=$1 wanted
    wanted=$(environment_file "${@:2}")
    if [[ -f $folder/complete && $(<"$folder/environment.yml") == "$wanted" ]]; then
        return
    fi
    echo "Fetching the libraries from conda-forge into $folder, which takes a few minutes and 2 GB." >&2
    rm -rf "$folder"
    mkdir -p "$folder"
    echo "$wanted" >"$folder/environment.yml"
    if command -v micromamba >/dev/null; then
        micromamba create --quiet --yes --prefix "$folder/prefix" --file "$folder/environment.yml" >&2
    else
        pixi init --import "$folder/environment.yml" "$folder" >&2
        pixi install --manifest-path "$folder/pixi.toml" >&2
    fi </dev/null
    touch "$folder/complete"
}

# in_environment FOLDER COMMAND...
in_environment() {
    if [[ -f $1/pixi.toml ]]; then
        SATLENS_OWN_PACKAGES=1 pixi run --quiet --frozen --manifest-path "$1/pixi.toml" "${@:2}"
    else
        SATLENS_OWN_PACKAGES=1 micromamba run --prefix "$1/prefix" "${@:2}"
    fi
}

# Where the system's packages will not do, or SATLENS_CONDA is set, this runs the command in the environment
# and exits. Otherwise it returns. The value of SATLENS_CONDA may name further packages, separated by commas.
rerun_in_environment_if_needed() {
    if [[ -n ${SATLENS_OWN_PACKAGES:-} ]] || { [[ -z ${SATLENS_CONDA+set} ]] && system_packages_will_do; }; then
        return
    fi
    if ! conda_tool >/dev/null; then
        # The user may have installed the libraries by other means.
        export SATLENS_OWN_PACKAGES=1
        return
    fi
    local further
    IFS=, read -ra further <<<"${SATLENS_CONDA:-}"
    keep_environment "$PWD/build/conda" ${further[@]+"${further[@]}"}
    in_environment "$PWD/build/conda" "$@"
    exit
}

say_what_to_install() {
    cat >&2 <<'END'

SatLens cannot be built with what this system has. Do one of these, and run the script again:
  - Install pixi (https://pixi.sh) or micromamba. The script then fetches the rest from conda-forge, without root.
  - Install GCC 12 or Clang 18, CMake 3.25, Ninja and pkg-config, and the development files of Qt 6.4 or later (base with
    its private headers, Svg and the Linguist tools), Graphviz, CLI11, utf8proc, libarchive and zlib.
END
}
