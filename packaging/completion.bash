# shellcheck shell=bash
# Completion for satlens. It reads the program's own help, so it knows every command, option and choice.

_satlens() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} help commands word words
    help=$("$1" --lang en --help 2>/dev/null)
    commands=$(sed -n '/^Commands:/,$s/^  \([a-z]\+\) .*/\1/p' <<<"$help")
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        if [[ -n $word ]] && grep -qxF -- "$word" <<<"$commands"; then
            help=$("$1" "$word" --lang en --help 2>/dev/null)
            commands=
            break
        fi
    done
    words=$(awk -v option="$previous" '$1 == option && $2 ~ /^[a-z0-9|-]+\|[a-z0-9-]+$/ { gsub(/\|/, " ", $2); print $2 }' <<<"$help")
    if [[ -z $words && $current == -* ]]; then
        words=$(sed -n 's/^  \(-h,\)\?\(--\?[a-z-]\+\).*/\2/p' <<<"$help")
    elif [[ -z $words && $previous != -* ]]; then
        words=$commands
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

# With no match, the shell offers files.
complete -o default -F _satlens satlens
