import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { inspect } from 'node:util';
import type { LookupQuery } from '../../src/core/services.ts';
import { type SqlDialect, type SqlLookupOptions, sqlLookup } from '../../src/sql/index.ts';
import { call, lookupSuite } from './lookup-suite.ts';
import { openSqlite } from './sqlite.ts';

const sqlite = await openSqlite();
const archive = await openSqlite("CREATE TABLE members (name text); INSERT INTO members VALUES ('old')");
after(() => {
  sqlite.close();
  archive.close();
});

const question: LookupQuery = { table: 'members', column: 'name', values: ['new', 'old'], where: [] };
const look = async (options: SqlLookupOptions, query: Partial<LookupQuery> = {}) =>
  sqlLookup(options)({ ...question, ...query }, call);

describe('sqlLookup on SQLite', () => lookupSuite({ ...sqlite, schema: 'main' }));

describe('results', () => {
  const rows = [{ column1: 1 }, { column1: -1 }];
  const fields = [{ name: 'column1' }];
  const READABLE = [rows, { rows }, [rows, fields], [[1], [-1]], [[[1], [-1]], fields], [['1'], ['-1']], [[-1n], [1n]]];
  for (const result of READABLE) {
    it(`reads ${inspect(result, { breakLength: Infinity, depth: 1 })}`, async () => {
      assert.deepEqual(await look({ dialect: 'sqlite', query: async () => result }), [false, true]);
    });
  }

  const UNREADABLE = [undefined, null, 0, 'ok', [], {}, { rows: [] }, rows[0], [1, -1], [{}], [[1]], [[null], [-1]]];
  for (const result of [...UNREADABLE, [[7], [-1]], [{ columns: ['column1'], values: [[-1]] }], [rows, {}]]) {
    it(`rejects ${inspect(result, { breakLength: Infinity, depth: 1 })}`, async () => {
      for (const dialect of ['sqlite', 'postgres', 'mysql'] as const) {
        await assert.rejects(look({ dialect, query: () => result }), /cannot read what `query` returned/);
      }
    });
  }
});

describe('connections', () => {
  const down = new Error('connection refused');
  const broken: SqlLookupOptions = { dialect: 'postgres', query: () => Promise.reject(down) };

  it('sends a listed name to its own database', async () => {
    const options = { ...broken, connections: { archive } };
    assert.deepEqual(await look(options, { connection: 'archive' }), [false, true]);
    assert.deepEqual(await look(options, { connection: 'archive', table: 'main.members' }), [false, true]);
  });

  it('rejects with the fault of a database that is down', () => assert.rejects(look(broken), down));

  it('asks nothing about no values', async () => assert.deepEqual(await look(broken, { values: [] }), []));

  it('refuses a MySQL name that a driver would take for a placeholder', () =>
    assert.rejects(look({ ...broken, dialect: 'mysql' }, { table: 'what?' }), /"what\?"/));

  it('refuses bad options at once', () => {
    const oracle = { ...broken, dialect: 'oracle' as SqlDialect };
    assert.throws(() => sqlLookup(oracle), /no dialect "oracle"/);
    assert.throws(() => sqlLookup({ ...broken, connections: { oracle } }), /no dialect "oracle"/);
    assert.throws(() => sqlLookup({ dialect: 'sqlite' } as SqlLookupOptions), /needs `query`/);
  });
});

// servers.databases.ts proves that real servers accept these. Here a stand-in names the type and records the binding.
describe('what is bound for a column of a server', () => {
  const uuid = '0a'.repeat(16);
  const BINDINGS: readonly [SqlDialect, catalogue: unknown[], Record<string, string | null>][] = [
    ['postgres', ['smallint', 'N', 'UTF8'], { ' +07 ': '+7', '-32768': '-32768', 32768: null, '7.0': null }],
    ['postgres', ['integer', 'N', 'UTF8'], { 2147483647: '2147483647', 2147483648: null, '12abc': null }],
    ['postgres', ['bigint', 'N', 'UTF8'], { 2147483648: '2147483648', '9223372036854775808': null }],
    ['postgres', ['numeric', 'N', 'UTF8'], { '1.50': '1.5', '15e-3': '0.015', '1.5e3': '1500', '1e5000': null }],
    ['postgres', ['real', 'N', 'UTF8'], { '.5': '0.5', '0.0': '0', '1e39': null, '1e-60': null }],
    ['postgres', ['double precision', 'N', 'UTF8'], { '1e39': '1e+39', '1e309': null }],
    ['postgres', ['boolean', 'B', 'UTF8'], { yes: 'yes', 2: null }],
    ['postgres', ['uuid', 'U', 'UTF8'], { [`{${uuid}}`]: uuid, [`{${uuid}`]: null }],
    ['postgres', ['date', 'D', 'UTF8'], { '2024-02-29T10:00Z': '2024-02-29 10:00Z', '2023-02-29': null }],
    ['postgres', ['inet', 'I', 'UTF8'], { '192.0.2.0/24': '192.0.2.0/24', '192.0.2': null, 'fe80::1%lo': null }],
    ['postgres', ['citext', 'S', 'LATIN1'], { é: 'é', '€': null }],
    ['postgres', ['stage', 'E', 'UTF8'], { '€': '€', '\0': null }],
    ['postgres', ['macaddr', 'U', 'UTF8'], { abc: 'abc' }],
    ['mysql', ['Name', 'int(11) unsigned', null], { '12.0': '12', '12.5': null, '12abc': null }],
    ['mysql', ['name', Buffer.from('decimal(6,2)'), null], { '1.25': '1.25', '1.255': null }],
    ['mysql', ['name', 'tinyint(1)', null], { 1: '1', abc: null }],
    ['mysql', ['name', 'float', null], { '.5': '0.5', '1e39': null }],
    ['mysql', ['name', 'double', null], { '1e39': '1e+39' }],
    ['mysql', ['name', 'datetime', null], { '2024-02-29': '2024-02-29 00:00', '2024-02-29T10:00Z': null }],
    ['mysql', ['name', 'time', null], { '23:59': '23:59', '23:60': null }],
    ['mysql', ['name', 'varchar(9)', 'utf8mb4_bin'], { "é'": 'c3a927' }],
    ['mysql', ['name', 'text', 'latin1_swedish_ci'], { é: 'c3a9', '\ud800': null }],
    ['mariadb', ['name', 'uuid', null], { [uuid]: uuid, abc: null }],
    ['mariadb', ['name', 'inet6', null], { '::1': '::1', x: null }],
  ];
  for (const [dialect, catalogue, expected] of BINDINGS) {
    it(`${dialect}: ${catalogue.join(' ')}`, async () => {
      const bound: Record<string, unknown> = {};
      for (const value of Object.keys(expected)) {
        const query = (_sql: string, params: unknown[]): unknown => {
          bound[value] = params[0];
          return params.length === 0 ? [catalogue] : [[-1]];
        };
        await look({ dialect, query }, { values: [value] });
      }
      assert.deepEqual(bound, expected);
    });
  }
});
