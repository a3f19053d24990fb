// Meets the user's `query` halfway: drivers and query builders differ in their placeholders and in how they answer.

import type { Bound, Session } from './engine.ts';
import { unboundStatement } from './faults.ts';
import { isObject, readRows } from './rows.ts';

/**
 * Runs a statement on your driver or ORM, and returns or resolves to its rows: an array of objects or of arrays,
 * `{ rows }` or `[rows, fields]`. Placeholders are `$1` for PostgreSQL and `?` for the others.
 */
export type SqlQuery = (sql: string, params: (string | null)[]) => unknown;

/** What mysql2 returns when it is used without promises. */
interface RowEmitter {
  on(event: 'result' | 'error' | 'end', listener: (item: unknown) => void): unknown;
}

/** Knex counts a statement's `?` before it sends anything, whatever the database. */
const KNEX_SAW_NO_PLACEHOLDER = /Expected \d+ bindings, saw 0/;
/** How PostgreSQL, MySQL and better-sqlite3 answer a statement that came without its parameters. */
const UNBOUND = /there is no parameter \$1|supplies 0 parameters|SQL syntax.* near '\?|Too few parameter values/;

/** The messages of an error and of its causes, since a query builder may wrap the driver's error in its own. */
export function messagesOf(error: unknown): string {
  const chain = new Set([error]);
  for (const link of chain) if (isObject(link) && 'cause' in link) chain.add(link.cause);
  return Array.from(chain, (link) => (isObject(link) && 'message' in link ? link.message : link)).join('\n');
}

function isRowEmitter(result: unknown): result is RowEmitter {
  return isObject(result) && 'onResult' in result && 'on' in result;
}

function settled(result: unknown): unknown {
  if (!isRowEmitter(result)) return result;
  return new Promise((resolve, reject) => {
    const rows: unknown[] = [];
    result.on('result', (row) => rows.push(row));
    result.on('error', reject);
    result.on('end', () => resolve(rows));
  });
}

async function send(query: SqlQuery, sql: string, params: Bound[]): Promise<unknown> {
  try {
    return await settled(query(sql, params));
  } catch (cause) {
    const said = messagesOf(cause);
    // Each placeholder stands once and in order, so its number can go.
    if (KNEX_SAW_NO_PLACEHOLDER.test(said)) return query(sql.replace(/\$\d+/g, '?'), params);
    throw UNBOUND.test(said) ? unboundStatement(cause) : cause;
  }
}

/** Nothing more is sent once `signal` has aborted. */
export function openSession(query: SqlQuery, signal: AbortSignal): Session {
  async function run(sql: string, params: Bound[] = []): Promise<unknown> {
    signal.throwIfAborted();
    return send(query, sql, params);
  }
  return { run, ask: async (sql, params) => readRows(await run(sql, params)) };
}
