import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv } from 'ajv';
import { createForm } from '../../src/full/define-form.ts';
import type { FormDefinition } from '../../src/plan/definition.ts';
import { acceptor } from './ajv.ts';

type Options = Omit<FormDefinition, 'rules'>;
type Rules = FormDefinition['rules'][string];

const UNEXPRESSED = 'x-unexpressed-rules';

function fieldOf(rules: Rules, options: Options = {}, io: 'input' | 'output' = 'output'): Record<string, unknown> {
  const { properties } = createForm({ ...options, rules: { a: rules } }).toJsonSchema({ io });
  return (properties as Record<string, Record<string, unknown>>).a;
}

const order = createForm({
  title: 'Order',
  filters: { '**': 'trim', state: 'default,open' },
  rules: {
    name: 'required|between_len,2;5',
    email: 'required|valid_email',
    state: 'in,open;paid',
    due: 'date,Y-m-d',
    gift: 'boolean',
    lines: 'required|max_items,2',
    'lines.*.qty': 'required|integer|min_numeric,1|less_than,10',
    'address.zip': 'required|regex,/^[0-9]{5}$/',
  },
  labels: { 'lines.*.qty': 'Quantity' },
});
const ORDER = { name: 'Ada', email: 'ada@example.com', state: 'open', lines: [{ qty: 2 }], address: { zip: '01234' } };

const WRONG: object[] = [
  ...[{ name: undefined }, { name: null }, { name: 'A' }, { name: 'Adelaide' }, { name: 7 }, { email: 'ada' }],
  ...[{ state: 'lost' }, { due: '2026-02-30' }, { gift: 'maybe' }, { address: undefined }, { address: null }],
  ...[{ address: { zip: '123' } }, { lines: {} }, { lines: [{}] }, { lines: [null] }, { lines: [{ qty: 1.5 }] }],
  ...[
    { lines: [{ qty: 0 }] },
    { lines: [{ qty: 10 }] },
    { lines: [{ qty: 1 }, { qty: 1 }, { qty: 1 }] },
    { lines: [] },
  ],
];

for (const io of ['input', 'output'] as const) {
  test(`the ${io} schema of an ordinary form is tight`, () => {
    const accepts = acceptor(order.toJsonSchema({ io }));
    assert.ok(accepts(ORDER));
    assert.ok(accepts({ ...ORDER, due: null, gift: false }));
    assert.deepEqual(
      WRONG.filter((change) => accepts({ ...ORDER, ...change })),
      [],
    );
    assert.equal(accepts({ ...ORDER, stranger: 1 }), io === 'input');
    assert.equal(accepts({ ...ORDER, state: undefined }), io === 'input');
  });
}

const OUTPUTS: [Rules, Options, object][] = [
  ['required|integer|between_numeric,1;5', {}, { type: 'integer', minimum: 1, maximum: 5 }],
  ['float|greater_than,0', {}, { type: ['number', 'null'], exclusiveMinimum: 0 }],
  ['required|integer|in,1;2', {}, { type: 'integer', enum: [1, 2] }],
  ['contains,Tea;Coffee', {}, { type: ['string', 'null'], enum: ['Tea', 'Coffee', null] }],
  ['accepted', {}, { type: 'boolean', enum: [true] }],
  ['required|min_len,2|min_len,4', {}, { type: 'string', minLength: 4 }],
  ['required|enum_multi,x;y', {}, { type: 'array', items: { enum: ['x', 'y'] }, minItems: 1 }],
  ['required|string|min:3', { dialect: 'laravel' }, { type: 'string', minLength: 3 }],
  [
    'required|min_len,8',
    { finish: { a: 'md5' } },
    { type: 'string', [UNEXPRESSED]: [{ rule: 'min_len', params: ['8'] }] },
  ],
  [
    'required',
    { labels: { a: { en: 'Name', de: 'Vorname' } }, lang: 'de' },
    { type: 'string', minLength: 1, title: 'Vorname' },
  ],
];
for (const [rules, options, expected] of OUTPUTS) {
  test(`the data of ${rules}`, () => assert.deepEqual(fieldOf(rules, options), expected));
}

const INPUTS: [Rules, Options, object][] = [
  ['required|valid_email|max_len,80', {}, { type: 'string', format: 'email', maxLength: 80 }],
  ['required|integer', { cast: false, shapes: 'loose' }, { type: 'integer' }],
  ['integer', { filters: { a: 'default,3' } }, { type: ['integer', 'null'], default: 3 }],
  ['required|min_len,8', { finish: { a: 'password_hash' } }, { type: 'string', minLength: 8, writeOnly: true }],
  ['required|list', { filters: { a: 'split' } }, { anyOf: [{ type: 'array' }, { type: 'string' }] }],
  [
    'required|ulid',
    { filters: { a: 'base64_decode' } },
    { type: 'string', minLength: 1, [UNEXPRESSED]: [{ rule: 'ulid' }] },
  ],
];
for (const [rules, options, expected] of INPUTS) {
  test(`the input of ${rules}`, () => assert.deepEqual(fieldOf(rules, options, 'input'), expected));
}

