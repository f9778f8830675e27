#!/usr/bin/env bash
# Runs clang-tidy on all that a tree for Clang compiles, or on some folders: scripts/tidy.sh build-clang src/ui
# A pass is remembered, and holds until a file, a header that it includes, a setting or a package changes.
set -euo pipefail
export tree=$1 passes=${XDG_CACHE_HOME:-$HOME/.cache}/spotlab/tidy
shift
mkdir -p "$passes"

tidy=$(command -v clang-tidy-22 || echo clang-tidy)
settings=$({ cat .clang-tidy "$0"; "$tidy" --version | grep version; scripts/setup.sh --versions build test; } | sha256sum)
export tidy settings

# Prints the project's files that a unit includes, directly or not, whatever #if stands round them.
included() {
    awk -F'"' 'function visit(file,    line, quoted) {
        if (seen[file]++ || (getline line <file) < 0) return
        print file
        do if (line ~ /^# *include "/ && split(line, quoted)) {
            visit(quoted[2]); visit("src/" quoted[2]); visit("tests/" quoted[2])
        } while ((getline line <file) > 0)
        close(file)
    } BEGIN { visit(ARGV[1]) }' "$1"
}

check() {
    local key
    key=$({
        echo "$settings"
        included "$1" | xargs -d '\n' cat
        grep -F -- "$1" "$tree/compile_commands.json"
    } | sed "s|$PWD||g" | sha256sum | cut -d' ' -f1)
    [ -e "$passes/$key" ] && return
    "$tidy" -p "$tree" --config-file=.clang-tidy --quiet --extra-arg=-fno-caret-diagnostics "$1" && touch "$passes/$key"
}
export -f included check

ninja -C "$tree" -t targets all | grep -o '^[^:]*\.pch' | xargs ninja -C "$tree"

# A unit is a single file, or a whole folder as cmake/Folders.cmake joins it: src/ui is unity_src_ui_cxx.cxx.
[ $# -gt 0 ] || set -- src tests examples
units=$(sed -n 's/^ *"file": "\(.*\)".*/\1/p' "$tree/compile_commands.json" |
    grep -F "$(for folder in "${@%/}"; do printf '%s\n' "$PWD/$folder/" "/unity_${folder//\//_}_"; done)")
xargs -d '\n' -P "$(getconf _NPROCESSORS_ONLN)" -n 1 bash -c 'check "$0"' <<<"$units"
echo "clang-tidy passes $*."
