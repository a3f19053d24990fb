import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import fc from 'fast-check';
import { defineForm, Gump } from '../../src/index.ts';
import { fuzzing } from '../fuzz.ts';
import { definition, FILTERS, key, options, RULES, scalar, specs, value } from './arbitraries.ts';

/** Counts the programs that are generated during `action`, and the runs that go through one. */
function watchingGeneration(action) {
  const seen = { programs: 0, runs: 0 };
  const original = globalThis.Function;
  globalThis.Function = new Proxy(original, {
    construct: (target, args) => (references) => {
      const examine = new target(...args)(references);
      seen.programs++;
      return (input, run) => ++seen.runs && examine(input, run);
    },
  });
  try {
    action();
  } finally {
    globalThis.Function = original;
  }
  return seen;
}

test('the generated runner and the reference runner agree', () => {
  const { seed, numRuns } = fuzzing(7, 1200);
  const inputs = fc.array(fc.dictionary(key, value), { minLength: 4, maxLength: 4 });
  let valid = 0;
  const property = fc.property(definition, inputs, options, (given, all, runOptions) => {
    const [reference, generated] = [false, true].map((generate) => defineForm({ ...given, generate }));
    for (const input of all) {
      const before = structuredClone(input);
      const [expected, actual] = [reference.run(input, runOptions), generated.run(input, runOptions)];
      assert.deepEqual(actual, expected);
      assert.deepEqual(actual.removed, expected.removed);
      assert.deepEqual(Object.keys(actual.data ?? {}), Object.keys(expected.data ?? {}));
      assert.deepEqual(structuredClone(input), before);
      valid += Number(actual.ok);
    }
  });
  const seen = watchingGeneration(() => fc.assert(property, { seed, numRuns }));
  assert.deepEqual(seen, { programs: numRuns, runs: 4 * numRuns });
  assert.ok(valid > numRuns && valid < 3 * numRuns, `${valid} valid runs: both verdicts must be common`);
});

test('they agree on form bodies', () => {
  const name = fc.constantFrom(
    ...'a a b b a[] a[] b[] a[b] a.b b[][a] a[0] size toString __proto__ * other'.split(' '),
    '',
  );
  const sent = fc.constantFrom('x', '', '1', 'on', 'a\r\nb', '<b>x</b>', new File([], ''), new File(['x'], 'x.txt'));
  const body = fc.array(fc.tuple(name, sent), { maxLength: 6 }).map((entries) => {
    const data = new FormData();
    for (const entry of entries) data.append(...entry);
    return data;
  });
  const bodies = fc.array(body, { minLength: 4, maxLength: 4 });
  const property = fc.property(definition, bodies, options, (given, all, runOptions) => {
    const [reference, generated] = [false, true].map((generate) => defineForm({ ...given, generate }));
    for (const input of all) {
      const [expected, actual] = [reference.run(input, runOptions), generated.run(input, runOptions)];
      assert.deepEqual(actual, expected);
      assert.deepEqual(actual.removed, expected.removed);
      assert.deepEqual(Object.keys(actual.values), Object.keys(expected.values));
    }
  });
  const { seed, numRuns } = fuzzing(14, 600);
  const { programs } = watchingGeneration(() => fc.assert(property, { seed, numRuns }));
  assert.ok(programs > 1.3 * numRuns, `${programs} programs: many forms must have had a reader generated too`);
});

test("a refusal of a field named '' hides no other error", () => {
  for (const generate of [false, true]) {
    const form = defineForm({ rules: { a: 'required' }, sanitize: 'reject', unknown: 'keep', generate });
    assert.deepEqual(Object.values(form.run({ '': '<b>x</b>' }).errors.byRule()).flatMap(Object.keys), [
      'required',
      'no_markup',
    ]);
  }
});

test('a field that is stripped does not count toward the limit on errors', () => {
  for (const generate of [false, true]) {
    const form = defineForm({ rules: { a: 'confirmed' }, sanitize: 'reject', limits: { errors: 1 }, generate });
    assert.equal(form.run({ a: '<b>x</b>', stray: '<b>x</b>' }).errors.truncated, false);
  }
});

test("both skip the rules of a group that is PHP's record of no file", () => {
  for (const generate of [false, true]) {
    const form = defineForm({ rules: { size: 'contains,x;1', 'size.a': 'string' }, generate });
    assert.deepEqual(form.run({ size: { name: '', size: 0, error: 4 } }).data, { size: {} });
  }
});

