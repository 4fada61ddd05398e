# shellcheck shell=bash
# Sourced by the checks that need a Debian with nothing on it. They need root.
# MIRROR names a Debian mirror other than debootstrap's own.

make_minimal_debian() {
    install_packages debootstrap
    rm -rf --one-file-system "$1"
    debootstrap --variant=minbase bookworm "$1" ${MIRROR:+"$MIRROR"}
}

# Runs a script there. Its /proc and /dev are mounted for that script alone.
run_in_debian() {
    local root=$1 script=$2
    cp "$script" "$root/tmp/script.sh"
    # shellcheck disable=SC2016
    unshare --mount bash -euc '
        mount --bind "$0" "$0"
        mount --rbind /proc "$0/proc"
        mount --rbind /dev "$0/dev"
        exec chroot "$0" env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root bash /tmp/script.sh' "$root"
}
