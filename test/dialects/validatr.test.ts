import assert from 'node:assert/strict';
import { test } from 'node:test';
import { failed, refusals, verdicts } from './support.ts';

verdicts('validatr', [
  ['required', ['0'], [undefined, null, ' ', []]],
  ['email', [undefined], ['', null]],
  ['min:2|max:3', ['éé', '999'], ['9', 'abcd']],
  ['alpha', ['Зоя'], ['a b']],
  ['alnum', ['Зоя1'], ['a_1']],
  ['alnumWith:,-]', ['é,1-]'], ['a.']],
  ['bool', ['on', '1', '0'], ['', 'maybe']],
  ['equal:Été', ['éTÉ'], ['Ete']],
  ['equal:Oak:[s]', ['Oak'], ['oak']],
  ['equal:9:30', ['9:30'], ['9']],
  ['notEqual:Oak', ['Ash'], ['OAK']],
  ['notEqual:Oak:[strict]', ['OAK'], ['Oak']],
  ['in:oak,ash', ['ASH'], ['elm']],
  ['in:oak,ash:[s]', ['ash'], ['ASH', '[s]']],
  ['in:9:30,10:00', ['9:30'], ['9']],
  [[{ in: ['oak', 'ash'] }], ['ASH'], ['oak:ash']],
  ['notIn:oak,ash', ['elm'], ['ASH']],
  ['notIn:oak,ash:[s]', ['ASH'], ['ash']],
]);

refusals('validatr', [
  ['equal', /expected a value/],
  ['notIn:[s]', /rule "notIn"/],
]);

test('validatr reports every failure', () => {
  assert.deepEqual(failed('validatr', { x: 'required|min:2|email' }, { x: '' }), ['x:required', 'x:min', 'x:email']);
});
