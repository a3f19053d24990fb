import type { LookupValue } from '../core/services.ts';
import type { Comparison, Engine, Row } from './engine.ts';
import { decimal, float, moment, time, uuid } from './literals.ts';
import { textCell } from './rows.ts';

const DECIMAL_DIGITS = 65;

function quote(identifier: string): string {
  // Drivers that fill in placeholders themselves would take it for one, even between backticks.
  if (identifier.includes('?')) throw new TypeError(`sqlLookup cannot use "${identifier}" as a name: it has a "?".`);
  return `\`${identifier.replaceAll('`', '``')}\``;
}

/** Text travels as hexadecimal UTF-8, which neither the connection's character set nor its escaping mode can alter. */
function hex(value: LookupValue): string {
  return Buffer.from(String(value)).toString('hex');
}

const bytes: Comparison = { encode: hex, operand: (placeholder) => `UNHEX(${placeholder})` };

function collated(collation: string): Comparison {
  const [charset = ''] = collation.split('_');
  const unicode = (source: string): string => `CONVERT(${source} USING utf8mb4)`;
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

function cast(type: string, encode: Comparison['encode']): Comparison {
  return { encode, operand: (placeholder) => `CAST(${placeholder} AS ${type})` };
}

/** Compared as decimals, since text is compared with a number as a double: `12abc` as 12, and big ids rounded. */
function exact(scale: number): Comparison {
  return cast(`DECIMAL(${DECIMAL_DIGITS}, ${scale})`, (value) => decimal(value, DECIMAL_DIGITS - scale, scale));
}

function comparison([, declared, collation]: Row): Comparison {
  const [, type, scale = '0'] = /^(\w+)(?:\(\d+,(\d+)\))?/.exec(textCell(declared)) ?? [];
  switch (type) {
    case 'bit':
    case 'tinyint': {
      // These two stand in for a boolean type.
      const number = exact(0);
      return { ...number, encode: (value) => number.encode(typeof value === 'boolean' ? Number(value) : value) };
    }
    case 'smallint':
    case 'mediumint':
    case 'int':
    case 'bigint':
    case 'year':
    case 'decimal':
      return exact(Number(scale));
    case 'float':
      return cast('FLOAT', (value) => float(value, 32));
    case 'double':
      return cast('DOUBLE', (value) => float(value, 64));
    case 'date':
    case 'datetime':
    case 'timestamp':
      return cast('DATETIME(6)', (value) => moment(value, { zones: false }));
    case 'time':
      return cast('TIME(6)', time);
    case 'uuid':
      return cast('UUID', uuid);
    case 'inet4':
    case 'inet6':
      return cast(type, (value) => (/^[\da-f:.]{2,45}$/i.test(String(value)) ? String(value) : undefined));
    default:
      return collation === null ? bytes : collated(textCell(collation));
  }
}

/** MySQL and MariaDB. */
export const mysql: Engine = {
  quote,
  placeholder: () => '?',
  list: (operands) =>
    operands.map((operand, position) => `SELECT ${position} AS column1, ${operand} AS column2`).join(' UNION ALL '),

  async describe(table, _columns, ask) {
    const rows = await ask(`SHOW FULL COLUMNS FROM ${table}`);
    return (column) => {
      const row = rows.find(([name]) => textCell(name).toLowerCase() === column.toLowerCase());
      if (row === undefined) throw new Error(`The table ${table} has no column ${quote(column)}.`);
      return comparison(row);
    };
  },
};
