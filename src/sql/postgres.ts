import type { LookupValue } from '../core/services.ts';
import { type Comparison, doubleQuote, type Engine, type Row, valuesList } from './engine.ts';
import { decimal, float, integer, moment, network, time, unpadded, uuid } from './literals.ts';
import { textCell, unreadableResult } from './rows.ts';

type Encode = Comparison['encode'];

function boolean(value: LookupValue): string | undefined {
  const text = unpadded(value);
  return /^(?:t|true|y|yes|on|1|f|false|n|no|off|0)$/i.test(text) ? text : undefined;
}

const zonedMoment: Encode = (value) => moment(value, { zones: true });
const latin1: Encode = (value) => (/[^\0-\xff]/.test(String(value)) ? undefined : String(value));

/** PostgreSQL raises an error at text that these types cannot read, and that would abort the caller's transaction. */
const ENCODERS: Readonly<Record<string, Encode>> = {
  smallint: (value) => integer(value, 16),
  integer: (value) => integer(value, 32),
  bigint: (value) => integer(value, 64),
  numeric: (value) => decimal(value, 1000, 1000),
  real: (value) => float(value, 32),
  'double precision': (value) => float(value, 64),
  boolean,
  uuid,
  inet: network,
  date: zonedMoment,
  'timestamp without time zone': zonedMoment,
  'timestamp with time zone': zonedMoment,
  'time without time zone': time,
};

const STRING_CATEGORY = 'S';
const ENUM_CATEGORY = 'E';

function comparison(row: Row | undefined): Comparison {
  if (row?.length !== 3) throw unreadableResult();
  // The server has quoted the type's name, and given it no length that a cast would cut a value to.
  const type = textCell(row[0]);
  const category = textCell(row[1]);
  const text = textCell(row[2]) === 'LATIN1' ? latin1 : String;
  const asText = (placeholder: string): string => `CAST(${placeholder} AS text)`;

  if (category === ENUM_CATEGORY) {
    const labels = `unnest(enum_range(CAST(NULL AS ${type}))) AS label`;
    return {
      encode: text,
      operand: (placeholder) => `(SELECT label FROM ${labels} WHERE CAST(label AS text) = ${asText(placeholder)})`,
      // A domain over an enum has no `=` of its own.
      columnCast: type,
    };
  }
  const encode = category === STRING_CATEGORY ? text : Object.hasOwn(ENCODERS, type) && ENCODERS[type];
  if (encode) return { encode, operand: (placeholder) => `CAST(${asText(placeholder)} AS ${type})` };
  // We cannot tell which text any other type would refuse, so it is compared by its own spelling.
  return { encode: text, operand: asText, columnCast: 'text' };
}

export const postgres: Engine = {
  quote: doubleQuote,
  placeholder: (ordinal) => `$${ordinal}`,
  list: valuesList,

  async describe(table, columns, ask) {
    // COALESCE with an untyped NULL reduces a domain to its base type, whose casts check no constraints.
    const types = columns.map(
      (column) => `pg_typeof(COALESCE((SELECT held.${doubleQuote(column)} FROM ${table} AS held LIMIT 0), NULL))`,
    );
    const rows = await ask(
      'SELECT format_type(pg_type.oid, -1) AS type, CAST(typcategory AS text) AS category, ' +
        `current_setting('server_encoding') AS encoding FROM (${valuesList(types)}) AS asked ` +
        'JOIN pg_catalog.pg_type ON pg_type.oid = asked.column2 ORDER BY asked.column1',
    );
    return (column) => comparison(rows[columns.indexOf(column)]);
  },
};
