import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DefinitionError, defineForm } from '../../src/index.ts';

for (const [definition, message] of [
  [{ rules: { a: 'requird' } }, /field "a", rule "requird": there is no such rule\. Did you mean "required"\?/],
  [{ rules: { a: 'max:5' } }, /Did you mean "max"\? If it has parameters, check the option "dialect"/],
  [{ rules: { a: 'max_len,abc' } }, /field "a", rule "max_len": expected a whole number, such as 10, but got "abc"/],
  [{ rules: { a: 'max_len' } }, /the parameter "max" is missing/],
  [{ rules: { a: 'max_len,1;2' } }, /it takes 1, but got 2/],
  [{ rules: { a: 'regex,/(/' } }, /rule "regex"/],
  [{ rules: { a: 'boolean,strct' } }, /Did you mean "strict"/],
  [{ rules: { a: 'date,Y-W' } }, /rule "date".*W/],
  [{ rules: {}, filters: { a: 'trimm' } }, /no such filter\. Did you mean "trim"/],
  [{ rules: {}, filters: { a: 'required' } }, /a rule, not a filter/],
  [{ rules: {}, filters: { a: 'eval' } }, /no such filter/],
  [{ rules: { a: 'constructor' } }, /no such rule/],
  [{ rules: { a: 7 } }, /field "a": expected a string.*got number/],
  [{ rules: { a: [['required']] } }, /a list inside a list/],
  [{ rules: { a: [{ rule: 'required', mesage: 'x' }] } }, /no option "mesage"\. Did you mean "message"/],
  [{ rules: { a: [{ rule: { rule: 'required', on: 'x' }, on: 'y' }] } }, /given twice/],
  [{ rules: { a: { rule: ['date', 'requierd'] } } }, /Did you mean "required"/],
  [{ rules: { a: { rule: ['array', 'max_len,abc'] } } }, /rule "max_len": expected a whole number/],
  [{ rules: { a: { rule: ['date', 'Y-W'] } } }, /rule "date".*W/],
  [{ rules: { a: { max_lenn: 5 } } }, /Did you mean "max_len"\?$/],
  [{ rules: { 'a.__proto__': 'required' } }, /cannot be the name of a field/],
  [{ rules: {}, filters: { '**': 'split' } }, /by name/],
  [{ rules: { a: [{ rule: 'raw', on: 'admin' }] } }, /cannot have "on" or "when"/],
  [{ rules: { a: [defineForm({ rules: {} })], 'a.b': 'required' } }, /their rules belong inside it/],
  [{ rules: { a: 'after,tomorow' } }, /neither a date nor/],
  [{ rules: { a: 'before,2030-13-01' } }, /neither a date nor/],
  [{ rules: { a: 'unique,App\\Post' } }, /name of a table/],
  [{ rules: { a: ['required|alpha'] } }, /one rule/],
  [{ rules: { '**': 'required' } }, /only in "filters"/],
  [{ rules: { 'a.b.c': '' }, limits: { depth: 2 } }, /deeper than/],
  [{ rules: { a: 'unique:{table}' }, dialect: 'aplus' }, /cannot be taken from a field/],
  [{ rules: { a: 'truncate:{size}' }, dialect: 'aplus' }, /cannot be taken from a field/],
  [{ rule: {} }, /no option "rule"\. Did you mean "rules"/],
  [{}, /needs "rules"/],
  [[], /must be an object/],
  [{ rules: {}, unknown: 'drop' }, /"strip" or "keep" or "reject"/],
  [{ rules: {}, dialect: 'larvel' }, /Did you mean "laravel"/],
  [{ rules: {}, lang: 'xx' }, /no language "xx"/],
  [{ rules: {}, timeZone: 'Mars/Olympus' }, /time zone/],
  [{ rules: {}, limits: { errors: 0 } }, /"errors" to be a whole number/],
  [{ rules: {}, services: { lookup: 'db' } }, /"lookup" to be a function/],
  [{ rules: {}, labels: { a: 1 } }, /a label must be a text/],
  [{ rules: {}, messages: { a: 1 } }, /The message "a"/],
  [{ rules: {}, custom: { validators: { mine: {} } } }, /needs a function "test"/],
  [{ rules: {}, custom: { filters: { mine: 'x' } } }, /must be a function/],
]) {
  test(`a mistake is named: ${JSON.stringify(definition)}`, () => {
    assert.throws(
      () => defineForm(definition),
      (error) => error instanceof DefinitionError && assert.match(error.message, message) === undefined,
    );
  });
}

test('the error carries the field and the rule', () => {
  assert.throws(() => defineForm({ rules: { 'a.*': 'nope' } }), {
    name: 'DefinitionError',
    field: 'a.*',
    rule: 'nope',
  });
});
