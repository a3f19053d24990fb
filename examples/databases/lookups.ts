// The `lookup` service through each query builder. Give it a transaction, and it sees that transaction's rows.
import { type SQL, sql } from 'drizzle-orm';
import { type SqlDialect, sqlLookup } from 'gump-ts/sql';
import type { Knex } from 'knex';
import { CompiledQuery, type Kysely } from 'kysely';

export function knexLookup(dialect: SqlDialect, knex: Knex) {
  return sqlLookup({ dialect, query: (text, params) => knex.raw(text, params) });
}

export function kyselyLookup<Tables>(dialect: SqlDialect, db: Kysely<Tables>) {
  return sqlLookup({ dialect, query: (text, params) => db.executeQuery(CompiledQuery.raw(text, params)) });
}

/** Drizzle takes parameters only inside a template, so the statement is cut into one at its placeholders. */
const template = (text: string, params: unknown[]) =>
  sql(Object.assign(text.split(/\$\d+|\?/), { raw: [] }), ...params);

export function drizzleLookup(dialect: SqlDialect, db: { execute(query: SQL): unknown }) {
  return sqlLookup({ dialect, query: (text, params) => db.execute(template(text, params)) });
}

export function drizzleSqliteLookup(db: { all(query: SQL): unknown }) {
  return sqlLookup({ dialect: 'sqlite', query: (text, params) => db.all(template(text, params)) });
}
