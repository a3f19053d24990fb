import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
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

describe('a query that is written the obvious way', () => {
  it('is read when it answers by events, as mysql2 does without promises', async () => {
    const emitting = (emit) => (sql, params) => {
      const emitter = Object.assign(new EventEmitter(), { onResult: undefined });
      setImmediate(() => emit(emitter, archive.query(sql, params)));
      return emitter;
    };
    const answering = emitting((emitter, rows) => {
      for (const row of rows) emitter.emit('result', row);
      emitter.emit('end');
    });
    assert.deepEqual(await look({ dialect: 'sqlite', query: answering }), [false, true]);
    const failing = emitting((emitter) => emitter.emit('error', new Error('lost')));
    await assert.rejects(look({ dialect: 'sqlite', query: failing }), /lost/);
  });

  it('rejects when it drops the parameters, even where the database takes them for NULL', async () => {
    await assert.rejects(look({ dialect: 'sqlite', query: (sql) => archive.query(sql) }), /with its `params`/);
    const wrapped = new Error('Failed query', { cause: new Error('there is no parameter $1') });
    await assert.rejects(look({ dialect: 'postgres', query: () => Promise.reject(wrapped) }), /db\.\$client\.query/);
  });
});

// servers.databases.ts proves that real servers agree. Here a stand-in names the type and records the binding.
describe('what is bound for a column of a server', () => {
  const uuid = '0a'.repeat(16);
  const postgres = (type, category, { declared = type, encoding = 'UTF8', version = '150018' } = {}) => [
    type,
    declared,
    category,
    encoding,
    version,
  ];
  const BINDINGS: readonly [SqlDialect, catalogue: unknown[], Record<string, string | null>][] = [
    ['postgres', postgres('smallint', 'N'), { ' +07 ': ' +07 ', '-32768': '-32768', 32768: null, '7.0': null }],
    ['postgres', postgres('bigint', 'N'), { 2147483648: '2147483648', '9223372036854775808': null }],
    ['postgres', postgres('integer', 'N', { version: '160000' }), { '1_000': '1_000' }],
    ['postgres', postgres('boolean', 'B'), { yes: 'yes', 2: null }],
    ['postgres', postgres('uuid', 'U'), { [`{${uuid}}`]: `{${uuid}}`, [`{${uuid}`]: null }],
    ['postgres', postgres('citext', 'S', { encoding: 'LATIN1' }), { é: 'é', '€': null }],
    [
      'postgres',
      postgres('character varying', 'S', { declared: 'character varying(2)' }),
      { 'a   ': 'a ', abc: 'abc' },
    ],
    ['postgres', postgres('stage', 'E'), { '€': '€', '\0': null }],
    ['postgres', postgres('json', 'U'), { '{a': '{a' }],
    ['mysql', ['Name', 'int(11) unsigned', null], { '12.0': '12.0', '12abc': null }],
    ['mysql', ['name', Buffer.from('decimal(6,2)'), null], { '1.255': '1.255', '1,2': null }],
    ['mysql', ['name', 'tinyint(1)', null], { 1: '1', abc: null }],
    ['mysql', ['name', 'year(4)', null], { 24: '2024', 70: '1970', 2024: '2024' }],
    ['mysql', ['name', 'double(8,2)', null], { '.5': '.5', '': null }],
    ['mysql', ['name', 'datetime', null], { '2024-02-29T10:00Z': '2024-02-29T10:00Z', '2024-02-29x': null }],
    ['mysql', ['name', 'date', null], { '24/2/29': '24/2/29' }],
    ['mysql', ['name', 'time', null], { '7:8': '7:8', '': null }],
    ['mysql', ['name', 'binary(3)', null], { a: 'a\0\0' }],
    ['mysql', ['name', 'varchar(9)', 'utf8mb4_bin'], { "é'": "é'" }],
    ['mysql', ['name', 'text', 'latin1_swedish_ci'], { é: 'é', '\ud800': null }],
    ['mariadb', ['name', 'uuid', null], { [uuid]: uuid }],
  ];
  for (const [dialect, catalogue, expected] of BINDINGS) {
    it(`${dialect}: ${catalogue.join(' ')}`, async () => {
      const bound: Record<string, unknown> = {};
      for (const value of Object.keys(expected)) {
        const query = (sql: string, [text]: (string | null)[]): unknown => {
          if (!sql.includes('EXISTS')) return [catalogue];
          bound[value] = dialect === 'postgres' || text === null ? text : Buffer.from(text, 'hex').toString();
          return [[-1]];
        };
        await sqlLookup({ dialect, query })({ ...question, values: [value] }, { ...call, storing: true });
      }
      assert.deepEqual(bound, expected);
    });
  }

  const TRIALS: Record<string, [block: () => unknown, setting: string, bound: unknown[]]> = {
    'in a setting': [() => {}, '10', ['Feb 29, 2024', null]],
    'in an error': [() => assert.fail('gump-ts found these values readable: 01'), '', [null, 'never']],
    'by saying nothing': [() => {}, '', ['Feb 29, 2024', 'never']],
  };
  for (const [way, [block, setting, expected]] of Object.entries(TRIALS)) {
    it(`follows a PostgreSQL 15 that tells ${way} which texts it reads`, async () => {
      let bound: unknown[] = [];
      const query = (sql: string, params: unknown[]): unknown => {
        if (sql.startsWith('DO')) return block();
        if (!sql.includes('EXISTS')) return [sql.includes('pg_typeof') ? postgres('date', 'D') : [setting]];
        bound = params.slice(0, 2);
        return [[-1]];
      };
      await look({ dialect: 'postgres', query }, { values: ['Feb 29, 2024', 'never'] });
      assert.deepEqual(bound, expected);
    });
  }
});
