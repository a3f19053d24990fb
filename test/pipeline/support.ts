import assert from 'node:assert/strict';
import { defineForm } from '../../src/index.ts';

/** `field:rule` for each error. */
export const failures = (result) => result.errors.items.map(({ field, rule }) => `${field}:${rule}`);

/** Runs a definition under both runners, which must agree. */
export function run(definition, input, options?) {
  const [reference, generated] = [false, true].map((generate) =>
    defineForm({ ...definition, generate }).run(input, options),
  );
  assert.deepEqual(generated, reference);
  assert.deepEqual(generated.removed, reference.removed);
  return reference;
}

export function dataOf(definition, input, options?) {
  const result = run(definition, input, options);
  assert.deepEqual(failures(result), []);
  return result.data;
}

export const failuresOf = (definition, input, options?) => failures(run(definition, input, options));
