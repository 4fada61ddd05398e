#!/usr/bin/env bash
# Copies into the given folder each DLL that its programs and plugins need, unless Windows has it.
set -euo pipefail
top=$1
folders=(/opt/windows/bin /usr/x86_64-w64-mingw32/lib "$(dirname "$(x86_64-w64-mingw32-g++-posix -print-libgcc-file-name)")")

mapfile -t waiting < <(find "$top" -name '*.exe' -o -name '*.dll')
for ((index = 0; index < ${#waiting[@]}; ++index)); do
    for name in $(x86_64-w64-mingw32-objdump -p "${waiting[index]}" | sed -n 's/^\s*DLL Name: //p'); do
        library=$(find "${folders[@]}" -maxdepth 1 -name "$name" -print -quit)
        if [[ -n $library && ! -e $top/$name ]]; then
            cp -L "$library" "$top"
            waiting+=("$top/$name")
        fi
    done
done
