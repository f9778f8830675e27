#!/bin/sh
# Runs a command where `wine` has a new Windows of its own, on a display of its own.
set -eu
if [ "${1:-}" != --on-display ]; then
    exec xvfb-run -a -s '-screen 0 1280x960x24 -noreset' "$0" --on-display "$@"
fi
shift
WINEPREFIX=$(mktemp -d)
# Without mscoree and mshtml, Wine does not offer to download .NET and a browser.
export WINEPREFIX WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' LIBGL_ALWAYS_SOFTWARE=1 LC_ALL=C.UTF-8
mkdir "$WINEPREFIX/home"
trap 'wineserver --kill; wineserver --wait; rm -rf "$WINEPREFIX"' EXIT
trap 'exit 1' INT TERM
wineserver --persistent
HOME=$WINEPREFIX/home wine wineboot --init >/dev/null 2>&1 # or its Documents would be the user's own
wine winecfg -v win10 >/dev/null 2>&1
wine cmd /c 'start /min notepad' >/dev/null 2>&1 # Wine's desktop would otherwise start again for each program
"$@"
