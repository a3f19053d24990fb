#!/usr/bin/env bash
# Builds the package, installs the peers, and runs the benchmark on the build.
set -euo pipefail
cd "$(dirname "$0")/.."

npm run --silent build
[ -d bench/node_modules ] || npm ci --prefix bench
node bench/run.mjs "$@"
