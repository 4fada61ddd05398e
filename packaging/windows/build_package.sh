#!/usr/bin/env bash
# build_package.sh NAME runs in the Debian 13 of scripts/package-windows, after build_libraries.sh, and writes into /dist.
set -euo pipefail
cd "$(dirname "$0")/../.."
source scripts/packages.sh
name=$1 prefix=/opt/windows build=/builds/satlens
top=/dist/$name

install_packages libcli11-dev qt6-translations-l10n fonts-dejavu-core fonts-dejavu-mono librsvg2-bin icoutils nsis zip
# CLI11 is only headers, which serve any system. They are copied so that the compiler does not see Linux's beside them.
cp -pru /usr/include/CLI $prefix/include/
install -pD -t $prefix/share/cmake/CLI11 /usr/share/cmake/CLI11/*

if [[ ! /builds/satlens.ico -nt resources/satlens.svg ]]; then
    for size in 16 24 32 48 256; do
        rsvg-convert --width $size --height $size resources/satlens.svg >/builds/icon-$size.png
    done
    icotool --create --output /builds/satlens.ico /builds/icon-{16,24,32,48}.png --raw /builds/icon-256.png
fi
cmake --preset default -B $build --toolchain "$PWD/packaging/windows/toolchain.cmake" --log-level=WARNING \
    -DSATLENS_LINKED_DOT=ON -DSATLENS_WINDOWS_ICON=/builds/satlens.ico
cmake --build $build --parallel "$(nproc)" --target satlens satlens_window

rm -rf /dist
mkdir -p "$top"
cp $build/bin/satlens.{com,exe} "$top"
for plugin in platforms/qwindows iconengines/qsvgicon imageformats/qsvg; do
    install -D $prefix/plugins/$plugin.dll "$top/plugins/$plugin.dll"
done
packaging/windows/copy_libraries.sh "$top"
find "$top" -type f -exec x86_64-w64-mingw32-strip {} +

for translation in translations/satlens_*.ts; do
    language=$(basename "${translation#*_}" .ts)
    install -D -t "$top/translations" "/usr/share/qt6/translations/qtbase_$language.qm"
done
install -D -t "$top/fonts" /usr/share/fonts/truetype/dejavu/DejaVuSans{,Mono}{,-Bold}.ttf
cp -r README.md docs packaging/windows/qt.conf "$top"
cp LICENSE "$top/LICENSE.txt"

# Debian's copyright files refer to the texts of the common licences.
cp -r $prefix/licenses "$top"
cp -rL /usr/share/common-licenses "$top/licenses/"
for package in gcc-mingw-w64-base mingw-w64-common libz-mingw-w64 libcli11-dev fonts-dejavu-core qt6-translations-l10n; do
    cp /usr/share/doc/$package/copyright "$top/licenses/$package.txt"
done

cd /dist
zip -qr9 "$name.zip" "$name"
# The uninstaller removes just these, and nothing that the user has put in the folder.
# shellcheck disable=SC2016,SC1003
(cd "$name" && find . -mindepth 1 -depth \( -type d -printf 'RMDir "$INSTDIR/%P"\n' -o -printf 'Delete "$INSTDIR/%P"\n' \)) |
    tr / '\\' >remove.nsh
makensis -V2 -NOCD -DNAME="$name" -DVERSION="$(cd /satlens && project_version)" -DICON=/builds/satlens.ico \
    /satlens/packaging/windows/installer.nsi
