#!/usr/bin/env bash
# build.sh FOLDER NAME runs in the environment of scripts/package-portable, from the top of the checkout.
set -euo pipefail
work=$1 name=$2

if ! grep -qsxF "CMAKE_HOME_DIRECTORY:INTERNAL=$PWD" "$work/build/CMakeCache.txt"; then
    rm -rf "$work/build"
fi
cmake --preset default -B "$work/build" -DSATLENS_TESTS=OFF -DSATLENS_LINKED_DOT=ON --log-level=WARNING
cmake --build "$work/build" --parallel "$(nproc)" --target satlens man_page </dev/null

rm -rf "${work:?}/$name"
cmake --install "$work/build" --strip --prefix "$work/$name" >/dev/null
python packaging/portable/bundle.py "$work/$name"
mkdir -p build/dist
tar --create --directory "$work" --owner=0 --group=0 "$name" | xz --threads=0 >"$work/$name.tar.xz"
mv "$work/$name.tar.xz" build/dist/