const LEFT_OUT: [Rules, object[]][] = [
  ['required|nullable|string|max_len,9', []],
  ['alpha|min_words,2', [{ rule: 'alpha' }, { rule: 'min_words', params: ['2'] }]],
  ['required_with,b', [{ rule: 'required_with', params: ['b'] }]],
  ['numeric|min_numeric,1', [{ rule: 'numeric' }, { rule: 'min_numeric', params: ['1'] }]],
  ['integer|multiple_of,5', [{ rule: 'multiple_of', params: ['5'] }]],
  [[/^a/i], [{ rule: 'regex', params: ['/^a/i'] }]],
  [[/^a/, /z$/], [{ rule: 'regex', params: ['/z$/'] }]],
  [[{ rule: 'max_len,3', on: 'update' }], [{ rule: 'max_len', params: ['3'] }]],
  ['unique,members;email', [{ rule: 'unique' }]],
];
for (const [rules, expected] of LEFT_OUT) {
  test(`what is left out of ${JSON.stringify(rules, (_, each) => (each instanceof RegExp ? String(each) : each))}`, () =>
    assert.deepEqual(fieldOf(rules)[UNEXPRESSED] ?? [], expected));
}

test('checks of the whole form are named', () => {
  assert.deepEqual(createForm({ rules: {}, checks: () => {} }).toJsonSchema()[UNEXPRESSED], [{ rule: 'checks' }]);
});

test('a line end of two characters counts as one', () => {
  const form = createForm({ rules: { a: 'max_len,3' } });
  const accepts = acceptor(form.toJsonSchema());
  assert.deepEqual([form.parse({ a: 'a\r\nb' }), { a: 'abcd' }, { a: 'abc\r\nde' }].map(accepts), [true, false, false]);
});

test('input has its prefix and confirmations, and data has neither', () => {
  const form = createForm({ prefix: 'user', unknown: 'reject', rules: { pin: 'required|confirmed' } });
  const input = { user: { pin: 'a', pin_confirmation: 'a' } };
  const others = [{ user: { pin: 'a' } }, { user: { ...input.user, more: 1 } }, input.user];
  assert.deepEqual([input, ...others].map(acceptor(form.toJsonSchema({ io: 'input' }))), [true, false, false, false]);
  assert.deepEqual([form.parse(input), input].map(acceptor(form.toJsonSchema())), [true, false]);
});

test('a form that is a rule brings its own schema', () => {
  const accepts = acceptor(
    createForm({ rules: { orders: 'required', 'orders.*': ['required', order] } }).toJsonSchema(),
  );
  assert.deepEqual([{ orders: [ORDER] }, { orders: [{ ...ORDER, state: 'lost' }] }].map(accepts), [true, false]);
});

test('draft-07 means the same', () => {
  const schema = order['~standard'].jsonSchema.input({ target: 'draft-07' });
  const accepts = new Ajv({ strict: false, validateFormats: false }).compile(schema);
  assert.deepEqual([accepts(ORDER), accepts({ ...ORDER, lines: [{ qty: 10 }] })], [true, false]);
});

test('openapi-3.0 has its own spelling of null, unions and exclusive limits', async () => {
  const form = createForm({
    rules: {
      a: 'integer|greater_than,0|max_numeric,5|less_than,9',
      b: 'numeric',
      c: 'list',
      d: 'file',
      'e.0': 'boolean',
    },
  });
  const [input, output, whole] = [
    form['~standard'].jsonSchema.input,
    form['~standard'].jsonSchema.output,
    order['~standard'].jsonSchema.output,
  ].map((convert) => convert({ target: 'openapi-3.0' }));
  assert.deepEqual((output.properties as { a: object }).a, {
    ...{ type: 'integer', nullable: true },
    ...{ minimum: 0, exclusiveMinimum: true, maximum: 5, exclusiveMaximum: false },
  });
  const components = { schemas: { input, output, whole } };
  const document = { openapi: '3.0.3', info: { title: 'Test', version: '1' }, paths: {}, components };
  assert.deepEqual(await new Validator().validate(document), { valid: true });
});

test('an unknown target or side is refused', () => {
  assert.throws(() => order['~standard'].jsonSchema.output({ target: 'draft-04' }), /"draft-04".*draft-07/);
  assert.throws(() => order.toJsonSchema({ io: 'both' as never }), /"input" or "output"/);
});
