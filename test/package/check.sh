#!/usr/bin/env bash
# Installs the package outside the checkout, from `npm pack` and from a git URL of the last commit,
# and uses each as the manual says: the app, the commands, and the library with its types.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

check_install() {
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  cp "$root"/test/package/{use.ts,serve.js} .
  echo '{ "private": true, "type": "module" }' >package.json
  npm install --no-audit --no-fund --loglevel=error "$2"

  node serve.js
  npx --no quietsky example epfd >study.json
  npx --no quietsky run study.json --quiet >result.json
  node "$root/node_modules/typescript/bin/tsc" --strict --module nodenext --target es2023 use.ts
  node use.js | diff - <(node -p 'require("./result.json").verdict.text')
  echo "The package works when installed from $1."
}

cd "$root"
npm pack --loglevel=error --pack-destination "$scratch" >/dev/null
check_install tarball "$scratch"/quietsky-*.tgz
check_install git "git+file://$root#$(git -C "$root" rev-parse HEAD)"
