#!/bin/sh
# Tries each library in a packed program. Run it in the package's folder, on a display, with the command that
# starts the program, as in: try-program.sh wine spotlab.exe
set -eu
fail() { echo "$1" >&2; exit 1; }
samples=$(cd "$(dirname "$0")/../tests/fuzz/samples" && pwd)
work=$(mktemp -d)
window=
trap '[ -z "$window" ] || kill "$window"; rm -rf "$work"' EXIT
export LIBGL_ALWAYS_SOFTWARE=1

for licence in draco fribidi glew glut harfbuzz imgui roboto; do
    [ -s "licences/$licence.txt" ] || fail "The package lacks the licence of $licence"
done

passed=$("$@" info | grep -c passed) || true
[ "$passed" = 2 ] || fail "The driver and the CPU do not draw the same: $("$@" info)"
"$@" render "$samples/draco.gltf" --view split --labels --size 320x180 -o "$work/模型.png"
[ -s "$work/模型.png" ] || fail "No picture was written"
"$@" check shaders/spotlight.frag >"$work/report" || fail "The right shader was not passed: $(cat "$work/report")"

titled() {
    for _ in $(seq 300); do
        xdotool search --onlyvisible --name "$1" 2>/dev/null && return
        sleep 0.1
    done
    fail "No window's title came to hold $1"
}
"$@" --paused --size 480x270 &
window=$!
id=$(titled per-vertex)
xdotool mousemove --window "$id" 240 135 windowfocus --sync "$id" key space
titled per-pixel >/dev/null
xdotool key Escape
wait "$window" || fail "Esc did not end the program with status 0"
window=
echo "$* draws, grades, and switches views in a window."
