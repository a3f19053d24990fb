import type { Lookup } from '../core/services.ts';
import type { LookupCall } from '../services/lookups.ts';
import type { Engine, Row } from './engine.ts';
import { unreadableResult } from './faults.ts';
import { mysql } from './mysql.ts';
import { postgres } from './postgres.ts';
import { integerCell } from './rows.ts';
import { openSession, type SqlQuery } from './session.ts';
import { sqlite } from './sqlite.ts';
import { batches, END_OF_ANSWER, type Search, statement } from './statement.ts';

export type SqlDialect = 'postgres' | 'mysql' | 'mariadb' | 'sqlite';

export interface SqlConnection {
  readonly dialect: SqlDialect;
  readonly query: SqlQuery;
}

export interface SqlLookupOptions extends SqlConnection {
  /** Other databases, for rules that name `connection.table`. A name that is not listed is taken for a schema. */
  readonly connections?: Readonly<Record<string, SqlConnection>>;
}

interface Database {
  readonly engine: Engine;
  readonly query: SqlQuery;
}

const ENGINES: Readonly<Record<SqlDialect, Engine>> = { postgres, mysql, mariadb: mysql, sqlite };

function database({ dialect, query }: SqlConnection): Database {
  if (!Object.hasOwn(ENGINES, dialect)) {
    throw new TypeError(`sqlLookup has no dialect "${dialect}". Use one of: ${Object.keys(ENGINES).join(', ')}.`);
  }
  if (typeof query !== 'function') throw new TypeError('sqlLookup needs `query`, a function (sql, params) => rows.');
  return { engine: ENGINES[dialect], query };
}

function readAnswers(rows: readonly Row[], length: number): boolean[] {
  const positions = new Set(rows.map((row) => integerCell(row[0])));
  const complete = positions.delete(END_OF_ANSWER);
  const answers = Array.from({ length }, (_, position) => positions.delete(position));
  if (!complete || positions.size > 0) throw unreadableResult();
  return answers;
}

/**
 * The `lookup` service of `unique` and `exists`, over your own database driver.
 *
 * The database does the matching, under its own collations, 512 values to a query. PostgreSQL and MySQL are first
 * asked for the columns' types, afresh each time so that a migration cannot leave a wrong answer behind.
 */
export function sqlLookup(options: SqlLookupOptions): Lookup {
  const main = database(options);
  const named = new Map(Object.entries(options.connections ?? {}).map(([name, other]) => [name, database(other)]));

  return async ({ connection, table: tableName, column, values, where }, { signal, storing = false }: LookupCall) => {
    if (values.length === 0) return [];
    const listed = connection === undefined ? undefined : named.get(connection);
    const { engine, query } = listed ?? main;
    const schema = connection === undefined || listed !== undefined ? [] : [connection];
    const table = [...schema, ...tableName.split('.')].map(engine.quote).join('.');
    const session = openSession(query, signal);

    const comparisons = await engine.describe(table, [column, ...where.map((test) => test.column)], session);
    const search: Search = { engine, table, column, where, storing, comparisons };
    const answers: boolean[] = [];
    for (const batch of batches(values)) {
      const { sql, params } = await statement(search, batch);
      answers.push(...readAnswers(await session.ask(sql, params), batch.length));
    }
    return answers;
  };
}
