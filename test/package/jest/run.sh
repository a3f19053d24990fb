#!/usr/bin/env bash
# Runs the specs beside this file under the Jest of the current folder, in each way that people run it.
set -euo pipefail
cp "$(dirname "$0")"/*.spec.* "$(dirname "$0")/tsconfig.json" .

for environment in node jsdom; do
  jest --env="$environment" commonjs.spec.js
  jest --env="$environment" --preset=ts-jest typescript.spec.ts
  NODE_OPTIONS=--experimental-vm-modules jest --env="$environment" --testMatch='**/module.spec.mjs'
done
