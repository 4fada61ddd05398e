#!/usr/bin/env bash
# build.sh FOLDER NAME runs in the environment of scripts/package-portable, from the top of the checkout.
set -euo pipefail
work=$1 name=$2

# A build holds on to its checkout and to the libraries of its environment.
if ! grep -qsxF "CMAKE_HOME_DIRECTORY:INTERNAL=$PWD" "$work/build/CMakeCache.txt" ||
    [[ $work/conda/complete -nt $work/build/CMakeCache.txt ]]; then
    rm -rf "$work/build"
fi
cmake --preset default -B "$work/build" -DSATLENS_TESTS=OFF -DSATLENS_LINKED_DOT=ON --log-level=WARNING
cmake --build "$work/build" --parallel "$(nproc)" --target satlens man_page </dev/null

rm -rf "${work:?}/$name"
cmake --install "$work/build" --strip --prefix "$work/$name" >/dev/null
python packaging/portable/bundle.py "$work/$name"

# The sysroot has a whole glibc of the oldest version, on which the program must be able to draw.
glibc=$(c++ -print-sysroot)/lib64
QT_PLUGIN_PATH=$work/$name/lib/plugins FONTCONFIG_FILE=$work/$name/share/satlens/fonts.conf \
    "$glibc/ld-2.28.so" --inhibit-cache --library-path "$glibc" "$work/$name/lib/satlens" export -e 'p & q' -o "$work/trial.png"

mkdir -p build/dist
tar --create --directory "$work" --owner=0 --group=0 "$name" | xz --threads=0 >"$work/$name.tar.xz"
mv "$work/$name.tar.xz" build/dist/
