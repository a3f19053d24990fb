import assert from 'node:assert/strict';
import type { Form } from '../../../src/index.ts';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only if the two types are the same. */
export function same<Actual, Expected>(..._: Same<Actual, Expected> extends true ? [] : [never, Actual]): void {}

/** Compiles only if the form's data is exactly `Expected`. Each pair is an input and the data that it must give. */
export function gives<Expected>() {
  return <Data>(
    form: Form<Data> & (Same<Data, Expected> extends true ? unknown : { isInstead: Data }),
    ...pairs: [input: unknown, data: Expected][]
  ): void => {
    for (const [input, data] of pairs) assert.deepEqual(form.parse(input), data);
  };
}

/** Compiles only if a typed client of the form sends exactly `Expected`. Each of the inputs must pass. */
export function takes<Expected>() {
  return <Input>(
    form: Form<unknown, Input> & (Same<Input, Expected> extends true ? unknown : { isInstead: Input }),
    ...inputs: Expected[]
  ): void => {
    for (const input of inputs) assert.deepEqual(form.run(input).errors.all(), []);
  };
}
