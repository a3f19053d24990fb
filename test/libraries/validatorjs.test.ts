import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';

const define = (rules) => defineForm({ dialect: 'laravel', faithful: true, rules });

for (const [nested, key] of [
  [{ age: 'integer|min:18' }, 'age'],
  [{ email: 'required|email' }, 'email'],
  [{ nick: ['required', { in: ['io'] }] }, 'nick'],
  [{ school: { town: 'string' } }, 'school'],
]) {
  test(`nested rules ask for dotted keys: ${JSON.stringify(nested)}`, () => {
    const message = new RegExp(`use a dotted key, as in "crew\\.${key}"`);
    assert.throws(() => define({ crew: nested }), { name: 'DefinitionError', field: 'crew', message });
  });
}

test('nested rules that compile, because the member has the name of a rule, get a warning', () => {
  const [warning, ...others] = define({ scan: { extension: 'required' }, kind: { in: 'email' } }).warnings;
  assert.deepEqual([warning.field, warning.rule, others], ['scan', 'extension', []]);
  assert.match(warning.message, /use a dotted key, as in "scan\.extension"/);
});
