// What is thrown when the user's `query` is written wrongly. Each error shows the right calls.

const BUILDERS =
  'With Kysely, write (sql, params) => db.executeQuery(CompiledQuery.raw(sql, params)). ' +
  'With Drizzle, call its driver: (sql, params) => db.$client.query(sql, params) for pg and mysql2, ' +
  '.unsafe(sql, params) for postgres.js, .execute(sql, params) for libSQL, ' +
  'or .prepare(sql).all(params) for better-sqlite3.';

/** SQLite takes a missing parameter for NULL, so a builder that drops `params` ends here too. */
export function unreadableResult(): TypeError {
  return new TypeError(
    'sqlLookup cannot read what `query` returned. Send `sql` with its `params`, and return all the rows: ' +
      `an array, { rows } or [rows, fields]. For example: (sql, params) => pool.query(sql, params). ${BUILDERS}`,
  );
}

export function unboundStatement(cause: unknown): TypeError {
  return new TypeError(`sqlLookup's \`query\` sent the statement without its \`params\`. ${BUILDERS}`, { cause });
}
