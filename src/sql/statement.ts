import type { LookupCondition, LookupValue } from '../core/services.ts';
import type { Comparisons, Engine } from './engine.ts';

/** With the conditions' parameters, this stays below the 999 that older SQLite builds allow. */
const BATCH_VALUES = 512;
/** Keeps a batch of long texts within MySQL's smallest default packet, 4 MiB. */
const BATCH_CHARACTERS = 500_000;

/** The position in the row that ends every answer. It tells "nothing matched" from a result that was lost. */
export const END_OF_ANSWER = -1;

export interface Search {
  readonly engine: Engine;
  /** Quoted already. */
  readonly table: string;
  readonly column: string;
  readonly where: readonly LookupCondition[];
  readonly comparisons: Comparisons;
}

export interface Statement {
  readonly sql: string;
  readonly params: (string | null)[];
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
export function statement(search: Search, values: readonly LookupValue[]): Statement {
  const { engine, table, column, where, comparisons } = search;
  const params: (string | null)[] = [];

  const held = (name: string): string => `held.${engine.quote(name)}`;

  function binder(name: string): (value: LookupValue | undefined) => string {
    const { encode, operand } = comparisons(name);
    return (value) => {
      params.push(isStorable(value) ? (encode(value) ?? null) : null);
      return operand(engine.placeholder(params.length));
    };
  }

  function equals(name: string, operand: string): string {
    const { columnCast } = comparisons(name);
    return `${columnCast === undefined ? held(name) : `CAST(${held(name)} AS ${columnCast})`} = ${operand}`;
  }

  function condition(test: LookupCondition): string {
    const name = test.column;
    switch (test.operator) {
      case 'null':
        return `${held(name)} IS NULL`;
      case 'not_null':
        return `${held(name)} IS NOT NULL`;
      case '=':
        return equals(name, binder(name)(test.value));
      case '!=':
        // As in SQL, a NULL in the row differs from nothing. Every other row differs from a value that it cannot hold.
        return `${held(name)} IS NOT NULL AND NOT COALESCE(${equals(name, binder(name)(test.value))}, 1 = 0)`;
    }
  }

  const bind = binder(column);
  const length = 2 ** Math.ceil(Math.log2(values.length));
  const asked = engine.list(Array.from({ length }, (_, position) => bind(values[position])));
  const tests = [equals(column, 'asked.column2'), ...where.map(condition)].join(' AND ');
  const sql =
    `SELECT asked.column1 FROM (${asked}) AS asked WHERE EXISTS (SELECT 1 FROM ${table} AS held WHERE ${tests}) ` +
    `UNION ALL SELECT ${END_OF_ANSWER}`;
  return { sql, params };
}