test('code is generated on the second run, and never when it is switched off', () => {
  const programsAfter = (runs, generate) =>
    watchingGeneration(() => {
      const form = defineForm({ rules: { a: 'required' }, generate });
      for (let i = 0; i < runs; i++) form.run({});
    }).programs;
  assert.deepEqual([programsAfter(1), programsAfter(5), programsAfter(5, false)], [0, 1, 0]);

  class Plain extends Gump {
    static generate = false;
  }
  assert.equal(watchingGeneration(() => [1, 2, 3].map((a) => Plain.passes({ a }, { a: 'integer' }))).programs, 0);
});

test('it falls back silently where generating code is banned', () => {
  const script = `import { defineForm } from './src/index.ts';
    const form = defineForm({ rules: { a: 'required|integer' }, generate: true });
    console.log(JSON.stringify([form.run({ a: '1' }).data, form.run({}).ok]));`;
  const flags = ['--disallow-code-generation-from-strings', '--import', 'tsx', '--input-type=module', '-e', script];
  assert.equal(execFileSync(process.execPath, flags, { encoding: 'utf8' }), '[{"a":1},false]\n');
});

test('they agree on long lists, whose first unusual row may be anywhere', () => {
  const cell = fc.oneof({ arbitrary: fc.constantFrom('x', 1), weight: 8 }, { arbitrary: scalar, weight: 1 });
  const list = fc.oneof(
    fc.array(cell),
    fc.array(fc.oneof({ arbitrary: fc.record({ a: cell, b: cell }), weight: 9 }, { arbitrary: value, weight: 1 })),
  );
  const rules = fc.array(fc.constantFrom(...RULES), { maxLength: 2 });
  const form = fc.record({
    rules: fc.oneof(fc.record({ 'l.*': rules }), fc.record({ 'l.*.a': rules, 'l.*.b': rules })),
    filters: fc.dictionary(fc.constantFrom('l', 'l.*', 'l.*.a'), fc.constantFrom(...FILTERS), { maxKeys: 1 }),
    dialect: fc.constantFrom('gump', 'laravel'),
    shapes: fc.constantFrom('strict', 'loose'),
    cast: fc.boolean(),
  });
  const property = fc.property(form, list, (given, l) => {
    const [expected, actual] = [false, true].map((generate) => defineForm({ ...given, generate }).run({ l }));
    assert.deepEqual(actual, expected);
  });
  fc.assert(property, fuzzing(7, 600));
});

test('they agree on named, chosen and recursive forms', () => {
  const formRule = fc.constantFrom(
    { form: 'x' },
    { form: 'y' },
    { form_by: ['a', 'x', 'y'] },
    { rule: { form: 'x' }, on: 'create' },
  );
  const judged = fc
    .tuple(fc.array(fc.constantFrom(...RULES), { maxLength: 1 }), formRule)
    .map(([first, form]) => [...first, form]);
  const withForms = fc
    .tuple(definition, fc.dictionary(fc.constantFrom('f', 'l.*'), judged, { minKeys: 1 }), specs(['upper_case'], 1))
    .map(([given, rules, finish]) => ({
      ...given,
      rules: { ...Object.fromEntries(Object.entries(given.rules).slice(0, 1)), ...rules },
      finish,
    }));
  const { block } = fc.letrec((tie) => ({
    block: fc.record(
      { a: fc.constantFrom('x', 'y', '<b>x'), b: scalar, f: tie('inner'), l: fc.array(tie('inner'), { maxLength: 2 }) },
      { requiredKeys: ['a'] },
    ),
    inner: fc.oneof({ maxDepth: 2 }, fc.constantFrom({ a: 'x' }, null, 'x'), tie('block')),
  }));
  let valid = 0;
  const property = fc.property(withForms, withForms, withForms, block, options, (outer, x, y, input, runOptions) => {
    const [expected, actual] = [false, true].map((generate) => {
      try {
        const result = defineForm({ ...outer, forms: { x, y }, generate }).run(input, runOptions);
        return { ...result, removed: result.removed };
      } catch (error) {
        assert.equal(error.name, 'DefinitionError');
        return undefined;
      }
    });
    assert.deepEqual(actual, expected);
    valid += Number(actual?.ok === true);
  });
  fc.assert(property, fuzzing(7, 400));
  assert.ok(valid > 20, `${valid} valid runs`);
});
