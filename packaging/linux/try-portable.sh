#!/bin/sh
# Unpacks the portable program's archive, and tries the program.
set -eu
packaging=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tar -xzf "$1" -C "$work" --strip-components=1
cd "$work"
xvfb-run -a -s '-screen 0 1280x720x24 -noreset' "$packaging/try-program.sh" ./spotlab
