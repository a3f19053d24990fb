import assert from 'node:assert/strict';
import { test } from 'node:test';
import { dataOf, failuresOf } from '../pipeline/support.ts';
import { failed, fileOfSize, lookupIn, verdicts, waitingVerdicts } from './support.ts';

verdicts('codeigniter', [
  ['required', ['0'], [undefined, '', ' ']],
  ['min_length[2]', [undefined, '', 'éé'], ['é']],
  ['max_length[2]|trim', [' ab '], ['abc']],
  ['matches[y]', ['a'], ['', undefined, 'A'], { y: 'a' }],
  ['matches[y]', [''], ['a'], { y: '' }],
  ['differs[y]', ['b'], ['a'], { y: 'a' }],
  ['regex_match[/^[ab]|c$/]', ['a', 'c'], ['d']],
  ['in_list[a,b]', ['b'], ['B']],
  ['alpha', ['Oak'], ['Zoë']],
  ['alpha_numeric', ['a1'], ['é1']],
  ['alpha_dash', ['a-1_'], ['é']],
  ['alpha_numeric_spaces', ['a 1'], ['a-1']],
  ['numeric', ['-1.5', '.5'], ['1e3', ' 1']],
  ['integer', ['+007'], ['1.0']],
  ['decimal', ['+1.50'], ['1']],
  ['is_natural', ['0', '007'], ['-1']],
  ['is_natural_no_zero', ['007'], ['000']],
  ['is_numeric_no_zero', ['-0.5'], ['0.0']],
  ['greater_than_equal_to[2]|less_than_equal_to[3]', ['2', '3'], ['1.9', '3.1']],
  ['valid_base64', ['b2Fr'], ['b2F']],
  ['valid_ip[ipv6]', ['::1'], ['192.0.2.1']],
  [[{ min_value: 2, max_value: 3 }], ['2'], ['4']],
  [[{ exact_value: 2 }], ['2.0'], ['22']],
  [[{ regex: '/^a{1,2}$/' }], ['aa'], ['aaa']],
  [['valid_date'], [{ year: 2032, month: '2', day: '29' }], [{ year: 2031, month: 2, day: 29 }, '2031-01-01']],
]);

waitingVerdicts(
  'codeigniter',
  [
    ['is_unique[users.mail]', ['b'], ['a']],
    [['is_captcha'], ['7'], ['8', undefined]],
    [[{ required_file: 'x' }], [fileOfSize(1)], [undefined, 'a.png']],
  ],
  { lookup: lookupIn({ users: [{ mail: 'a' }] }), captcha: (answer) => answer === '7' },
);

test('codeigniter stops at the first failure, and an empty field fails as required', () => {
  assert.deepEqual(failed('codeigniter', { x: 'alpha|min_length[3]' }, { x: '1' }), ['x:alpha']);
  assert.deepEqual(failed('codeigniter', { x: 'alpha|required' }, { x: '' }), ['x:required']);
});

test('a PHP function among the rules runs where it is written', () => {
  const definition = { dialect: 'codeigniter', rules: { x: 'strtoupper|max_length[1]|MD5' } };
  assert.deepEqual(dataOf(definition, { x: 'a' }), { x: '7fc56270e7a70fa81a5935b72eacbe29' });
  assert.deepEqual(failuresOf(definition, { x: 'ab' }), ['x:max_length']);
});

test('callback_x is the custom rule x, in either notation', () => {
  const custom = { validators: { _ends: { test: (value, ends) => ends.some((end) => value.endsWith(end)) } } };
  for (const x of ['callback__ends[a,b]', [{ callback__ends: 'b' }], [{ callback__ends: ['a', 'b'] }]]) {
    const definition = { dialect: 'codeigniter', custom, rules: { x } };
    assert.deepEqual(failuresOf(definition, { x: 'cab' }), []);
    assert.deepEqual(failuresOf(definition, { x: 'abc' }), ['x:callback__ends']);
  }
});
