import assert from 'node:assert/strict';
import { test } from 'node:test';
import { camelCase } from '../../src/core/names.ts';
import { filters } from '../../src/filters/catalogue.ts';
import { defineForm, field } from '../../src/index.ts';
import { rules } from '../../src/validators/catalogue.ts';
import { dataOf, failures, failuresOf, run } from '../pipeline/support.ts';

const failed = (spec, a, more?) => failuresOf({ rules: { a: spec }, ...more }, { a });

test('an array holds strings, keyed rules, patterns and functions', () => {
  const spec = ['regex,/^(a|b)/', { between_len: [2, 3] }, /c$/g, (value) => value !== 'bc'];
  const all = ['ac', 'ac', 'x', 'a', 'ab', 'bc'].map((a) => failed(spec, a).join());
  assert.deepEqual(all, ['', '', 'a:regex', 'a:between_len', 'a:regex', 'a:custom']);
  assert.deepEqual(failed({ required: true, max_len: 1 }, 'ab'), ['a:max_len']);
  assert.deepEqual(failed([{ is_taken: () => false }], 'x'), ['a:is_taken']);
});

test('a name may be spelt in any case, and is reported as written', () => {
  assert.deepEqual(failed('Required|minLen,3', 'ab'), ['a:minLen']);
  assert.deepEqual(
    [dataOf({ rules: { a: 'lower_case' } }, { a: 'X' }), failed('lowercase', 'X')],
    [{ a: 'x' }, ['a:lowercase']],
  );
});

test('a rule takes options', () => {
  const { errors } = run(
    { rules: { a: [{ rule: /^x/, name: 'prefixed', message: '{field} needs an x.' }] } },
    { a: 'y' },
  );
  assert.deepEqual(errors.byRule(), { a: { prefixed: 'A needs an x.' } });
  assert.deepEqual(failed([{ rule: 'alpha', stopOnFail: true }, 'min_len,3'], '1', { bail: false }), ['a:alpha']);
  assert.deepEqual(failed([{ rule: 'email', allowEmpty: true }], '', { dialect: 'aplus' }), []);
  assert.deepEqual(failed([{ rule: 'required|integer', when: () => false }], 'x'), []);
});

test('functions get the field, the form and the context', () => {
  let seen: unknown;
  const services = { now: () => new Date() };
  const spy = (_, context) => {
    seen = context;
    return true;
  };
  defineForm({ rules: { 'a.*': ['trim', spy] }, services }).run({ a: [' x '] }, { context: 7 });
  assert.deepEqual(seen, { field: 'a.0', path: ['a', 0], values: { a: ['x'] }, services, context: 7 });
});

test("a form's custom rules and filters shadow the built-in ones, for it alone", () => {
  const custom = {
    validators: {
      alpha: {
        test: (value, [size]) => value?.length === Number(size),
        params: ['size'],
        message: '{field} needs {size}.',
        implicit: true,
      },
    },
    filters: { trim: (value, [mark]) => value + mark },
  };
  assert.deepEqual(dataOf({ rules: { a: 'alpha,2' }, filters: { a: 'trim,!' }, custom }, { a: '1' }), { a: '1!' });
  assert.deepEqual(run({ rules: { a: 'alpha,2' }, custom }, {}).errors.all(), ['A needs 2.']);
  assert.deepEqual(failed('alpha', '1!'), ['a:alpha']);
});

test('a form is a rule, with its own dialect, labels and messages', () => {
  const address = defineForm({
    dialect: 'laravel',
    rules: { zip: 'required|digits:5', floor: 'integer' },
    labels: { zip: 'Postcode' },
    messages: { digits: ':attribute: :digits digits' },
  });
  const definition = { rules: { 'homes.*': [address], work: [address] } };
  assert.deepEqual(dataOf(definition, { homes: [{ zip: '01234', floor: '2', x: 1 }], work: '' }), {
    homes: [{ zip: '01234', floor: 2 }],
    work: null,
  });
  const result = run(definition, { homes: [{ zip: '1' }], work: 'x' });
  assert.deepEqual(
    [failures(result), result.errors.first()],
    [['homes.0.zip:digits', 'work:object'], 'Postcode: 5 digits'],
  );
  assert.deepEqual(failuresOf(definition, { work: {} }), ['work.zip:required']);
});

test('the builder makes the same rules, and never changes a chain', () => {
  const base = field().trim().required();
  assert.deepEqual(failed(base.maxLen(3), ' abcd '), ['a:max_len']);
  assert.deepEqual(failed(base, 'abcd'), []);
  assert.deepEqual(failed([...base.in(['x;y', 'z']).use((value) => value === 'z')], 'x;y'), ['a:custom']);
  assert.deepEqual(dataOf({ rules: { a: field().default([]).list() } }, {}), { a: [] });
});

test('the builder has a method for every name in the catalogue', () => {
  const names = [
    ...Object.keys(filters),
    ...Object.entries(rules).flatMap(([name, rule]) => [name, ...(rule.aliases ?? [])]),
  ];
  assert.deepEqual(
    names.filter((name) => typeof field()[camelCase(name)] !== 'function'),
    [],
  );
});
