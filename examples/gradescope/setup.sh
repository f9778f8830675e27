#!/bin/sh
# Gradescope runs this once, as root, to build the image that grades.
set -eu
cd "$(dirname "$0")"

apt-get update
apt-get install --yes --no-install-recommends libgl1 libegl1 libxrandr2 libgl1-mesa-dri
chmod +x spotlab

# If the solution does not pass here, the build fails, and no student's grade does.
./spotlab check --assignment lab.toml --timeout 60 solution
