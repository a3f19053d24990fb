import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';

const OPTIONS =
  '--ignoreConfig --noEmit --strict --skipLibCheck --allowImportingTsExtensions --module nodenext --types node --lib es2024';

test("each framework's handler gets the type of the form's data", () => {
  const command = ['node_modules/typescript/bin/tsc', ...OPTIONS.split(' '), 'test/http/typed-routes.ts'];
  const { status, stdout } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  assert.deepEqual([stdout, status], ['', 0]);
});
