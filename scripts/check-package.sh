#!/usr/bin/env bash
# Installs the package as a user would, from a packed tarball and from a git URL, and uses it in each place.
# The tarball is made from the working tree, and the git URL gives the last commit.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/offline.sh

repository=$PWD
folder="$(mktemp -d)"
trap 'rm -rf "$folder"' EXIT

# Runs a command, and fails unless it succeeds and prints something.
prints() {
  local output
  output="$("$@")"
  [[ -n $output ]] || { echo "Nothing was printed by: $*" >&2 && exit 1; }
  echo "$output"
}

# A compiler, a module format and a resolution. TypeScript 7 has no node10.
SETUPS=(
  'typescript nodenext nodenext'
  'typescript preserve bundler'
  'typescript5 node16 node16'
  'typescript5 esnext bundler'
  'typescript5 commonjs node10'
)

# Checks files of the consumer in each setup, with the package's declarations checked too.
type_check() {
  local setup compiler module resolution
  for setup in "${SETUPS[@]}"; do
    read -r compiler module resolution <<<"$setup"
    echo "$* under $setup"
    node "$repository/node_modules/$compiler/bin/tsc" --noEmit --strict --skipLibCheck false \
      --target es2023 --lib es2023,dom,dom.iterable --module "$module" --moduleResolution "$resolution" "$@"
  done
}

use_package() (
  local name=$1 source=$2
  echo "== Installing from the $name"
  mkdir "$folder/$name"
  cd "$folder/$name"
  echo '{ "private": true }' >package.json
  npm install --loglevel=error "$source"

  echo "== The README's first example"
  awk '/^```ts$/ { inside = 1; next } inside && /^```/ { exit } inside' "$repository/README.md" >readme.mjs
  prints node readme.mjs

  echo '== require()'
  prints node -e "
    const form = require('gump-ts').defineForm({ rules: { name: 'required' } });
    assert.match(require('gump-ts/html').renderForm(form), /name=\"name\"/);
    require('gump-ts/http').createService({ form });
    assert.equal(typeof require('gump-ts/sql').sqlLookup, 'function');
    assert.equal(form.run({}).errors.constructor.name, 'ErrorBag');
    console.log(form.parse({ name: '<b>Ada</b>' }));"

  echo '== The command'
  cp -R "$repository/examples" .
  prints npx --no -- gump --version
  prints npx --no -- gump run examples/forms/post.json examples/inputs/untidy-post.json

  echo '== The manual and the licence notices'
  test -s node_modules/gump-ts/docs/forms.md
  grep '^sanitize-html ' node_modules/gump-ts/dist/standalone/NOTICES.txt
)

check_types() (
  echo '== Types'
  cd "$folder/tarball"
  cp "$repository"/test/package/consumer/* .
  type_check library.mts common.cts
  # Only gump-ts/http mentions Node's types, which a server has anyway.
  npm install --loglevel=error @types/node@20
  type_check server.mts common-server.cts --types node
)

npm pack --loglevel=error --pack-destination "$folder" >/dev/null
use_package tarball "$folder"/gump-ts-*.tgz
check_types
use_package repository "git+file://$repository#$(git rev-parse HEAD)"
echo 'The package works from both.'
