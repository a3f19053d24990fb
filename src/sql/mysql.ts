import type { LookupValue } from '../core/services.ts';
import { type Comparison, type Engine, hex, type Row, withoutSpareSpaces } from './engine.ts';
import { textCell } from './rows.ts';

const DECIMAL_DIGITS = 65;
const MAX_SCALE = 30;

// The server reads every value. But a cast reads as far as it can and drops the rest, so that `12abc` would be 12.
// These keep such text from it.
const NUMBER = /^[\t-\r ]*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[\t-\r ]*$/i;
const MOMENT = /^[\t-\r +-]*\d[\t-\r -@[-`{-~TZ]*$/i;

function quote(identifier: string): string {
  // Drivers that fill in placeholders themselves would take it for one, even between backticks.
  if (identifier.includes('?')) throw new TypeError(`sqlLookup cannot use "${identifier}" as a name: it has a "?".`);
  return `\`${identifier.replaceAll('`', '``')}\``;
}

const bytes: Comparison = { encode: hex, operand: (placeholder) => `UNHEX(${placeholder})` };
const unicode = (source: string): string => `CONVERT(${source} USING utf8mb4)`;

function collated(collation: string): Comparison {
  const [charset = ''] = collation.split('_');
  const converted = (source: string): string => `CONVERT(${unicode(source)} USING ${quote(charset)})`;
  const comparable = (source: string): string => `${converted(source)} COLLATE ${quote(collation)}`;
  if (charset === 'utf8mb4') return { encode: hex, operand: (placeholder) => comparable(bytes.operand(placeholder)) };
  // A character that the set lacks is converted to "?", so only text that survives the way back may match.
  return {
    encode: hex,
    operand: (placeholder) =>
      `(SELECT ${comparable('utf')} FROM (SELECT ${bytes.operand(placeholder)} AS utf) AS given ` +
      `WHERE CAST(${unicode(converted('utf'))} AS BINARY) = utf)`,
  };
}

function cast(type: string, shape?: RegExp): Comparison {
  return {
    encode: (value) => (shape === undefined || shape.test(String(value)) ? hex(value) : undefined),
    // Compared with a column directly, a time that MariaDB could not read is taken for midnight.
    operand: (placeholder) => `COALESCE(CAST(${unicode(bytes.operand(placeholder))} AS ${type}), NULL)`,
  };
}

function adjusted(comparison: Comparison, adjust: (value: LookupValue) => LookupValue): Comparison {
  return { ...comparison, encode: (value) => comparison.encode(adjust(value)) };
}

/** Compared as decimals, since text is compared with a number as a double, which rounds big ids. */
function exact(wholeDigits: number, scale: number, storing: boolean): Comparison {
  const kept = storing ? scale : Math.min(MAX_SCALE, DECIMAL_DIGITS - wholeDigits);
  return cast(`DECIMAL(${DECIMAL_DIGITS}, ${Math.max(kept, scale)})`, NUMBER);
}

/** A column with a `scale`, such as DOUBLE(8,2), rounds the fraction apart from the whole part. */
function floating(type: string, scale: string | undefined): Comparison {
  const { encode, operand } = cast('DOUBLE', NUMBER);
  const kept = scale === undefined ? 'n' : `FLOOR(n) + ROUND(n - FLOOR(n), ${scale})`;
  return {
    encode,
    operand: (placeholder) => `(SELECT CAST(${kept} AS ${type}) FROM (SELECT ${operand(placeholder)} AS n) AS given)`,
  };
}

function withCentury(year: LookupValue): LookupValue {
  if (year === 0 || !/^\d\d?$/.test(String(year))) return year;
  return Number(year) + (Number(year) < 70 ? 2000 : 1900);
}

/** A BINARY column fills what is shorter than itself with zeros. */
function filled(length: number): Comparison {
  return { ...bytes, encode: (value) => hex(value).padEnd(2 * length, '0') };
}

function comparison([, declared, collation]: Row, storing: boolean): Comparison {
  const [, type = '', length, scale] = /^(\w+)(?:\((\d+)(?:,(\d+))?\))?/.exec(textCell(declared)) ?? [];
  const integer = exact(20, 0, storing);
  const fractionDigits = storing ? (length ?? 0) : 6;
  switch (type) {
    case 'bit':
    case 'tinyint':
      // These two stand in for a boolean type.
      return adjusted(integer, (value) => (typeof value === 'boolean' ? Number(value) : value));
    case 'smallint':
    case 'mediumint':
    case 'int':
    case 'bigint':
      return integer;
    case 'year':
      return adjusted(integer, withCentury);
    case 'decimal':
      return exact(Number(length) - Number(scale), Number(scale), storing);
    case 'float':
    case 'double':
      return floating(type, storing ? scale : undefined);
    case 'date':
      return cast(storing ? 'DATE' : 'DATETIME(6)', MOMENT);
    case 'datetime':
    case 'timestamp':
      return cast(`DATETIME(${fractionDigits})`, MOMENT);
    case 'time':
      return cast(`TIME(${fractionDigits})`, MOMENT);
    case 'uuid':
    case 'inet4':
    case 'inet6':
      return cast(type);
    case 'binary':
      return filled(Number(length));
    default:
      if (collation === null) return bytes;
      return adjusted(collated(textCell(collation)), (value) =>
        withoutSpareSpaces(value, storing ? length : undefined),
      );
  }
}

/** MySQL and MariaDB. */
export const mysql: Engine = {
  quote,
  placeholder: () => '?',
  list: (operands) =>
    operands.map((operand, position) => `SELECT ${position} AS column1, ${operand} AS column2`).join(' UNION ALL '),

  async describe(table, _columns, session) {
    const rows = await session.ask(`SHOW FULL COLUMNS FROM ${table}`);
    return (column, storing) => {
      const row = rows.find(([name]) => textCell(name).toLowerCase() === column.toLowerCase());
      if (row === undefined) throw new Error(`The table ${table} has no column ${quote(column)}.`);
      return comparison(row, storing);
    };
  },
};
