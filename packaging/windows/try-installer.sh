#!/bin/sh
# Runs the installer that is named, tries the program, and uninstalls it. Run it through scripts/with-wine.sh.
set -eu
fail() { echo "$1" >&2; exit 1; }
packaging=$(cd "$(dirname "$0")/.." && pwd)
user=$WINEPREFIX/drive_c/users/$(id -un)
folder=$user/AppData/Local/Programs/spotlab

wine "$1" /S
find "$user" -name spotlab.lnk | grep -q . || fail "The Start menu has no shortcut"
(cd "$folder" && "$packaging/try-program.sh" wine spotlab.exe)
echo "A file of the user's" >"$folder/mine.txt"

wine "$folder/uninstall.exe" /S # which goes on in a copy of itself
for _ in $(seq 100); do
    wine reg query 'HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\spotlab' >/dev/null 2>&1 || break
    sleep 0.2
done
[ "$(ls "$folder")" = mine.txt ] || fail "Uninstalling must leave just the user's own file, but left: $(ls "$folder")"
! find "$user" -name 'spotlab*.lnk' | grep . || fail "Uninstalling left a shortcut"
echo "The installer and the uninstaller work."
