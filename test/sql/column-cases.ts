import type { LookupValue } from '../../src/core/services.ts';
import type { SqlDialect } from '../../src/sql/index.ts';

const UUID = '6f1c2a9e-3b7d-4c58-9a10-5e2f8d4b7c63';
export const AWKWARD = [
  '',
  ' ',
  'abc',
  '12abc',
  'a\0b',
  '\ud83d',
  '🦉',
  "' OR ''='",
  '\\',
  '?',
  '$1',
  '%',
  '1e999',
  NaN,
];

export type Family = Exclude<SqlDialect, 'mysql'>;

interface ColumnCase {
  /** The column's type in each database that the case is for. */
  readonly types: Partial<Record<Family, string>>;
  /** SQL literals, one for each row. */
  readonly rows: readonly string[];
  readonly found: readonly LookupValue[];
  readonly absent: readonly LookupValue[];
}

const everywhere = (type: string): ColumnCase['types'] => ({ postgres: type, mariadb: type, sqlite: type });
const servers = (postgres: string, mariadb = postgres): ColumnCase['types'] => ({ postgres, mariadb });

function column(
  types: ColumnCase['types'],
  rows: string[],
  found: LookupValue[],
  absent: LookupValue[] = [],
): ColumnCase {
  return { types, rows, found, absent: [...absent, ...AWKWARD.filter((value) => !found.includes(value))] };
}

