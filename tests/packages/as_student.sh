#!/usr/bin/env bash
# as_student.sh HOME DISPLAY COMMAND... runs inside a minimal Debian, and gives up root before the command starts.
set -euo pipefail
cd "$1"
exec setpriv --reuid=1000 --regid=1000 --clear-groups \
    env HOME="$1" USER=élève XDG_RUNTIME_DIR="$1" XAUTHORITY="$1/.Xauthority" DISPLAY="$2" WINEDEBUG=-all "${@:3}"
