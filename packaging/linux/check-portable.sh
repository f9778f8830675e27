#!/bin/sh
# Fails if the program needs more than glibc 2.35 and the system's X11 and OpenGL libraries.
set -eu
headers=$(objdump -p "$1")
extra=$(echo "$headers" | awk '
    $1 == "NEEDED" && $2 !~ /^(lib(c|m|GL|EGL|X11|Xrandr)\.so|ld-linux)/ { print $2 }
    $NF ~ /^GLIBC_/ { split($NF, part, "."); if (part[2] == "" || part[2] + 0 > 35) print $NF }')
if [ -n "$extra" ]; then
    printf '%s would not start on Ubuntu 22.04. Build it there or on Debian 12. It needs:\n%s\n' "$1" "$extra" >&2
    exit 1
fi
