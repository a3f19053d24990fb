// POSTGRES_URL and MARIADB_URL name the servers, with an account that may create databases.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { after, describe, it } from 'node:test';
import { createClient } from '@libsql/client';
import { drizzle as drizzleLibsql } from 'drizzle-orm/libsql';
import { drizzle as drizzleMysql } from 'drizzle-orm/mysql2';
import { drizzle as drizzlePostgres } from 'drizzle-orm/node-postgres';
import { drizzle as drizzlePostgresJs } from 'drizzle-orm/postgres-js';
import { defineForm } from 'gump-ts';
import { sqlLookup } from 'gump-ts/sql';
import connectKnex from 'knex';
import { Kysely, MysqlDialect, PostgresDialect } from 'kysely';
import mysql from 'mysql2';
import pg from 'pg';
import postgresJs from 'postgres';
import { drizzleLookup, drizzleSqliteLookup, knexLookup, kyselyLookup } from './lookups.ts';

const SERVERS = {
  postgres: {
    url: process.env.POSTGRES_URL,
    client: 'pg',
    openPool: (url) => new pg.Pool({ connectionString: url }),
    drizzle: drizzlePostgres,
    Dialect: PostgresDialect,
  },
  mariadb: {
    url: process.env.MARIADB_URL,
    client: 'mysql2',
    openPool: (url) => mysql.createPool(url),
    drizzle: drizzleMysql,
    Dialect: MysqlDialect,
  },
};

const TABLE = 'CREATE TABLE posts (id integer PRIMARY KEY, slug varchar(80) UNIQUE, day date UNIQUE)';
const post = defineForm({ rules: { slug: 'unique,posts;slug;{context.id}', day: 'unique,posts' } });

async function checkLookup(lookup) {
  const taken = async (input, context = {}) =>
    Object.keys((await post.runAsync(input, { services: { lookup }, context })).errors.byField());
  assert.deepEqual(await taken({ slug: 'hello', day: '2024-02-29T00:00:00.000Z' }), ['slug', 'day']);
  assert.deepEqual(await taken({ slug: "what's $1?", day: 'no day at all' }), []);
  assert.deepEqual(await taken({ slug: 'hello' }, { id: 7 }), []);
}

for (const [dialect, { url, client, openPool, drizzle, Dialect }] of Object.entries(SERVERS)) {
  describe(dialect, async () => {
    assert.ok(url, 'The server is not named: run npm test.');
    const name = `gump_example_${randomBytes(6).toString('hex')}`;
    const admin = connectKnex({ client, connection: url });
    await admin.raw(`CREATE DATABASE ${name}`);
    const connection = Object.assign(new URL(url), { pathname: name }).href;

    const pool = openPool(connection);
    const knex = connectKnex({ client, connection });
    const kysely = new Kysely({ dialect: new Dialect({ pool }) });
    const db = drizzle(pool);
    after(async () => {
      await Promise.all([knex.destroy(), kysely.destroy()]);
      await admin.raw(`DROP DATABASE ${name}`);
      await admin.destroy();
    });
    await knex.raw(TABLE);
    await knex('posts').insert({ id: 7, slug: 'hello', day: '2024-02-29' });

    it('Knex', () => checkLookup(knexLookup(dialect, knex)));
    it('Knex in a transaction', () => knex.transaction((tx) => checkLookup(knexLookup(dialect, tx))));

    it('Kysely', () => checkLookup(kyselyLookup(dialect, kysely)));
    it('Kysely in a transaction', () => kysely.transaction().execute((tx) => checkLookup(kyselyLookup(dialect, tx))));

    it('Drizzle', () => checkLookup(drizzleLookup(dialect, db)));
    it('Drizzle in a transaction', () => db.transaction((tx) => checkLookup(drizzleLookup(dialect, tx))));

    it("Drizzle's own pool, which for mysql2 has no promises", () =>
      checkLookup(sqlLookup({ dialect, query: (sql, params) => db.$client.query(sql, params) })));

    it("Drizzle's execute() drops parameters, and the error shows the right call", () =>
      assert.rejects(
        checkLookup(sqlLookup({ dialect, query: (sql, params) => db.execute(sql, params) })),
        /db\.\$client\.query\(sql, params\)/,
      ));

    if (dialect !== 'postgres') return;
    it('Drizzle over postgres.js', async (t) => {
      const db = drizzlePostgresJs(postgresJs(connection));
      t.after(() => db.$client.end());
      await db.transaction((tx) => checkLookup(drizzleLookup(dialect, tx)));
      await checkLookup(sqlLookup({ dialect, query: (sql, params) => db.$client.unsafe(sql, params) }));
      await assert.rejects(
        checkLookup(sqlLookup({ dialect, query: (sql, params) => db.execute(sql, params) })),
        /\.unsafe\(sql, params\) for postgres\.js/,
      );
    });
  });
}

describe('sqlite', async () => {
  const db = drizzleLibsql(createClient({ url: ':memory:' }));
  await db.run(TABLE);
  await db.run("INSERT INTO posts VALUES (7, 'hello', '2024-02-29T00:00:00.000Z')");
  const checkQuery = (query) => checkLookup(sqlLookup({ dialect: 'sqlite', query }));

  it('Drizzle', () => checkLookup(drizzleSqliteLookup(db)));
  it("Drizzle's own client", () => checkQuery((sql, params) => db.$client.execute(sql, params)));
  it("Drizzle's all() drops parameters, and the error shows the right call", () =>
    assert.rejects(
      checkQuery((sql, params) => db.all(sql, params)),
      /\.execute\(sql, params\) for libSQL/,
    ));
});
