#!/usr/bin/env bash
# Writes the desktop program's pictures in screenshots/ with the spotlab at the path given. It needs an empty display of 1280 x 720.
set -euo pipefail
spotlab=$1
screenshots=$(cd "$(dirname "$0")/.." && pwd)/screenshots
work=$(mktemp -d)
window=
trap '[ -z "$window" ] || kill "$window"; rm -rf "$work"' EXIT
cd "$work"
mkdir made

# pair NAME SCENE SIZE FLAGS...: both views, side by side.
pair() {
    for view in vertex pixel; do
        "$spotlab" render "$2" --view $view --size "$3" --labels --supersample 3 "${@:4}" -o $view.png
    done
    convert vertex.png \( pixel.png -background '#3a4254' -splice 4x0 \) +append -strip "made/$1.png"
}

# capture NAME 'ARGUMENTS' XDOTOOL...: the real window, after those keys and clicks.
capture() {
    local name=$1 arguments=$2
    shift 2
    # shellcheck disable=SC2086
    "$spotlab" $arguments --size 1280x720 --paused &
    window=$!
    timeout 30 xdotool search --sync --name 'spotlab: ' >/dev/null
    xdotool mousemove 640 20 "$@" sleep 2.5
    import -window root -strip "made/$name.png"
    kill "$window"
    wait "$window" || true
    window=
}

pair comparison teapot 800x520
pair vectors vanishing 800x520 --step 5 --set refine=1 --overlay vectors --at 480,285
for scene in stage mixed edges materials tower workbench; do
    pair "scene-$scene" $scene 720x440
done

for view in vertex pixel split wipe diff; do
    capture "view-$view" "teapot --view $view"
done
capture magnifier teapot key m z mousemove 830 356
capture probe teapot mousemove 930 530 click 1 sleep 2
capture panel teapot key Tab i o
capture code 'teapot --view pixel' key Tab mousemove 1092 24 click 1 mousemove 640 20
capture lesson 'normals --step 4'
capture equation 'terms --step 4'

for frame in $(seq 10 49); do
    [ $((frame / 10 % 2)) = 1 ] && view=vertex || view=pixel
    "$spotlab" render teapot --view $view --time "$((frame - 10))e-1" --size 640x360 --labels --supersample 2 \
        -o "frame-$frame.png"
done
convert -delay 12 frame-*.png +dither +remap -layers optimize made/toggle.gif

if [ "$(cat made/* | wc -c)" -gt 5000000 ]; then
    echo "The screenshots come to more than 5 MB." >&2
    exit 1
fi
cp made/* "$screenshots"
