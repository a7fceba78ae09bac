#!/usr/bin/env bash
# Tries the package, `npm start` and `npm test` in a new Debian that has only Node, npm and git.
# Usage, as root: check-minimal-debian.sh NEW_FOLDER FILE.tgz [SUITE]     (it tries the last commit)
set -euo pipefail
root=$(realpath -m "${1:?Name a new folder for the root}")
tarball=$(realpath "${2:?Name the tarball that npm pack made}")
[ ! -e "$root" ] || { echo "$root exists already." >&2 && exit 1; }
source "$(dirname "$0")/debian-root.sh"

# This machine's Node and npm, with its registry and the certificates that it trusts for that.
copy_node() {
  local prefix
  prefix=$(node -p 'path.join(process.execPath, "../..")')
  (cd "$prefix" && cp -a --parents bin/{node,npm,npx} include/node lib/node_modules/npm "$root/usr/local")
  echo "registry=$(npm config get registry)" >"$root/root/.npmrc"
  if [ -n "${NODE_EXTRA_CA_CERTS:-}" ]; then
    cp "$NODE_EXTRA_CA_CERTS" "$root/root/certificates.pem"
    echo 'cafile=/root/certificates.pem' >>"$root/root/.npmrc"
  fi
}

make_root "${3:-bookworm}"
copy_node
copy_commit
cp "$tarball" "$root/root/conche.tgz"

echo '== With no compiler, the prebuilt package works, and a git install says what it lacks'
in_root 'for tool in cc c++ make python3; do if command -v $tool; then exit 1; fi; done'
in_root '/conche/scripts/package/check-install.sh bare /root/conche.tgz'
in_root '! /conche/scripts/package/check-install.sh git 2>&1' | grep 'apt-get install g++ make'

echo '== A clone sets itself up'
in_root 'cd /conche && npm start'
in_root 'cd /conche && npm test'

echo '== The prebuilt package works with the Octave and TypeScript that are there now'
in_root '/conche/scripts/package/check-install.sh tarball /root/conche.tgz'
