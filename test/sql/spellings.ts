import assert from 'node:assert/strict';
import { it } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { type SqlConnection, sqlLookup } from '../../src/sql/index.ts';
import { AWKWARD } from './column-cases.ts';

const UUID = '6f1c2a9e-3b7d-4c58-9a10-5e2f8d4b7c63';

/** For each kind of value: the one that a row holds, and then texts that may or may not be the same to a database. */
const TEXTS = {
  integer: ['12', '012', '+12', ' 12\n', '12.0', '12.4', '11.5', '1.2e1', '0x0c', '1_2', '0b1100', '13', '12abc'],
  decimal: ['12.5', '12.50', '12.501', '12.495', '12.506', '125e-1', '+12.5 ', '12,5', '$12.50', '1e9', 'NaN'],
  special: ['NaN', 'nan', 'Infinity', '-inf'],
  boolean: ['0', 'f', 'FALSE', 'fal', 'of', 'o', 'No', ' n ', '1', '0.2'],
  year: ['2024', '24', '2024.0', '1924', '2025'],
  date: [
    ...['2024-02-29', '02/29/2024', '29.02.2024', '2024/2/29', '20240229', '240229', '24-2-29', 'Feb 29, 2024'],
    ...['29 February 2024', '2024-060', '2024-02-29T00:00:00.000Z', '2024-02-29 10:30', '2024-02-30', '2024-03-01'],
  ],
  moment: [
    ...[
      '2024-05-06 07:08:00',
      '2024-05-06T07:08',
      '2024-05-06T07:08:00Z',
      '2024-05-06T07:08:00.400Z',
      '20240506070800',
    ],
    ...['2024-05-06 07:08:00.4', '2024-05-06 07:07:59.9', '2024-05-06T09:08:00+02:00', '2024-05-06 07:08:00 UTC'],
    ...['5/6/2024 7:08 AM', 'Mon, 06 May 2024 07:08:00 GMT', '2024-5-6 7:8', '2024-05-06 07:09', '2024-05-06 25:00'],
  ],
  time: ['19:08:00', '19:08', '19:8', '7:08 PM', '190800', '19:08:00.3', '19:08:00Z', '2024-05-06 19:08', '19:61'],
  uuid: [
    UUID,
    UUID.toUpperCase(),
    `{${UUID}}`,
    UUID.replaceAll('-', ''),
    `6f-${UUID.slice(2)}`,
    ` ${UUID}`,
    `{${UUID}`,
  ],
  address: ['2001:db8::1', '2001:DB8:0:0::0001', '2001:db8::1/128', '2001:db8::0.0.0.1', '2001:db8::2', ':::'],
  network: ['192.0.2.0/24', '192.0.2/24', '192.0.2', '192.000.002.000/24', '192.0.2.1/24'],
  mac: ['02:00:5e:10:00:01', '02:00:5E:10:00:01', '02-00-5e-10-00-01', '0200.5e10.0001', '02005e100001', '02:00'],
  interval: ['1 day', '24 hours', 'P1D', '1 d', '2 days'],
  json: ['{"a": 1, "b": 2}', '{"b":2,"a":1.0}', '{"a":1}', '{a'],
  list: ['{1,2}', '{ 1, "2" }', '{2,1}', '{1'],
  range: ['[1,4)', '[1,3]', '(0,3]', '[4,1)'],
  bytes: ['ab', '\\x6162', '\\141b', 'ab ', 'AB', '\\x6'],
  text: ['abcde', 'abcde  ', 'ABCDE', 'abcdef', 'abcd'],
};

type Types = Partial<Record<keyof typeof TEXTS, string[]>>;

const POSTGRES: Types = {
  integer: ['integer', 'bigint', 'numeric(5)'],
  decimal: ['numeric', 'numeric(8,2)', 'price', 'real', 'money'],
  special: ['numeric', 'double precision'],
  boolean: ['boolean'],
  date: ['date', 'timestamp'],
  moment: ['timestamp', 'timestamp(0)', 'timestamptz(0)'],
  time: ['time', 'time(0)', 'timetz'],
  uuid: ['uuid'],
  address: ['inet'],
  network: ['cidr', 'inet'],
  mac: ['macaddr', 'macaddr8'],
  interval: ['interval'],
  json: ['jsonb'],
  list: ['integer[]', 'varchar(1)[]'],
  range: ['int4range'],
  bytes: ['bytea'],
  text: ['varchar(5)', 'char(5)', 'citext'],
};

const MARIADB: Types = {
  integer: ['integer', 'bigint unsigned'],
  decimal: ['decimal(8,2)', 'float', 'double', 'double(8,2)', 'float(8,2)'],
  boolean: ['boolean'],
  year: ['year'],
  date: ['date', 'datetime'],
  moment: ['datetime', 'datetime(3)', 'timestamp'],
  time: ['time', 'time(3)'],
  uuid: ['uuid'],
  address: ['inet6'],
  bytes: ['binary(4)', 'varbinary(4)'],
  text: ['varchar(5)', 'varchar(5) COLLATE utf8mb4_nopad_bin', 'char(5)'],
};

/** Holds `unique` to the verdict of a unique index, for every text that the server will store. */
export function spellingsSuite(database: SqlConnection): void {
  const isPostgres = database.dialect === 'postgres';
  const run = async (sql: string, ...params: string[]): Promise<unknown> => database.query(sql, params);
  const insert = (text: string) => run(`INSERT INTO spelled VALUES (${isPostgres ? '$1' : '?'})`, text);
  const form = defineForm({
    rules: { 'texts.*': 'unique,spelled;item' },
    sanitize: false,
    services: { lookup: sqlLookup(database) },
  });

  async function outcome(text: string): Promise<'stored' | 'duplicate' | 'refused'> {
    await run('BEGIN');
    try {
      await insert(text);
      return 'stored';
    } catch (error) {
      return ['23505', 'ER_DUP_ENTRY'].includes(error.code) ? 'duplicate' : 'refused';
    } finally {
      await run('ROLLBACK');
    }
  }

  async function taken(texts: string[]): Promise<string[]> {
    const { errors } = await form.runAsync({ texts });
    return errors.items.map(({ path }) => texts[path[1]]);
  }

  for (const [kind, types] of Object.entries(isPostgres ? POSTGRES : MARIADB)) {
    for (const type of types) {
      it(`unique agrees with an index on ${type} about ${TEXTS[kind][0]}`, async (test) => {
        await run(`CREATE TABLE spelled (item ${type} UNIQUE)`);
        test.after(() => run('DROP TABLE spelled'));
        await insert(TEXTS[kind][0]);
        const texts = [...TEXTS[kind], ...AWKWARD.filter((text) => typeof text === 'string' && text.trim() !== '')];
        const outcomes = new Map<string, string>();
        for (const text of texts) outcomes.set(text, await outcome(text));

        const found = await taken(texts);
        assert.deepEqual(
          found.filter((text) => outcomes.get(text) !== 'refused'),
          texts.filter((text) => outcomes.get(text) === 'duplicate'),
        );

        await run('BEGIN');
        try {
          assert.deepEqual(await Promise.all([taken(texts), taken(texts.toReversed())]), [found, found.toReversed()]);
          await run('SELECT 1');
        } finally {
          await run('ROLLBACK');
        }
      });
    }
  }
}
