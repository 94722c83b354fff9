#!/usr/bin/env bash
# Resolve what `make` installs for other machines, from wheels alone. Nothing is run on them.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# These dependencies are pure Python, and have no wheel of their own.
.venv/bin/pip wheel --quiet --no-deps -c constraints.txt -w "$scratch/pure" . connection_pool

resolve() {
    .venv/bin/pip download --quiet --only-binary :all: --python-version 3.11 \
        "${@/#/--platform=}" -c constraints.txt --find-links "$scratch/pure" -d "$scratch/$1" \
        "$(echo "$scratch"/pure/patchselect-*.whl)[dev,explore,gis]"
    echo "$1: $(cd "$scratch/$1" && echo numba-* numpy-*)"
}
resolve manylinux_2_{28,27,26,24,17}_aarch64 manylinux2014_aarch64 manylinux1_aarch64
resolve macosx_13_0_arm64
resolve macosx_13_0_x86_64
