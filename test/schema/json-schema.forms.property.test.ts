import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { defineForm } from '../../src/index.ts';
import { planOf } from '../../src/plan/plan.ts';
import { jsonSchemaOf } from '../../src/schema/json-schema.ts';
import { fuzzing } from '../fuzz.ts';
import { acceptor } from './ajv.ts';

const { seed, numRuns } = fuzzing(12, 60);

const NAMES = ['p', 'q/~', 'r'];
const KEYS = ['type', 'kind'];

const name = fc.constantFrom(...NAMES);
const reference = fc.oneof(
  name.map((form) => ({ form })),
  fc
    .tuple(fc.constantFrom(...KEYS), fc.subarray(NAMES, { minLength: 1 }))
    .map(([key, names]) => ({ form_by: [key, ...names] })),
);

/** Forms whose schemas say all, and which mend none of the values below, so that the two must agree on each. */
const fields = fc.record(
  {
    n: fc.constantFrom(['integer'], ['required', 'integer'], ['required', 'integer', { min_numeric: 2 }]),
    one: fc.tuple(fc.constantFrom('nullable', 'nullable', 'required'), reference),
    'rows.*': fc.oneof(fc.tuple(reference), fc.tuple(fc.constant('nullable'), reference)),
  },
  { requiredKeys: [], noNullPrototype: true },
);
const options = { unknown: fc.constantFrom('strip', 'keep', 'reject') };
const named = fc.record({ rules: fields, ...options }, { requiredKeys: ['rules'] });
const definitions = fc.record({
  rules: fields,
  forms: fc.record(Object.fromEntries(NAMES.map((each) => [each, named]))),
  dialect: fc.constantFrom('gump', 'laravel'),
  shapes: fc.constant('strict'),
  generate: fc.constant(false),
  ...options,
});

/** Values that mostly follow a form's rules, with a fault here and there. */
function valueFor(rules, forms, random, depth = 0) {
  const pick = (...all) => all[random.nextInt(0, all.length - 1)];
  const isOdd = () => random.nextInt(0, 19) === 0;
  const inner = (list) => {
    if (isOdd() || depth > 3) return pick(null, null, 7);
    const { form, form_by: [key, ...names] = [] } = list.at(-1);
    const chosen = isOdd() ? pick(...NAMES) : (form ?? pick(...names));
    const value = valueFor(forms[chosen].rules, forms, random, depth + 1);
    return key === undefined || isOdd() ? value : { ...value, [key]: chosen };
  };
  const value = {
    n: rules.n && !isOdd() ? pick(1, 2, 3, 4) : undefined,
    one: rules.one && !isOdd() ? inner(rules.one) : undefined,
    rows: rules['rows.*'] && Array.from({ length: pick(0, 1, 2) }, () => inner(rules['rows.*'])),
    ...(isOdd() && { [pick(...KEYS)]: pick(...NAMES) }),
  };
  // `{}` counts as empty, and so skips a form that its schema would hold it to.
  return Object.values(value).some((each) => each !== undefined) ? JSON.parse(JSON.stringify(value)) : { kind: 'p' };
}

const runs = fc.record({
  target: fc.constantFrom('draft-2020-12', 'draft-07'),
  partial: fc.boolean(),
  isList: fc.boolean(),
  random: fc.gen().map((draw) => ({ nextInt: (min, max) => draw(fc.integer, { min, max }) })),
});

test('Ajv and the form agree on named, chosen and recursive forms, and on lists of them', () => {
  const counts = { valid: 0, invalid: 0 };
  fc.assert(
    fc.property(definitions, runs, (definition, { target, partial, isList, random }) => {
      const form = isList ? defineForm(definition).list() : defineForm(definition);
      const schemas = ['input', 'output'].map((io) => jsonSchemaOf(planOf(form), io, target, { partial }));
      const [takesInput, takesData] = schemas.map(acceptor);
      for (let i = 0; i < 30; i++) {
        const row = valueFor(definition.rules, definition.forms, random);
        const input = isList ? [row] : row;
        const { ok, data, errors } = form.run(input, { partial });
        if (takesInput(input) !== ok || (ok && !takesData(data)))
          assert.fail(inspect({ definition, input, data, errors: errors.all() }, { depth: 20, breakLength: 200 }));
        counts[ok ? 'valid' : 'invalid']++;
      }
    }),
    { seed, numRuns, unbiased: true, endOnFailure: true },
  );
  assert.ok(Math.min(counts.valid, counts.invalid) > numRuns * 2, inspect(counts));
});
