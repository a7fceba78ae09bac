# shellcheck shell=bash
# Sourced by the trials that run in a Debian root of their own. They need root and debootstrap.
clone=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)

# Makes $root, unless it is there. MIRROR names a Debian mirror other than debootstrap's own.
make_root() {
  local suite=$1
  [ -e "$root/etc/apt/apt.conf.d/host" ] && return
  debootstrap --variant=minbase --include=git "$suite" "$root" ${MIRROR:+"$MIRROR"}
  # Debian's installer writes this and debootstrap does not. Singular's modStd needs it.
  echo "127.0.0.1 localhost $(uname -n)" >"$root/etc/hosts"
  apt-config dump Acquire::{http,https,Check-Date,Check-Valid-Until} >"$root/etc/apt/apt.conf.d/host"
}

# Puts the last commit at /conche, and keeps what an earlier trial built there.
copy_commit() {
  git init --quiet "$root/conche"
  git -C "$root/conche" fetch --quiet "$clone" HEAD
  git -C "$root/conche" reset --quiet --hard FETCH_HEAD
}

# Runs a line of shell in $root with a bare environment. Its mounts end with it.
in_root() {
  unshare --mount bash -ec 'mount -t proc proc "$0/proc"; mount --rbind /dev "$0/dev"; exec chroot "$0" "$@"' \
    "$root" env -i HOME=/root PATH=/usr/local/bin:/usr/bin:/usr/sbin \
    CMAKE_BUILD_PARALLEL_LEVEL="${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" bash -elc "$1"
}
