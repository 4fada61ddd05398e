# shellcheck shell=bash
# Sourced by the scripts that need a Debian with nothing on it. They need root.
# The mirror is the one that this system's APT uses, unless MIRROR names another.

debian_mirror() {
    # shellcheck disable=SC2016
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' 2>/dev/null | sed -n 1p
}

# keep_minimal_debian ROOT RELEASE makes the system, unless an earlier run has finished it.
keep_minimal_debian() {
    local root=$1 release=$2 mirror=${MIRROR:-$(debian_mirror)}
    if ((EUID != 0)); then
        echo "This script makes a chroot, so it needs root." >&2
        return 1
    fi
    if [[ ! -e $root/complete ]]; then
        install_packages debootstrap debian-archive-keyring
        rm -rf --one-file-system "$root"
        mkdir -p "$root"
        debootstrap --variant=minbase "$release" "$root" ${mirror:+"$mirror"}
        # A proxy or a login that APT needs here is needed in there too.
        apt-config dump | sed -n '/^Acquire::https\?::Proxy/p' >"$root/etc/apt/apt.conf.d/proxy"
        touch "$root/complete"
    fi
}

make_minimal_debian() {
    rm -f "$1/complete"
    keep_minimal_debian "$@"
}

# run_in_debian ROOT SCRIPT [ARGS] runs a script of the checkout, which it sees read-only as /satlens.
# The mounts are for that script alone.
run_in_debian() {
    mkdir -p "$1/satlens"
    # shellcheck disable=SC2016
    unshare --mount bash -euc '
        mount --bind "$0" "$0"
        mount --rbind /proc "$0/proc"
        mount --rbind /dev "$0/dev"
        mount --bind -o ro "$PWD" "$0/satlens"
        exec chroot "$0" env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root LANG=C.UTF-8 \
            DEBIAN_FRONTEND=noninteractive bash "/satlens/$1" "${@:2}"' "$@" </dev/null
}

# The display and the tools that drive it stay outside, so that they bring nothing into the minimal Debian.
run_package_test() {
    install_packages python3 python3-pil xvfb xauth xdotool poppler-utils zstd
    PYTHONPATH=scripts PYTHONDONTWRITEBYTECODE=1 xvfb-run --auto-servernum \
        --server-args='-screen 0 1366x768x24 -dpi 96 -noreset' "tests/packages/$1" "${@:2}"
}
