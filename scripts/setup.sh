#!/bin/sh
# Installs what is missing from the named groups of packages.txt, as in: scripts/setup.sh build test
# With --versions first, it prints their versions instead.
set -eu

wanted=$(for group in "$@"; do sed -n "s/^$group: //p" "$(dirname "$0")/packages.txt"; done)

if [ "${1:-}" = --versions ]; then
    # shellcheck disable=SC2086
    dpkg-query -W $wanted 2>/dev/null || true
    exit 0
fi

if ! command -v apt-get >/dev/null 2>&1; then
    echo "This is not Debian or Ubuntu, so nothing is installed. If what follows fails, install your"
    echo "system's equivalents of these, or see docs/building.md:"
    echo "$wanted"
    exit 0
fi

missing=
for package in $wanted; do
    [ "$(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -cx installed)" -gt 0 ] ||
        missing="$missing $package"
done
[ -n "$missing" ] || exit 0

echo "These packages are missing, and will be installed:$missing"
as_root=
if [ "$(id -u)" -ne 0 ]; then
    if ! command -v sudo >/dev/null 2>&1; then
        echo "There is no sudo. As root, run: apt-get install$missing" >&2
        exit 1
    fi
    as_root=sudo
fi
# One unreachable source fails the update, though the others may have all that is needed.
$as_root apt-get update -qq || true
# shellcheck disable=SC2086
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
