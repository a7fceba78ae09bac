#!/usr/bin/env bash
# Installs Conche as a user would, into an empty folder with a space in its path, and uses it there.
# Usage: check-install.sh tarball [FILE.tgz] | bare FILE.tgz | git     (Linux only)
# "bare" is "tarball" for a system without TypeScript and Octave. "git" installs the last commit.
set -euo pipefail
clone=$(cd "$(dirname "$0")/../.." && pwd)
# npx must use what was installed, and never fetch a package of that name.
export npm_config_yes=false npm_config_audit=false npm_config_fund=false
mode=${1:?Say tarball, bare or git}
tarball=${2:+$(realpath "$2")}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
project="$scratch/my project"
mkdir "$project"
cp "$clone"/test/install/* "$project"
echo '{ "private": true }' >"$project/package.json"

expect() {
  if [ "$3" != "$2" ]; then
    printf '%s gave\n%s\ninstead of\n%s\n' "$1" "$3" "$2" >&2
    exit 1
  fi
  echo "$mode: $1 works"
}

if [ "$mode" != git ]; then
  if [ -z "$tarball" ]; then
    tarball=$scratch/$(cd "$clone" && npm pack --silent --pack-destination "$scratch")
  fi
  bytes=$(stat --format %s "$tarball")
  echo "tarball: $bytes bytes"
  [ "$bytes" -le 25000000 ] || { echo 'That is more than 25 MB.' >&2 && exit 1; }
  cd "$project"
  npm install --ignore-scripts "$tarball"
  ls node_modules/conche/{LICENSE,binding.gyp,prebuilds/*/licences/README.txt} >/dev/null
else
  cd "$project"
  npm install "git+file://$clone"
fi

basis=$'x - y\ny^2 - 1/2'
expect import "$basis" "$(node use-import.mjs)"
expect require "$basis" "$(node use-require.cjs)"
expect 'the command line' "$basis" "$(echo 'x^2 + y^2 = 1, x = y' | npx conche gb -)"
npx conche doctor

if [ "$mode" != git ]; then
  # Every mathematical library in the process has to come from the package.
  libraries=$(node use-import.mjs --libraries)
  echo "$libraries"
  grep -q '/prebuilds/.*libconche-flint' <<<"$libraries"
  expect 'bundling' '' "$(grep -v "^$project/node_modules/conche/prebuilds/" <<<"$libraries" || true)"
fi
[ "$mode" != bare ] || exit 0

"$clone/node_modules/.bin/tsc" --strict --noUncheckedIndexedAccess --exactOptionalPropertyTypes \
  --module nodenext --target es2023 use-types.mts
expect 'strict TypeScript' "$basis" "$(node use-types.mjs)"

export XDG_CONFIG_HOME=$scratch
expect Octave "$basis" "$(octave --no-gui --norc --quiet --path "$(npx conche toolbox-path)" use_toolbox.m)"
