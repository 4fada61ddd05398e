#!/usr/bin/env bash
# Runs inside the minimal Debian of scripts/check-windows.
set -euo pipefail
source /satlens/scripts/packages.sh
# Like Windows, this system gets fonts of Arial's measures, and no DejaVu.
install_packages fonts-liberation wine wine64 libxcursor1 libxi6 libxrender1
