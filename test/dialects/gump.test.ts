import assert from 'node:assert/strict';
import { test } from 'node:test';
import { failed, refusals, verdicts } from './support.ts';

verdicts('gump', [
  ['required', ['a', ' ', 0, '0', false, ['a']], [undefined, null, '', [], ['a', '']]],
  ['valid_email', [undefined, null, '', []], [' ', 0, false]],
  ['alpha', [['ab', 'cd'], { a: 'ef' }], [['ab', '1'], { a: '1' }]],
  ['alpha_dash', ['a-b_c'], ['a1']],
  ['alpha_space', ['a b'], ['a 1']],
  ['contains,s m', ['s', ' M '], ['s m', 'l']],
  [[{ between_len: '2;3' }], ['ab'], ['abcd']],
  [[{ regex: '/^a;b|c$/' }], ['a;b', 'c'], ['a']],
  [[{ contains: ['a;b', 'c d'] }], ['a;b', 'c d'], ['a', 'c']],
  ['required_if,state;live', ['a'], [''], { state: 'live' }],
]);

verdicts('gump1', [
  ['alpha_dash', ['a-1_'], ['a 1']],
  ['alpha_space', ['a 1'], ['a-1']],
  ['containsList,oak,red ash', ['oak', 'Red Ash'], ['red', 'oak,red ash']],
  ['doesNotcontainList,oak,ash', ['elm'], ['ash']],
  ['contains_list,a,b;c', ['a,b', 'c'], ['a']],
  [[{ containsList: ['oak', 'ash'] }], ['ash'], ['elm']],
]);

refusals('gump', [
  ['max_len,many', /field "x", rule "max_len"/],
  ['max_lenn,3', /Did you mean "max_len"/],
  ['max_len:3', /check the option "dialect"/],
  ['regex,/(a/', /cannot use the pattern/],
]);

test('gump stops at the first failure, and runs every rule of a required field', () => {
  assert.deepEqual(failed('gump', { x: 'alpha|min_len,5' }, { x: '1' }), ['x:alpha']);
  assert.deepEqual(failed('gump', { x: 'alpha|required' }, { x: '' }), ['x:alpha']);
});

test('gump wants rows under a required wildcard, unless the list has rules of its own', () => {
  assert.deepEqual(failed('gump', { 'rows.*.n': 'required' }, {}), ['rows.*.n:required']);
  assert.deepEqual(failed('gump', { rows: 'array', 'rows.*.n': 'required' }, {}), []);
});
