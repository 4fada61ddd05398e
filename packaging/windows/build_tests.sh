#!/usr/bin/env bash
# Runs in the Debian 13 of scripts/package-windows, after build_package.sh. It puts the core's tests and their DLLs in /tests.
set -euo pipefail
cmake --build /builds/satlens --parallel "$(nproc)" --target core_tests
rm -rf /tests
install -D -t /tests /builds/satlens/bin/core_tests.exe
"$(dirname "$0")/copy_libraries.sh" /tests
