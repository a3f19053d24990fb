import assert from 'node:assert/strict';
import { test } from 'node:test';
import { failuresOf } from '../pipeline/support.ts';
import { dns, failed, lookupIn, verdicts, waitingVerdicts } from './support.ts';

verdicts('mako', [
  ['required', [' ', '0', ['']], [undefined, null, '', []]],
  ['email', [undefined, null, '', []], [' ']],
  ['less_than:3', ['2.9'], ['3']],
  ['less_than_or_equal_to:3', ['3'], ['3.5']],
  ['greater_than:3', ['3.5'], ['3']],
  ['greater_than_or_equal_to:3', ['3'], ['2.9']],
  ...['between:2,4', ['between:[2,4]'], ['between(2,4)']].map((rules) => [rules, ['2', '4'], ['4.5', 'abc']]),
  ...['match:y', ['match:"y"'], ['match("y")']].map((rules) => [rules, ['1'], [1, '01'], { y: '1' }]),
  ['different:y', [1], ['1'], { y: '1' }],
  ['integer', ['0', '-12'], ['+1', '01', ' 1']],
  ['natural', ['0', '10'], ['01', '-1', '+1']],
  ['natural_non_zero', ['10'], ['0', '01']],
  ['float', ['0.5', '-10.05'], ['3', '.5', '5.', '+1.5', '01.5']],
  ['alpha', ['Oak'], ['Zoë']],
  ['alpha_unicode', ['Zoë'], ['Zoë1']],
  ['alphanumeric', ['a1'], ['é1']],
  ['alphanumeric_unicode', ['é1'], ['é_1']],
  ['alpha_dash', ['a-1_'], ['é-1']],
  ['alpha_dash_unicode', ['é-1_'], ['é 1']],
  ['uuid', ['12345678-1234-0234-1234-123456789abc'], ['12345678']],
  [['in([1,2])'], ['1', 2], ['3']],
  [['not_in:[["a"]]'], ['A'], ['a']],
  ['date:d.m.Y', ['28.02.2031'], ['30.02.2031']],
  ['before:d/m/Y,03/05/2031', ['02/05/2031'], ['03/05/2031', '01/06/2031', '2031-01-01']],
  [['after("H:i","09:00")'], ['09:01'], ['09:00', 'noon']],
]);

waitingVerdicts(
  'mako',
  [
    ['email_domain', ['a@known.example'], ['a@other.example']],
    [['unique:["users","mail"]'], ['b'], ['a']],
    [['exists("users","mail")'], ['a'], ['b']],
    ['token', ['t-false'], ['t-true', undefined]],
    ['one_time_token', ['t-true'], ['t-false', undefined]],
  ],
  {
    dns,
    lookup: lookupIn({ users: [{ mail: 'a' }] }),
    tokens: { issue: () => 't', verify: (token, { once }) => token === `t-${once}` },
  },
);

test('in a required field every rule runs, up to the first failure', () => {
  assert.deepEqual(failed('mako', { x: 'alpha|required' }, {}), ['x:alpha']);
});

test('every rule of * reaches each field of the data or the rules, ahead of its own', () => {
  const rules = { a: 'email', b: 'email', '*': 'required|max_length:2' };
  const input = { a: 'abc', c: 'abc' };
  const expected = ['a:max_length', 'b:required', 'c:max_length'];
  assert.deepEqual(failed('mako', rules, input), expected);
  assert.deepEqual(failuresOf({ dialect: 'mako', rules }, input), expected);
});

test("a package's rule is found in each notation", () => {
  const custom = { validators: { 'shop::sku': { test: (value, [size]) => value.length === Number(size) } } };
  for (const x of ['shop::sku:3', ['shop::sku:[3]'], ['shop::sku(3)']]) {
    const definition = { dialect: 'mako', custom, rules: { x } };
    assert.deepEqual(failuresOf(definition, { x: 'abc' }), []);
    assert.deepEqual(failuresOf(definition, { x: 'ab' }), ['x:shop::sku']);
  }
});
