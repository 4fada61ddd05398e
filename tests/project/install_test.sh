#!/usr/bin/env bash
# Installs the build in the folder $1 under a new prefix, and checks what lands there.
set -euo pipefail
prefix=$(mktemp -d)
trap 'rm -r "$prefix"' EXIT
trap 'echo "failed at line $LINENO" >&2' ERR
cmake --install "$1" --prefix "$prefix" >/dev/null
cd "$prefix"
PATH=$prefix/bin:$PATH

satlens trace --lang fr -e 'p & !p' | grep Insatisfiable >/dev/null
desktop-file-validate share/applications/satlens.desktop
# The project has no home page to name.
if appstreamcli validate --no-net share/metainfo/*.xml | grep -E '^[EW]:' | grep -v url-homepage-missing; then exit 1; fi
test -f share/icons/hicolor/scalable/apps/satlens.svg

XDG_DATA_DIRS=$prefix/share update-mime-database share/mime
grep -q 'application/x-satlens:\*.satlens' share/mime/globs2
grep -q 'text/x-dimacs-cnf:\*.dimacs' share/mime/globs2
grep -qa 'p cnf ' share/mime/magic
# MySQL's my.cnf is no DIMACS.
if grep -F ':*.cnf' share/mime/globs2; then exit 1; fi

page=$(gzip -dc share/man/man1/satlens.1.gz | groff -k -man -ww -Tutf8 -P-cbou -rLL=250n 2>warnings)
test ! -s warnings
for text in 'Print the truth table.' '--true-first' '--lang en|fr|it' 'How to find the answer' worksheet; do
    grep -qF -- "$text" <<<"$page"
done

source share/bash-completion/completions/satlens
completed() {
    COMP_WORDS=(satlens "$@")
    COMP_CWORD=$#
    _satlens satlens
    echo "${COMPREPLY[*]}"
}
[[ $(completed c) == 'classify cnf check compare' ]]
[[ $(completed table --su) == --subformulas ]]
[[ $(completed solve --method 2) == '2qbf-1 2qbf-2' ]]
[[ $(completed solve c) == '' ]]
