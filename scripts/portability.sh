#!/bin/sh
# Checks that the named source files, or else all, compile for Windows with MinGW-w64 and here with Clang.
set -eu
cd "$(dirname "$0")/.."
# shellcheck disable=SC2046
[ $# -gt 0 ] || set -- $(find src -name '*.cpp')

# The libraries' headers without this system's C library, which MinGW must not see.
headers=$(mktemp -d)
trap 'rm -rf "$headers"' EXIT
for library in GL KHR glm fmt CLI nlohmann assimp toml++ imgui stb; do
    ln -s "/usr/include/$library" "$headers/"
done
flags="-std=c++17 -fsyntax-only -Wall -Wextra -Wconversion -Werror -Isrc -isystem $headers -isystem $headers/imgui
    -isystem $headers/stb -DGLM_ENABLE_EXPERIMENTAL -DGLEW_NO_GLU -DNOMINMAX -DTOML_HEADER_ONLY=0"

# shellcheck disable=SC2086
check() {
    compiler=$1 others=$2
    shift 2
    printf '%s\n' "$@" | grep -Ev "$others" |
        xargs -r -P "$(getconf _NPROCESSORS_ONLN)" -n 1 "$compiler" $flags '-DSPOTLAB_VERSION="0"'
    echo "They compile with $compiler."
}
check x86_64-w64-mingw32-g++-posix '_(posix|x11|egl)\.cpp$' "$@"
check clang++ '_windows\.cpp$' "$@"
