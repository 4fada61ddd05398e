#!/usr/bin/env bash
# Runs in the Debian 13 of scripts/package-windows, and cross-builds the libraries from Debian's sources.
# A library that is finished is skipped, and one that was interrupted goes on where it stopped.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
source "$here/../../scripts/packages.sh"
prefix=/opt/windows

install_packages g++-mingw-w64-x86-64-posix libz-mingw-w64-dev g++ cmake ninja-build pkgconf dpkg-dev bison flex \
    qt6-base-dev qt6-tools-dev qt6-l10n-tools
if [[ ! -e /etc/apt/sources.list.d/sources.list ]]; then
    sed -n 's/^deb /deb-src /p' /etc/apt/sources.list >/etc/apt/sources.list.d/sources.list
    apt-get update -qq
fi
mkdir -p /sources /builds "$prefix/licenses"

# build NAME FOLDER [CMAKE ARGS] builds Debian's source package NAME. FOLDER has the CMakeLists.txt.
build() {
    local name=$1 folder=$2 source=/sources/$1
    if [[ -e $prefix/licenses/$name.txt ]]; then
        return
    fi
    if [[ ! -d $source ]]; then
        rm -rf /sources/new && mkdir /sources/new
        (cd /sources/new && apt-get source -qq -o APT::Sandbox::User=root "$name")
        mv /sources/new/*/ "$source"
    fi
    (cd "$source" && cmake -S "$folder" -B "/builds/$name" -G Ninja --toolchain "$here/toolchain.cmake" --log-level=WARNING \
        -Wno-dev -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX=$prefix -DBUILD_SHARED_LIBS=ON -DBUILD_TESTING=OFF "${@:3}")
    cmake --build "/builds/$name" --parallel "$(nproc)"
    cmake --install "/builds/$name" --strip >/dev/null
    {
        echo "Built from Debian's source package $name $(dpkg-parsechangelog -l "$source/debian/changelog" -S Version),"
        printf 'which is at https://snapshot.debian.org/package/%s/\n\n' "$name"
        cat "$source/debian/copyright"
    } >"$prefix/licenses/$name.txt"
}

qt=(-DQT_BUILD_EXAMPLES=OFF -DQT_BUILD_TESTS=OFF -DQT_UNITY_BUILD=ON -DQT_GENERATE_SBOM=OFF)
# Debian's sources lack the headers for pen tablets. The rest is what SatLens does not use.
for feature in tabletevent network sql xml dbus concurrent printsupport opengl opengl_dynamic vulkan jpeg gif; do
    qt_base+=("-DFEATURE_$feature=OFF")
done
build qt6-base . "${qt[@]}" "${qt_base[@]}" -DINPUT_opengl=no -DFEATURE_pkg_config=OFF -DFEATURE_zstd=OFF
build qt6-svg . "${qt[@]}"

build graphviz "$here/graphviz" -DSOURCE=/sources/graphviz
build utf8proc .
build bzip2 "$here/bzip2" -DSOURCE=/sources/bzip2
build xz-utils . -DXZ_NLS=OFF -DXZ_DOC=OFF -DXZ_TOOL_XZ=OFF -DXZ_TOOL_XZDEC=OFF -DXZ_TOOL_LZMADEC=OFF -DXZ_TOOL_LZMAINFO=OFF
build libzstd build/cmake -DZSTD_BUILD_PROGRAMS=OFF -DZSTD_BUILD_STATIC=OFF -DZSTD_BUILD_TESTS=OFF -DZSTD_LEGACY_SUPPORT=OFF
for part in TAR CPIO CAT UNZIP TEST OPENSSL CNG LIBXML2 EXPAT ICONV PCREPOSIX PCRE2POSIX WERROR; do
    archive+=("-DENABLE_$part=OFF")
done
build libarchive . "${archive[@]}"
