import assert from 'node:assert/strict';
import { test } from 'node:test';
import { failuresOf } from '../pipeline/support.ts';
import { failed, verdicts } from './support.ts';

verdicts('simple-validator', [
  [['required'], ['0'], [undefined, ' ']],
  [['email'], ['a@b.example'], [undefined, '']],
  [['max_length(2)'], [undefined, 'éé'], ['abc']],
  [['alpha'], ['Zoë'], ['Зоя', 'a b', '']],
  [['alpha_numeric'], ['Zoë1'], ['a_1']],
  [['integer'], ['12'], ['1.2']],
  [['float'], ['3', '1.2'], ['a']],
  [['equals(y)'], ['y'], ['a'], { y: 'a' }],
  [['equals(:y)'], ['a'], ['y', ':y'], { y: 'a' }],
  [['equals(1)'], [1, '1'], ['1.0']],
  [['min_length(:least)'], ['abc'], ['ab'], { least: 3 }],
  [['min_length(:absent)'], [], ['abc']],
]);

test('simple-validator reports every failure', () => {
  assert.deepEqual(failed('simple-validator', { x: ['required', 'alpha'] }, {}), ['x:required', 'x:alpha']);
});

test("a custom rule gets other fields' values among its parameters", () => {
  const custom = {
    validators: { sum: { test: (value, parts) => Number(value) === Number(parts[0]) + Number(parts[1]) } },
  };
  const definition = { dialect: 'simple-validator', custom, rules: { total: ['sum(:net,2)'] } };
  assert.deepEqual(failuresOf(definition, { total: '7', net: '5' }), []);
  assert.deepEqual(failuresOf(definition, { total: '7', net: '4' }), ['total:sum']);
});
