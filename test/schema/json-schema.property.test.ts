import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { DefinitionError } from '../../src/core/errors.ts';
import { filters } from '../../src/filters/catalogue.ts';
import { createForm } from '../../src/full/define-form.ts';
import type { Form } from '../../src/pipeline/form.ts';
import type { FormDefinition } from '../../src/plan/definition.ts';
import { planOf } from '../../src/plan/plan.ts';
import { jsonSchemaOf } from '../../src/schema/json-schema.ts';
import { rules } from '../../src/validators/catalogue.ts';
import { fuzzing } from '../fuzz.ts';
import { acceptor } from './ajv.ts';

const { seed, numRuns } = fuzzing(5, 400);

const keyed = (name: string, ...params: unknown[]) => ({ [name]: params });
const sampled = (catalogue: Record<string, { example?: string; waits?: unknown; needs?: unknown }>) =>
  Object.entries(catalogue)
    .filter(([, { waits, needs }]) => !waits && !needs)
    .map(([name, { example }]) => keyed(name, ...(example?.split(';') ?? [])));

const COMMON_RULES = [
  ...['required', 'nullable', 'sometimes', 'optional', 'allow_falsy', 'allow_blank', 'allow_empty', 'filled'],
  ...['present', 'not_empty', 'string', 'integer', 'float', 'numeric', 'boolean', 'accepted', 'natural', 'array'],
  ...['list', 'object', 'valid_email', 'valid_url', 'date', 'any_date', 'url_slug', 'trim', 'upper_case', 'strip_tags'],
  ...[keyed('optional', 'falsy'), keyed('integer', 'lenient'), keyed('valid_email', 'rfc'), keyed('date', 'Y-m-d')],
  ...[keyed('max_len', 3), keyed('min_len', 2), keyed('max', 3), keyed('min', 2), keyed('min_items', 2)],
  ...[keyed('max_items', 1), keyed('min_numeric', 1), keyed('max_numeric', 7), keyed('exclude_with', 'b')],
  ...[keyed('in', 'a', 'A', '1', '7'), keyed('contains', 'a', 'AB', '1'), keyed('enum_multi', 'a', '1')],
  ...[keyed('date_format', 'Y-m-d', 'd/m/Y'), keyed('default', 'a'), keyed('required_with', 'b')],
  ...[/^a/i, /^.{2}$/, /^.{1,3}$/su, /^b$/m, /^[^b]$/u, /^[a-z]+$/],
  createForm({ rules: { x: 'required|integer' } }),
  (value: unknown) => value !== 'a',
];

const COMPOSING_RULES = [
  ...[keyed('form', 'p'), keyed('form', 'tree'), keyed('form', 'rows'), keyed('form_by', 'x', 'a', 'abc')],
  ...[keyed('form_by', 'y', '1'), createForm({ rules: { x: 'integer' } }).list(), 'iso_datetime', 'to_date'],
  ...[keyed('default', () => 7), keyed('min_text_len', 2), 'verbatim'],
];

const FORMS = {
  p: { rules: { x: ['required', 'integer'] } },
  a: { rules: { y: ['integer'] }, prefix: 'data' },
  abc: { rules: { '*': ['string'] } },
  1: { rules: { x: ['string'] }, finish: { '*': ['md5'] } },
  tree: { rules: { x: [keyed('form', 'tree')], 'y.*': [keyed('form', 'tree')] } },
  rows: createForm({ rules: { x: 'required' } }).list(),
};

