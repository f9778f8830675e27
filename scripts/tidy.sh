#!/bin/sh
# Runs clang-tidy on one file, as in: scripts/tidy.sh build-lint src/main.cpp
# A pass is remembered, and holds until the file, a header that it includes, a setting or a package changes.
set -eu
build=$1 file=$2
passes=${XDG_CACHE_HOME:-$HOME/.cache}/spotlab/tidy
mkdir -p "$passes"

includes=$(c++ -MM -MG -nostdinc -Isrc -Itests "$file" | tr -s ' \\' '\n' | grep -E '^(src|tests|examples)/')
# shellcheck disable=SC2086
key=$({
    sha256sum $includes .clang-tidy "$0" "$build/versions"
    grep -F -- "-c $PWD/$file" "$build/compile_commands.json" | sed "s|$PWD||g"
} | sha256sum | cut -d' ' -f1)

[ ! -e "$passes/$key" ] || exit 0
clang-tidy -p "$build" --quiet --extra-arg=-fno-caret-diagnostics --extra-arg=-Qunused-arguments "$file"
touch "$passes/$key"
