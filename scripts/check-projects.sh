#!/usr/bin/env bash
# Runs `npm test` in each project that uses the package, with the packed tarball installed as a user would have it.
# A project is a folder of examples/ or test/package/ with a package.json and a lockfile. Arguments name the ones to run.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/offline.sh

projects=("$@")
if ((${#projects[@]} == 0)); then
  for manifest in {examples,test/package}/*/package.json; do projects+=("$(dirname "$manifest")"); done
fi

folder="$(mktemp -d)"
trap 'rm -rf "$folder"' EXIT
npm pack --loglevel=error --pack-destination "$folder" >/dev/null
# Outside the repository, nothing resolves to its node_modules. A project may still read its neighbours' files.
tar --create --exclude=node_modules --exclude=.next examples scripts test/package | tar --extract --directory="$folder"

failed=()
for project in "${projects[@]}"; do
  echo "== $project, on Node $(node --version)"
  (
    cd "$folder/$project" &&
      npm ci --ignore-scripts --loglevel=error &&
      npm install --no-save --ignore-scripts --loglevel=error "$folder"/gump-ts-*.tgz &&
      npm test
  ) || failed+=("$project")
done
((${#failed[@]} == 0)) || { echo "Failed: ${failed[*]}" >&2 && exit 1; }
echo 'Every project passes.'