const SCALARS = [
  ...[undefined, null, '', ' ', '\u200b', 0, 1, 7, -3, 2.5, true, false, new Date(0), '0', '1', '7', ' 7', '07', '1e2'],
  ...[
    'a',
    'A',
    ' a ',
    'ab',
    'abc',
    'abcd',
    'a\r\nb',
    '\r\n\r\n',
    '😀',
    '😀😀',
    '<b></b>',
    'yes',
    'no',
    'a,b',
    '{"x":1}',
  ],
  ...['ann@example.com', '"a b"@example.com', 'é@localhost', 'ann@[127.0.0.1]', 'https://example.com/a|b', '#abc'],
  ...['2024-02-29', '2024-2-9', '0000-01-01', '2024-02-29 10:00:00', '29/02/2024', '1 May 2020', '9:30'],
  ...['2024-02-29T10:00', '2024-02-29T10:00:00.5+01:00'],
];
const VALUES = [...SCALARS, [], {}, [[]], [['a']], ['a', 1], [null, 'a'], { 0: 'a' }].concat(
  [{ x: {} }, { x: { x: null }, y: [{ y: [] }] }, { x: 'a', data: { y: '7' } }, [{}], [[{ x: 1 }]]],
  [undefined, null, '', 'a', '7', 1, 'abc'].flatMap((x) => [[x], [x, x], { x }, { x, y: 1 }, [{ x }]]),
);

const anyRule = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom<unknown>(...COMMON_RULES) },
  { weight: 2, arbitrary: fc.constantFrom<unknown>(...COMPOSING_RULES) },
  { weight: 1, arbitrary: fc.constantFrom<unknown>(...sampled(rules), ...sampled(filters)) },
);
const ruleList = fc.array(
  fc.oneof(
    { weight: 9, arbitrary: anyRule },
    { weight: 1, arbitrary: anyRule.map((rule) => ({ rule, on: 'update' })) },
  ),
  { maxLength: 4, size: 'max' },
);
const rarely = <T>(arbitrary: fc.Arbitrary<T>) =>
  fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const anyFilter = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...sampled(filters)) },
  { weight: 1, arbitrary: fc.constant(keyed('to_date')) },
);
const filtering = rarely(
  fc.dictionary(fc.constantFrom('a', 'a.x'), anyFilter, {
    maxKeys: 1,
    noNullPrototype: true,
  }),
);

const definitions = fc.record({
  rules: fc
    .tuple(ruleList, fc.option(fc.constantFrom('a.*', 'a.x', 'a.*.x', 'a.0'), { freq: 2 }), ruleList, fc.boolean())
    .map(([own, pattern, members, ruled]) => (pattern ? { ...(ruled && { a: own }), [pattern]: members } : { a: own })),
  filters: filtering,
  finish: filtering,
  dialect: fc.constantFrom('gump', 'gump', 'laravel', 'laravel', 'aplus', 'mako', 'validatr', 'codeigniter'),
  forms: fc.constant(FORMS),
  faithful: rarely(fc.constant(true)),
  cast: rarely(fc.constant(false)),
  shapes: rarely(fc.constant('loose')),
  unknown: rarely(fc.constantFrom('keep', 'reject')),
  generate: fc.constant(false),
});

function formOf(definition: unknown): Form | undefined {
  try {
    return createForm(definition as FormDefinition);
  } catch (error) {
    if (error instanceof DefinitionError) return undefined;
    throw error;
  }
}

const runs = fc.record({
  on: fc.constantFrom(undefined, 'update'),
  partial: rarely(fc.constant(true)),
  b: fc.constantFrom(undefined, 1),
});

test('the output schema takes whatever data a form returns', () => {
  let checked = 0;
  fc.assert(
    fc.property(definitions, runs, (definition, { on, partial, b }) => {
      const form = formOf(definition);
      if (form === undefined) return;
      const schema = jsonSchemaOf(planOf(form), 'output', 'draft-2020-12', { partial });
      const accepts = acceptor(schema);
      assert.doesNotThrow(() => acceptor(form.toJsonSchema({ io: 'input' })));
      for (const a of VALUES) {
        const { ok, data } = form.run({ a, b }, { on, partial });
        if (ok && !accepts(data)) assert.fail(inspect({ definition, a, data, schema }, { depth: 9, breakLength: 200 }));
        checked += Number(ok);
      }
    }),
    { seed, numRuns, unbiased: true },
  );
  assert.ok(checked > numRuns * 5, `only ${checked} runs passed`);
});
