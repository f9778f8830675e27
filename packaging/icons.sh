#!/bin/sh
# Draws the icons of Windows and macOS again from assets/spotlab.svg.
set -eu
cd "$(dirname "$0")"
../scripts/setup.sh icons
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
for side in 16 32 48 128 256 512; do
    rsvg-convert -w $side -h $side ../assets/spotlab.svg -o "$work/$side.png"
done
icotool -c -o windows/spotlab.ico "$work/16.png" "$work/32.png" "$work/48.png" --raw="$work/256.png"
png2icns macos/spotlab.icns "$work/16.png" "$work/32.png" "$work/128.png" "$work/256.png" "$work/512.png" >/dev/null
