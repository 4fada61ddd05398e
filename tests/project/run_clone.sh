#!/usr/bin/env bash
# Runs inside the minimal Debian of scripts/check-clone.
set -euo pipefail
cd /root/satlens

[[ $(scripts/run prove -e 'p -> q, p |= q') == valid ]]
scripts/test
echo "The clone runs, and passes its tests."
