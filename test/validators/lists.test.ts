import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { cases } from './cases.ts';

cases('valid_array_size_greater,2', { valid: [[1, 2], { a: 1, b: 2 }, []], invalid: [[[1, 2]], 'ab'] });
cases('valid_array_size_lesser,1', { valid: [[1]], invalid: [[1, 2], 'a'], says: /at most 1 item\./ });
cases('valid_array_size_equal,2', { valid: [[null, '']], invalid: [[1], [1, 2, 3], 2] });
cases('contains_all,read;1', { valid: [['x', 1, 'read'], { a: '1.0', b: 'read' }], invalid: [['read'], 'read'] });
cases('doesnt_contain,root;0', { valid: [['Root', ['root']]], invalid: [['a', 'root'], [0], 'a'] });
cases('required_array_keys,x;y', { valid: [{ x: null, y: 1, z: 1 }], invalid: [{ x: 1 }, ['x', 'y']] });
cases('in_array_keys,x;toString', { valid: [{ x: null }], invalid: [{ y: 1 }, 'x'] });
cases('distinct', {
  valid: [['a', 'A'], [[1], [1]], 'aa'],
  invalid: [
    ['a', 'b', 'a'],
    [20, '2e1'],
  ],
});
cases('distinct,strict', { valid: [[1, '1']], invalid: [[1, 1]] });
cases('distinct,ignore_case', { valid: [['a', 'b']], invalid: [['Ä', 'ä']] });

test('distinct under a wildcard fails every repeat, across all the rows', () => {
  const form = defineForm({ rules: { 'teams.*.players.*': 'distinct' } });
  const { errors } = form.run({ teams: [{ players: ['ann', 'bo'] }, { players: ['cy', 'ann'] }] });
  assert.deepEqual(Object.keys(errors.byField()), ['teams.0.players.0', 'teams.1.players.1']);
});
