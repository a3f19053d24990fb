import initSqlJs from 'sql.js';

export interface Sqlite {
  readonly dialect: 'sqlite';
  /** Runs one statement, and returns its rows as objects. */
  query(sql: string, params?: readonly (string | number | null)[]): Record<string, unknown>[];
  close(): void;
}

/** An in-memory database, made by the statements in `schema`. It can be handed to `sqlLookup` as it is. */
export async function openSqlite(schema = ''): Promise<Sqlite> {
  const { Database } = await initSqlJs();
  const database = new Database();
  database.exec(schema);
  return {
    dialect: 'sqlite',
    query(sql, params = []) {
      const statement = database.prepare(sql, params);
      try {
        const rows: Record<string, unknown>[] = [];
        while (statement.step()) rows.push(statement.getAsObject());
        return rows;
      } finally {
        statement.free();
      }
    },
    close: () => database.close(),
  };
}