export const COLUMNS: readonly ColumnCase[] = [
  column(
    everywhere('integer'),
    ['0', '12', '-5', '2147483647'],
    [0, 12, '12', 12n, '012', '+12', ' 12 ', '-5', '-0', 2147483647],
    [13, 12.4, '11.6', '１２', '\u00a012', '1 2', '.', 2147483648, '9'.repeat(80), 10n ** 30n, Infinity],
  ),
  column(servers('integer'), ['0', '1'], [0, 1], [true, false]),
  column({ mariadb: 'integer', sqlite: 'integer' }, ['120'], ['120.0', '1.2e2']),
  column({ postgres: 'integer' }, ['120'], [120], ['120.0', '1.2e2']),
  column(everywhere('smallint'), ['32767'], [32767], [32768, 70000]),
  column(
    everywhere('bigint'),
    ['9007199254740993', '9223372036854775807'],
    ['9007199254740993', 9007199254740993n, 2n ** 63n - 1n],
    ['9007199254740992', 9007199254740992, 2n ** 63n],
  ),
  column({ mariadb: 'bigint unsigned' }, ['0', '18446744073709551615'], [2n ** 64n - 1n, 0], [-1, 2n ** 64n]),
  column(everywhere('decimal(8,2)'), ['12.5', '0.05', '0'], [12.5, '12.500', '125e-1', '.05', 0], ['12.501', '12,5']),
  column(everywhere('double precision'), ['0.1', '0'], [0.1, '1e-1', 0], [0.2, '1e400']),
  column(servers('real', 'float'), ['1.1', '0'], [1.1, '1.10', 0], ['1e39', '1e-30']),
  column(everywhere('boolean'), ['TRUE'], [true, 1, '1'], [false, 0, 2]),
  column(everywhere('boolean'), ['FALSE'], [false, 0, '0'], [true, 'maybe']),
  column({ mariadb: 'bit(1)' }, ['1'], [true, 1], [false, 2]),
  column({ mariadb: 'year' }, ['2024'], [2024, '2024'], [2025, 99999]),
  column(
    { ...everywhere('varchar(5)'), mariadb: 'varchar(5) COLLATE utf8mb4_bin' },
    ["'12'", "'07'", "'Zoë'", "'o''k'", "'abcde'", "'a'", "'\ufffd'"],
    [12, '12', 12n, '07', 'Zoë', "o'k", 'abcde', '\ufffd'],
    [7, 0, false, 'abcdef', 'a\0', 'x'.repeat(70_000)],
  ),
  column(everywhere('varchar(9)'), ["''", "'🦉'", "'?'", "' '"], ['', ' ', '🦉', '?']),
  column(
    { postgres: 'text', mariadb: 'varchar(9) COLLATE utf8mb4_nopad_bin', sqlite: 'text' },
    ["'Wren'"],
    ['Wren'],
    ['wren', 'Wren '],
  ),
  column(
    { postgres: 'citext', mariadb: 'varchar(9) COLLATE utf8mb4_general_ci', sqlite: 'text COLLATE NOCASE' },
    ["'Wren'"],
    ['Wren', 'wren', 'WREN'],
    ['Wrens'],
  ),
  column(
    { postgres: 'text COLLATE base_letters', mariadb: 'varchar(9) COLLATE utf8mb4_unicode_ci' },
    ["'Émile'"],
    ['emile', 'ÉMILE'],
    ['emil'],
  ),
  column(
    { postgres: 'char(6)', mariadb: 'varchar(6) COLLATE utf8mb4_bin', sqlite: 'text COLLATE RTRIM' },
    ["'Wren'"],
    ['Wren', 'Wren ', 'Wren      '],
    [' Wren', 'W', 'wren'],
  ),
  column({ mariadb: 'varchar(9) CHARSET latin1' }, ["'café'", "'?'", "'€'"], ['CAFÉ', '?', '€'], ['я', 'caf🦉']),
  column({ mariadb: 'varchar(9) CHARSET utf8mb3' }, ["'я'", "'?'", "'a?'", "'a'"], ['Я', '?'], ['a🦉']),
  column({ mariadb: 'varchar(9) CHARSET utf16' }, ["'я'"], ['я']),
  column({ mariadb: 'varbinary(9)' }, ["'Zoë'"], ['Zoë'], ['zoë', 'Zoë ', 0]),
  column({ sqlite: '' }, ['12', "'7'"], [12, 12n, '7'], ['12', 7]),
  column(servers('uuid'), [`'${UUID}'`], [UUID, UUID.toUpperCase(), UUID.replaceAll('-', '')], [`${UUID}0`, 0, true]),
  column(servers('stage', "enum('draft','live')"), ["'draft'"], ['draft'], ['live', 'gone', 1, '1']),
  column({ postgres: 'known_stage' }, ["'draft'"], ['draft'], ['live', 'gone']),
  column({ postgres: 'positive' }, ['3'], [3], [-3]),
  column(
    everywhere('date'),
    ["'2024-02-29'"],
    ['2024-02-29'],
    ['2023-02-29', '2024-13-01', '0000-01-01', '2024-02-29x'],
  ),
  column(
    servers('timestamp', 'datetime'),
    ["'2024-05-06 07:08:00'"],
    ['2024-05-06 07:08:00', '2024-05-06T07:08'],
    ['2024-05-06', '2024-05-06 25:00', '2024-05-06 07:08:00.4'],
  ),
  column({ postgres: 'timestamptz' }, ["'2024-05-06 07:08Z'"], ['2024-05-06T09:08:00+02:00'], ['2024-05-06T09:08Z']),
  column(servers('time'), ["'07:08'", "'00:00'"], ['07:08', '07:08:00'], ['07:61']),
  column(servers('inet', 'inet6'), ["'2001:db8::1'"], ['2001:DB8:0::1'], ['2001:db8::2', ':::', '::1/200', '1.2.3']),
  column({ postgres: 'macaddr' }, ["'02:00:5e:10:00:01'"], ['02:00:5e:10:00:01', '02-00-5E-10-00-01'], ['02:00']),
  column({ postgres: 'date' }, ["'2024-02-29'"], ['02/29/2024', 'Feb 29, 2024', '20240229'], ['02/30/2024']),
  column({ mariadb: 'datetime' }, ["'2024-05-06 07:08'"], ['2024-05-06T07:08:00.000Z', '2024/5/6 7:8'], ['2024/5/6']),
  column({ postgres: 'jsonb' }, [`'{"a": 1, "b": 2}'`], ['{"b":2,"a":1}'], ['{"a":1}', '{a']),
  column({ postgres: 'text[]' }, ["'{a,b}'"], ['{ "a", "b" }'], ['{b,a}', '{a']),
  column({ mariadb: 'binary(4)' }, ["'ab'"], ['ab'], ['ab ', 'abcde']),
];

export const POSTGRES_TYPES = [
  'CREATE EXTENSION citext',
  "CREATE COLLATION base_letters (provider = icu, locale = 'und-u-ks-level1', deterministic = false)",
  "CREATE TYPE stage AS ENUM ('draft', 'live')",
  'CREATE DOMAIN known_stage AS stage NOT NULL',
  'CREATE DOMAIN price AS numeric(8,2)',
  'CREATE DOMAIN positive AS integer NOT NULL CHECK (VALUE > 0)',
];
