import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run } from '../pipeline/support.ts';

/** The rules of `pet_name`, its value, the messages, and what its error then says. */
type Case = [rules: unknown, value: unknown, messages: object, expected: string];

const CASES: Record<string, Case[]> = {
  gump: [
    ['between_len,2;3', 'a', { between_len: '{field} {param[0]}-{param[1]} ({param})' }, 'Pet Name 2-3 (2, 3)'],
    ['alpha', '1', { alpha: 'all', pet_name: { alpha: 'mine' } }, 'mine'],
    ['valid_email', '1', { 'pet_name.email': 'by alias' }, 'by alias'],
    ['equalsfield,other', 'a', { equalsfield: 'not {param}' }, 'not The other'],
    ['alpha', '1', { alpha: ':attribute %s {nothing}' }, ':attribute %s {nothing}'],
  ],
  laravel: [
    ['required', '', { required: ':attribute, :Attribute, :ATTRIBUTE' }, 'pet name, Pet name, PET NAME'],
    ['required', '', { required: 'all', 'pet_name.required': 'mine' }, 'mine'],
    ['alpha_dash', '!', { alpha_dash: 'all', pet_name_alpha_dash: 'early' }, 'early'],
    ['required', '', { required: 'all', other_required: 'theirs' }, 'all'],
    ['max:1', 'ab', { 'max.numeric': 'number', 'max.string': ':max letter', max: 'any' }, '1 letter'],
    ['integer|max:1', '5', { max: { numeric: ':input is over :max', string: 'text' } }, '5 is over 1'],
    ['array|min:2', ['a'], { 'pet_name.min.array': ':min items' }, '2 items'],
    ['between:2,3', 'a', { between: ':min to :max' }, '2 to 3'],
    ['size:2', 'a', { size: ':size' }, '2'],
    ['in:a,b', 'c', { in: ':values' }, 'a, b'],
    ['same:other', 'a', { same: ':other' }, 'The other'],
    ['required_if:other,z', '', { required_if: ':other is :value' }, 'The other is z'],
    ['required_with:other', '', { required_with: ':values' }, 'The other'],
    ['after:2031-01-01', '2030-01-01', { after: ':date' }, '2031-01-01'],
    ['date_format:H:i', 'a', { date_format: ':format' }, 'H:i'],
    ['digits:3', '1', { digits: ':digits' }, '3'],
    ['decimal:1,2', '1', { decimal: ':decimal' }, '1-2'],
  ],
  aplus: [
    ['between:2,3', '9', { between: '{field} {0} {1}' }, 'pet_name 2 3'],
    ['in:a,b', 'c', { in: '{args}' }, 'a, b'],
    ['equals:other', 'a', { pet_name: { equals: '{0}' } }, 'The other'],
  ],
  mako: [
    ['between:2,3', '9', { between: '%s %s %d 100%%' }, 'pet name 2 3 100%'],
    [['between(2,3)'], '9', { pet_name: { between: '%3$s %1$s' } }, '3 pet name'],
    ['before:Y,2000', '2031', { before: '%2$s %3$s' }, 'Y 2000'],
  ],
  jetfire: [
    ['alpha', '1', { alpha: 'all', 'alpha:pet_name': 'my :field' }, 'my pet_name'],
    ['length:<2', 'ab', { length: 'all', 'length:other': 'theirs' }, 'all'],
  ],
  'simple-validator': [
    [['min_length(2)'], 'a', { min_length: ':attribute :params(0)' }, 'pet_name 2'],
    [['equals(:other)'], 'a', { equals: 'all', 'pet_name.equals': ':params(0)' }, 'The other'],
  ],
  validatr: [
    ['min:2', 'a', { pet_name: { min: 'at least :value' } }, 'at least 2'],
    ['equal:Rex:[s]', 'a', { pet_name: { equal: ':value' } }, 'Rex'],
  ],
  codeigniter: [
    ['min_length[2]', 'a', { min_length: '%s needs %s' }, 'pet_name needs 2'],
    [{ label: 'name', rules: [{ matches: 'other' }] }, 'a', { matches: '%s, %s' }, 'name, The other'],
  ],
};

function messageOf(dialect: string, rules: unknown, value: unknown, messages: object): string | undefined {
  const definition = { dialect, messages, labels: { other: 'The other' }, rules: { pet_name: rules } };
  return run(definition, { pet_name: value, other: 'z' }).errors.first();
}

for (const [dialect, cases] of Object.entries(CASES)) {
  for (const [rules, value, messages, expected] of cases) {
    test(`${dialect}: ${JSON.stringify(messages)}`, () => {
      assert.equal(messageOf(dialect, rules, value, messages), expected);
    });
  }

  test(`${dialect} has one message for an empty value, and another for an invalid one`, () => {
    const messages = { empty: 'Type something.', 'pet_name.invalid': 'Letters, please.' };
    assert.equal(messageOf(dialect, ['required', 'alpha'], '', messages), 'Type something.');
    assert.equal(messageOf(dialect, ['required', 'alpha'], '1', messages), 'Letters, please.');
  });
}
