#!/usr/bin/env bash
# Cross-compiles the core for arm64 and runs its tests under qemu. On Debian 12, after:
#   apt-get install g++-aarch64-linux-gnu qemu-user doctest-dev
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$PWD/build/arm64
sysroot=$work/root
libraries=$sysroot/usr/lib/aarch64-linux-gnu

# The libraries are only unpacked, so this machine's own packages stay as they are.
if [ ! -d "$sysroot" ]; then
  mkdir -p "$work"/apt/{lists,archives}/partial
  touch "$work/apt/status"
  apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o Dir::Cache="$work/apt"
    -o Dir::State="$work/apt" -o Dir::State::status="$work/apt/status")
  "${apt[@]}" update
  "${apt[@]}" install --download-only --no-install-recommends --yes \
    libflint-dev libflint-arb-dev libopenblas-pthread-dev liblapacke-dev
  for package in "$work"/apt/archives/lib*{gmp,mpfr,flint,ntl,gf2x,blas,lapack,tmg,gfortran}*.deb; do
    dpkg-deb --extract "$package" "$sysroot"
  done
  cp -r /usr/include/doctest "$sysroot/usr/include"
fi

search=$libraries:$libraries/openblas-pthread
includes=$sysroot/usr/include/aarch64-linux-gnu
cmake -S . -B "$work" -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64 \
  -DCMAKE_C_COMPILER=aarch64-linux-gnu-gcc -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++ \
  -DCMAKE_FIND_ROOT_PATH="$sysroot" \
  -DCMAKE_CXX_FLAGS="-isystem $sysroot/usr/include -isystem $includes -isystem $includes/openblas-pthread" \
  -DCMAKE_EXE_LINKER_FLAGS="-Wl,-rpath-link,$search"
cmake --build "$work" --target conche_tests -j "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}"
qemu-aarch64 -L /usr/aarch64-linux-gnu -E LD_LIBRARY_PATH="$search" "$work/Release/conche_tests"
