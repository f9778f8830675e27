#!/bin/sh
# Installs what is missing from the named groups of packages.txt, as in: scripts/setup.sh build test
# With --versions first, it prints their versions instead.
set -eu

has() { command -v "$1" >/dev/null 2>&1; }

if has dpkg-query && has apt-get; then
    manager=apt-get suffix=
elif has dnf; then
    manager=dnf suffix=/dnf
elif has brew; then
    manager=brew suffix=/brew
else
    echo "There is no apt-get, dnf or brew, so nothing is installed. If what follows fails, see docs/building.md."
    exit 0
fi
wanted=$(for group in "$@"; do sed -n "s|^$group$suffix: ||p" "$(dirname "$0")/packages.txt"; done)

if [ "${1:-}" = --versions ]; then
    # shellcheck disable=SC2086
    dpkg-query -W $wanted 2>/dev/null || true
    exit 0
fi

installed() {
    case $manager in
    apt-get) dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed ;;
    dnf) rpm -q --whatprovides "$1" >/dev/null 2>&1 ;;
    brew) has "$1" ;;
    esac
}

# An older release lacks some of the libraries, and CMake then downloads them. They are remembered, so that the
# next build does not ask for a password again.
lacking=${XDG_CACHE_HOME:-$HOME/.cache}/spotlab/not-offered-by-$(sed -n 's/^VERSION_ID=//p' /etc/os-release 2>/dev/null | tr -d '"')
offered() {
    LC_ALL=C apt-cache policy "$1" | grep -q 'Candidate: [0-9]'
}

missing=
for package in $wanted; do
    installed "$package" || grep -qsxF "$package" "$lacking" || missing="$missing $package"
done
[ -n "$missing" ] || exit 0

echo "These packages are missing, and will be installed:$missing"
as_root=
if [ "$(id -u)" -ne 0 ] && [ $manager != brew ]; then
    if ! has sudo; then
        echo "There is no sudo. As root, run: $manager install$missing" >&2
        exit 1
    fi
    as_root=sudo
fi
# shellcheck disable=SC2086
case $manager in
apt-get)
    # One unreachable source fails the update, though the others may have all that is needed.
    updated=true
    $as_root apt-get update -qq -o APT::Update::Error-Mode=any || updated=false
    available=
    for package in $missing; do
        if offered "$package" || [ "${package#lib}" = "$package" ]; then
            available="$available $package"
        else
            echo "This system does not offer $package."
            ! $updated || { mkdir -p "$(dirname "$lacking")" && echo "$package" >>"$lacking"; }
        fi
    done
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        -o DPkg::Lock::Timeout=600 $available
    ;;
dnf) $as_root dnf install -y $missing ;;
brew) brew install $missing ;;
esac
