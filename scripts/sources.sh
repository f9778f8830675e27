#!/bin/sh
# Fills a folder for SPOTLAB_SOURCES from Debian's packages, at the versions that are installed. On any other
# system it does nothing, and CMake downloads the pinned releases.
set -eu
grep -qx 'ID=debian' /etc/os-release 2>/dev/null || exit 0
mkdir -p "$1"
folder=$(cd "$1" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# apt-get with a list of its own: the source packages of the archives that this system takes its binaries from.
apt_sources() {
    apt-get -qq -o Dir::Etc::SourceList="$work/sources.list" -o Dir::Etc::SourceParts=- -o Dir::State::Lists="$work/lists" \
        -o Dir::Cache="$work/cache" -o APT::Sandbox::User="$(id -un)" -o Acquire::Retries=3 "$@"
}

unpack_source() {
    if [ ! -d lists ]; then
        mkdir -p lists/partial cache
        # shellcheck disable=SC2016
        apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE) $(COMPONENT)' 'Created-By: Packages' |
            grep " $(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)\(-security\)\? main$" | sort -u |
            sed 's|^|deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] |' >sources.list
        apt_sources update >/dev/null 2>&1 || true # another publisher's archive fails the signature, and is not needed
    fi
    source=$(dpkg-query -W -f '${source:Package}' "$1")
    apt_sources source --download-only --only-source "$source"
    dpkg-source --no-check -x "$source"_*.dsc unpacked >/dev/null # apt-get has checked it
}

# get NAME PACKAGE unpacks the source of that package. A library that is installed as source needs no download:
# get NAME PACKAGE FROM TO copies the folder FROM to where the release has it.
get() {
    origin="Debian's source package $(dpkg-query -W -f '${source:Package} ${source:Version}' "$2")"
    [ "$(cat "$folder/$1/.origin" 2>/dev/null)" != "$origin" ] || return 0
    echo "Getting $1 from $origin"
    if [ $# -eq 2 ]; then
        unpack_source "$2"
    else
        mkdir -p "unpacked/$4"
        cp -RL "$3/." "unpacked/$4"
        cp "/usr/share/doc/$2/copyright" unpacked/LICENSE
    fi
    echo "$origin" >unpacked/.origin
    rm -rf "${folder:?}/$1"
    mv unpacked "$folder/$1"
}

get glut freeglut3-dev
get glew libglew-dev
get imgui libimgui-dev
get fmt libfmt-dev
get draco libdraco-dev
get harfbuzz libharfbuzz-dev
get fribidi libfribidi-dev
get glm libglm-dev /usr/include/glm glm
get tomlplusplus libtomlplusplus-dev /usr/include/toml++ include/toml++
get cli11 libcli11-dev /usr/include/CLI include/CLI
get json nlohmann-json3-dev /usr/include/nlohmann include/nlohmann
get stb libstb-dev /usr/include/stb .
get fast_float libfast-float-dev /usr/include/fast_float include/fast_float
[ ! -d /usr/src/googletest ] || get googletest googletest /usr/src/googletest .
