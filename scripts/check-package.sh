#!/usr/bin/env bash
# Installs the package as a user would, from a packed tarball and from a git URL, and uses it in each place.
# The tarball is made from the working tree, and the git URL gives the last commit.
set -euo pipefail
cd "$(dirname "$0")/.."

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

# Checks one file of the consumer under both compilers, with the package's declarations checked too.
type_check() {
  for compiler in typescript typescript5; do
    echo "$1 under $compiler"
    node "$repository/node_modules/$compiler/bin/tsc" --noEmit --strict --skipLibCheck false \
      --target es2023 --module nodenext --lib es2023,dom,dom.iterable "$@"
  done
}

use_package() (
  local name=$1 source=$2
  echo "== Installing from the $name"
  mkdir "$folder/$name"
  cd "$folder/$name"
  echo '{ "private": true }' >package.json
  npm install --no-audit --no-fund --loglevel=error "$source"

  echo "== The README's first example"
  awk '/^```js$/ { inside = 1; next } inside && /^```/ { exit } inside' "$repository/README.md" >readme.mjs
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

  echo '== Types'
  cp "$repository"/test/package/consumer/*.mts .
  type_check library.mts
  # Only gump-ts/http mentions Node's types, which a server has anyway.
  npm install --no-audit --no-fund --loglevel=error @types/node@20
  type_check server.mts --types node
)

npm pack --loglevel=error --pack-destination "$folder" >/dev/null
use_package tarball "$folder"/gump-ts-*.tgz
use_package repository "git+file://$repository#$(git rev-parse HEAD)"
echo 'The package works from both.'
