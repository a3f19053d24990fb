import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { defineForm, type FormDefinition, type RunOptions } from '../../src/index.ts';

/** A Wednesday. */
const NOW = new Date('2031-05-14T12:00:00Z');

export const PLACEHOLDER = /\{\w+[,}[]|undefined|NaN|\[object/;

interface Setting extends Partial<FormDefinition>, Pick<RunOptions, 'context'> {
  /** The form's other fields. */
  readonly beside?: Record<string, unknown>;
}

interface RuleCases extends Setting {
  readonly valid?: readonly unknown[];
  readonly invalid?: readonly unknown[];
  /** What the message for each invalid value says. By default, anything but the message of last resort. */
  readonly says?: RegExp;
}

/** Runs `value` as the field of that name. Undefined is a field that was not sent. */
function runner({ beside, context, services, ...definition }: Setting) {
  const form = defineForm({
    sanitize: false,
    cast: false,
    shapes: 'loose',
    ...definition,
    rules: { value: '', ...definition.rules },
    services: { now: () => NOW, ...services },
  });
  return (value: unknown) => form.runAsync(value === undefined ? { ...beside } : { ...beside, value }, { context });
}

function title(written: string, { dialect, beside, context, cast, shapes }: Setting): string {
  const notes = [dialect, beside, context, cast && 'cast', shapes].filter(Boolean);
  return [written, ...notes.map((note) => inspect(note, { breakLength: Number.POSITIVE_INFINITY }))].join(' ');
}

/** A test that each valid value passes the rules, and that each invalid one fails with a finished message. */
export function cases(written: string, { valid = [], invalid = [], says, ...setting }: RuleCases): void {
  test(title(written, setting), async () => {
    const run = runner({ ...setting, rules: { ...setting.rules, value: written } });
    for (const value of valid) assert.deepEqual((await run(value)).errors.all(), [], `${inspect(value)} should pass`);
    for (const value of invalid) {
      const message = (await run(value)).errors.first('value');
      assert.ok(message, `${inspect(value)} should fail`);
      assert.doesNotMatch(message, PLACEHOLDER);
      assert.match(message, says ?? /^(?!Value is not valid)/i);
    }
  });
}

interface FilterCases extends Setting {
  readonly turns: readonly (readonly [from: unknown, to: unknown])[];
  readonly refuses?: readonly unknown[];
}

/** A test that the filters turn each value into its partner, and fail the field for each that they refuse. */
export function filterCases(written: string, { turns, refuses = [], ...setting }: FilterCases): void {
  test(title(written, setting), async () => {
    const run = runner({ ...setting, filters: { value: written } });
    for (const [from, to] of turns) {
      const { errors, values } = await run(from);
      assert.deepEqual({ errors: errors.all(), value: values.value }, { errors: [], value: to });
    }
    for (const value of refuses) {
      const message = (await run(value)).errors.first('value');
      assert.ok(message, `${inspect(value)} should be refused`);
      assert.doesNotMatch(message, PLACEHOLDER);
    }
  });
}
