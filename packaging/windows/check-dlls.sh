#!/bin/sh
# Fails if the program needs a DLL that is not Windows' own.
set -eu
headers=$(x86_64-w64-mingw32-objdump -p "$1")
extra=$(echo "$headers" | awk '
    $1 == "DLL" && $2 == "Name:" && tolower($3) !~ /^(advapi32|gdi32|imm32|kernel32|msvcrt|opengl32|shell32|user32|winmm)\.dll$/ { print $3 }')
if [ -n "$extra" ]; then
    printf '%s may not start on another computer. It needs:\n%s\n' "$1" "$extra" >&2
    exit 1
fi
