#!/usr/bin/env bash
# Cross-compiles the core for arm64 in a Debian root of its own, and runs its C++ tests under qemu.
# Usage, as root: check-arm64.sh FOLDER [SUITE]     (it tries the last commit, and reuses the folder)
set -euo pipefail
root=$(realpath -m "${1:?Name a folder for the root}")
source "$(dirname "$0")/debian-root.sh"

make_root "${2:-trixie}"
copy_commit
in_root '
  export DEBIAN_FRONTEND=noninteractive
  dpkg --add-architecture arm64
  apt-get -qq update
  apt-get -qq install --yes --no-install-recommends cmake make g++-aarch64-linux-gnu qemu-user \
    doctest-dev {libflint,libopenblas-pthread,liblapacke}-dev:arm64
  [ -e /usr/include/flint/arb.h ] || apt-get -qq install --yes --no-install-recommends libflint-arb-dev:arm64

  cmake -S /conche -B /conche/build -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64 \
    -DCMAKE_C_COMPILER=aarch64-linux-gnu-gcc -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++
  cmake --build /conche/build --target conche_tests -- --keep-going
  qemu-aarch64 /conche/build/Release/conche_tests'
