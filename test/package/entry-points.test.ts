import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { MANIFEST_FIELDS } from '../../scripts/entry-points.mjs';

test('package.json follows the table of entry points (npm run entry-points)', () => {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  // As text, because the order of conditions matters.
  for (const [field, value] of Object.entries(MANIFEST_FIELDS)) {
    assert.equal(JSON.stringify(manifest[field], null, 2), JSON.stringify(value, null, 2));
  }
});
