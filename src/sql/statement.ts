import type { LookupCondition, LookupValue } from '../core/services.ts';
import type { Bound, Comparison, Comparisons, Engine } from './engine.ts';

/** With the conditions' parameters, this stays below the 999 that older SQLite builds allow. */
const BATCH_VALUES = 512;
/** Keeps a batch of long texts within MySQL's smallest default packet, 4 MiB. */
const BATCH_CHARACTERS = 500_000;

/** The position in the row that ends every answer. It tells "nothing matched" from a lost result or parameter. */
export const END_OF_ANSWER = -1;

export interface Search {
  readonly engine: Engine;
  /** Quoted already. */
  readonly table: string;
  readonly column: string;
  readonly where: readonly LookupCondition[];
  readonly storing: boolean;
  readonly comparisons: Comparisons;
}

export interface Statement {
  readonly sql: string;
  readonly params: Bound[];
}

export function* batches(values: readonly LookupValue[]): Generator<LookupValue[]> {
  let batch: LookupValue[] = [];
  let characters = 0;
  for (const value of values) {
    const { length } = String(value);
    if (batch.length === BATCH_VALUES || (batch.length > 0 && characters + length > BATCH_CHARACTERS)) {
      yield batch;
      batch = [];
      characters = 0;
    }
    batch.push(value);
    characters += length;
  }
  yield batch;
}

/** Drivers and databases refuse the others, or quietly make another value of them. */
function isStorable(value: LookupValue | undefined): value is LookupValue {
  if (typeof value === 'string') return value.isWellFormed() && !value.includes('\0');
  return typeof value === 'boolean' || typeof value === 'bigint' || Number.isFinite(value);
}

/**
 * Selects the positions of the values that a row holds. A value that its column cannot hold is bound as NULL, which
 * equals nothing. The list is padded with NULL to a power of two, so a driver that keeps every statement prepared
 * sees ten texts for a rule, whatever users send.
 */
export async function statement(search: Search, values: readonly LookupValue[]): Promise<Statement> {
  const { engine, table, column, where, storing, comparisons } = search;
  const params: Bound[] = [];

  const bind = (text: Bound): string => engine.placeholder(params.push(text));
  const held = (name: string): string => `held.${engine.quote(name)}`;

  async function operands(comparison: Comparison, given: readonly (LookupValue | undefined)[]): Promise<string[]> {
    const texts = given.map((value) => (isStorable(value) ? (comparison.encode(value) ?? null) : null));
    return ((await comparison.sift?.(texts)) ?? texts).map((text) => comparison.operand(bind(text)));
  }

  function heldAs(name: string, { columnCast }: Comparison): string {
    return columnCast === undefined ? held(name) : `CAST(${held(name)} AS ${columnCast})`;
  }

  async function condition(test: LookupCondition): Promise<string> {
    const name = test.column;
    if (test.operator !== '=' && test.operator !== '!=') {
      return `${held(name)} ${test.operator === 'null' ? 'IS NULL' : 'IS NOT NULL'}`;
    }
    const comparison = comparisons(name, storing && test.operator === '=');
    const [operand] = await operands(comparison, [test.value]);
    const equals = `${heldAs(name, comparison)} = ${operand}`;
    // As in SQL, a NULL in the row differs from nothing. Every other row differs from a value that it cannot hold.
    return test.operator === '=' ? equals : `${held(name)} IS NOT NULL AND NOT COALESCE(${equals}, 1 = 0)`;
  }

  const comparison = comparisons(column, storing);
  const padded = Array.from({ length: 2 ** Math.ceil(Math.log2(values.length)) }, (_, position) => values[position]);
  const asked = engine.list(await operands(comparison, padded));
  const tests = [`${heldAs(column, comparison)} = asked.column2`];
  for (const test of where) tests.push(await condition(test));
  const sql =
    `SELECT asked.column1 FROM (${asked}) AS asked ` +
    `WHERE EXISTS (SELECT 1 FROM ${table} AS held WHERE ${tests.join(' AND ')}) ` +
    // SQLite takes a parameter that was never bound for NULL, and would find no duplicate ever.
    `UNION ALL SELECT ${END_OF_ANSWER} FROM (SELECT 1 AS one) AS ending WHERE ${bind('bound')} = 'bound'`;
  return { sql, params };
}
