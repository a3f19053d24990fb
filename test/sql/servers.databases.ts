// Run by npm run test:databases. Each suite makes a database of its own on the server, and drops it.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { after, describe, it } from 'node:test';
import mysql from 'mysql2/promise';
import pg from 'pg';
import type { LookupValue } from '../../src/core/services.ts';
import { type SqlConnection, sqlLookup } from '../../src/sql/index.ts';
import { call, lookupSuite, type TestDatabase } from './lookup-suite.ts';
import { spellingsSuite } from './spellings.ts';

interface Server extends TestDatabase {
  close(): Promise<void>;
}

const postgresUrl = process.env.POSTGRES_URL || assert.fail('POSTGRES_URL is not set: run npm run test:databases.');
const mariadbUrl = process.env.MARIADB_URL || assert.fail('MARIADB_URL is not set: run npm run test:databases.');

const freshName = (): string => `gump_test_${randomBytes(6).toString('hex')}`;

async function openPostgres(settings = "ENCODING 'UTF8'"): Promise<Server> {
  const name = freshName();
  const admin = new pg.Client(postgresUrl);
  await admin.connect();
  await admin.query(`CREATE DATABASE ${name} TEMPLATE template0 ${settings}`);
  const client = new pg.Client(Object.assign(new URL(postgresUrl), { pathname: name }).href);
  await client.connect();
  await client.query("SET client_encoding = 'UTF8'");
  return {
    dialect: 'postgres',
    schema: 'public',
    query: (sql, params) => client.query(sql, params),
    async close() {
      await client.end();
      await admin.query(`DROP DATABASE ${name}`);
      await admin.end();
    },
  };
}

async function openMariadb(method: 'query' | 'execute', options: mysql.ConnectionOptions = {}): Promise<Server> {
  const name = freshName();
  const connection = await mysql.createConnection({ uri: mariadbUrl, ...options });
  await connection.query(`CREATE DATABASE ${name} CHARACTER SET utf8mb4`);
  await connection.query(`USE ${name}`);
  return {
    dialect: 'mariadb',
    schema: name,
    query: (sql, params) => connection[method](sql, params),
    async close() {
      await connection.query(`DROP DATABASE ${name}`);
      await connection.end();
    },
  };
}

const look = async (database: SqlConnection, values: LookupValue[]): Promise<readonly boolean[]> =>
  sqlLookup(database)({ table: 'words', column: 'word', values, where: [] }, call);

const SERVERS: Record<string, () => Promise<Server>> = {
  PostgreSQL: () => openPostgres(),
  'MariaDB through query': () => openMariadb('query'),
  'MariaDB through execute, with rows as arrays': () => openMariadb('execute', { rowsAsArray: true }),
};

for (const [name, open] of Object.entries(SERVERS)) {
  describe(`sqlLookup on ${name}`, async () => {
    const server = await open();
    after(() => server.close());
    lookupSuite(server);
    spellingsSuite(server);

    it('rejects once the connection is gone', async () => {
      const closed = await open();
      await closed.close();
      await assert.rejects(look(closed, ['a']), /closed/);
    });
  });
}

it('finds no emoji in a LATIN1 PostgreSQL database', async (test) => {
  const server = await openPostgres("ENCODING 'LATIN1' LOCALE 'C'");
  test.after(() => server.close());
  await server.query("CREATE TABLE words AS SELECT 'café' AS word", []);
  assert.deepEqual(await look(server, ['🦉', 'café']), [false, true]);
});

it("depends neither on a MariaDB connection's character set nor on its escaping mode", async (test) => {
  const server = await openMariadb('query');
  test.after(() => server.close());
  await server.query('CREATE TABLE words (word varchar(20) COLLATE utf8mb4_bin)', []);
  await server.query("INSERT INTO words VALUES ('🦉'), ('o''k')", []);
  await server.query("SET NAMES latin1, sql_mode = 'NO_BACKSLASH_ESCAPES,ANSI'", []);
  assert.deepEqual(await look(server, ['🦉', "o'k", '🦆', '\\']), [true, true, false, false]);
});
