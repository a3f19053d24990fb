import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { defineForm } from '../../src/index.ts';
import { failures, run } from '../pipeline/support.ts';

/** The options under which a form behaves as the dialect's own library does. */
export const AS_IT_CAME = { sanitize: false, cast: false, shapes: 'loose' } as const;

const brief = (value: unknown) => inspect(value, { breakLength: Number.POSITIVE_INFINITY });

/** Rules for the field `x`, values that pass, values that fail, and the other fields. `undefined` is absent. */
export type Verdicts = [rules: unknown, valid: unknown[], invalid: unknown[], others?: object];

export function verdicts(dialect: string, table: Verdicts[]): void {
  for (const [rules, valid, invalid, others] of table) {
    test(`${dialect}: ${brief(rules)}${others ? ` beside ${brief(others)}` : ''}`, () => {
      const definition = { ...AS_IT_CAME, dialect, rules: { x: rules } };
      const passes = (x: unknown) => run(definition, x === undefined ? { ...others } : { ...others, x }).ok;
      assert.deepEqual([...valid, ...invalid].filter(passes), valid);
    });
  }
}

/** The same for rules that wait, with the services that they need. */
export function waitingVerdicts(dialect: string, table: Verdicts[], services = {}): void {
  for (const [rules, valid, invalid, context] of table) {
    test(`${dialect}: ${brief(rules)}`, async () => {
      const form = defineForm({ dialect, services, rules: { x: rules } });
      const found = await Promise.all([...valid, ...invalid].map((x) => form.runAsync({ x }, { context })));
      assert.deepEqual(
        found.map(({ ok }) => ok),
        [...valid.map(() => true), ...invalid.map(() => false)],
      );
    });
  }
}

/** `field:rule` for each error. */
export const failed = (dialect: string, rules: object, input: object) =>
  failures(run({ ...AS_IT_CAME, dialect, rules }, input));

export function refusals(dialect: string, table: [rules: unknown, message: RegExp][]): void {
  for (const [rules, message] of table) {
    test(`${dialect} refuses ${brief(rules)}`, () => {
      assert.throws(() => defineForm({ dialect, rules: { x: rules } }), { name: 'DefinitionError', message });
    });
  }
}

export const file = (name: string, content: Uint8Array | string) => new File([content], name);
export const fileOfSize = (size: number) => file('data.bin', new Uint8Array(size));

/** A `lookup` service over tables in memory. */
export function lookupIn(tables: Record<string, Record<string, unknown>[]>) {
  const meets = (row, { column, operator, value }) => {
    if (operator.endsWith('null')) return ((row[column] ?? null) === null) === (operator === 'null');
    return (String(row[column]) === String(value)) === (operator === '=');
  };
  return ({ connection, table, column, values, where }) => {
    const rows = tables[connection ? `${connection}.${table}` : table];
    const candidates = rows.filter((row) => where.every((condition) => meets(row, condition)));
    return values.map((value) => candidates.some((row) => row[column] === value));
  };
}

/** A `dns` service that knows one host. */
export const dns = (host: string) => host === 'known.example';
