import type { LookupValue } from '../core/services.ts';
import {
  type Comparison,
  doubleQuote,
  type Engine,
  type Row,
  type Session,
  valuesList,
  withoutSpareSpaces,
} from './engine.ts';
import { unreadableResult } from './faults.ts';
import { siftedCast } from './postgres-before-16.ts';
import { integerCell, textCell } from './rows.ts';

/** A column's type, under names that the server has quoted, and what matters of the server. */
interface Column {
  /** Without a length or a precision: `numeric`. */
  readonly type: string;
  /** With them: `numeric(8,2)`. */
  readonly declared: string;
  readonly category: string;
  readonly encoding: string;
  readonly version: number;
}

const CATEGORY = { array: 'A', enum: 'E', geometric: 'G', string: 'S', bits: 'V' };
/** Casting to one of these with its length would cut a value that the column refuses. */
const CUT_BY_CASTS = [CATEGORY.array, CATEGORY.string, CATEGORY.bits];
const WITHOUT_EQUALITY = /^(?:json|jsonpath|xml)(?:\[\])?$/;
const VERSION_16 = 160_000;

function readColumn(row: Row | undefined): Column {
  if (row?.length !== 5) throw unreadableResult();
  const [type, declared, category, encoding, version] = row;
  return {
    type: textCell(type),
    declared: textCell(declared),
    category: textCell(category),
    encoding: textCell(encoding),
    version: integerCell(version),
  };
}

const asText = (placeholder: string): string => `CAST(${placeholder} AS text)`;

function comparison(column: Column, storing: boolean, session: Session): Comparison {
  const { category, declared, encoding } = column;
  const type = storing && !CUT_BY_CASTS.includes(category) ? declared : column.type;
  const length = storing ? /^character varying\((\d+)\)$/.exec(declared)?.[1] : undefined;
  const encode = (value: LookupValue): string | undefined =>
    encoding === 'LATIN1' && /[^\0-\xff]/.test(String(value)) ? undefined : withoutSpareSpaces(value, length);

  if (category === CATEGORY.string)
    return { encode, operand: (placeholder) => `CAST(${asText(placeholder)} AS ${type})` };
  if (category === CATEGORY.geometric || WITHOUT_EQUALITY.test(type)) {
    return { encode, operand: asText, columnCast: 'text' };
  }
  if (category === CATEGORY.enum) {
    const labels = `unnest(enum_range(CAST(NULL AS ${type}))) AS label`;
    return {
      encode,
      operand: (placeholder) => `(SELECT label FROM ${labels} WHERE CAST(label AS text) = ${asText(placeholder)})`,
      // A domain over an enum has no `=` of its own.
      columnCast: type,
    };
  }
  if (column.version < VERSION_16) return siftedCast(type, encode, session);
  const isValid = `pg_input_is_valid(given, $type$${type}$type$)`;
  return {
    encode,
    operand: (placeholder) => `CAST((SELECT given FROM ${asText(placeholder)} AS given WHERE ${isValid}) AS ${type})`,
  };
}

export const postgres: Engine = {
  quote: doubleQuote,
  placeholder: (ordinal) => `$${ordinal}`,
  list: valuesList,

  async describe(table, columns, session) {
    // COALESCE with an untyped NULL reduces a domain to its base type, whose casts check no constraints.
    const asked = columns.map(
      (column, position) =>
        `pg_typeof(COALESCE((SELECT held.${doubleQuote(column)} FROM ${table} AS held LIMIT 0), NULL)), ` +
        asText(`$${position + 1}`),
    );
    const modifier =
      '(SELECT GREATEST(atttypmod, own.typtypmod) FROM pg_catalog.pg_attribute ' +
      'JOIN pg_catalog.pg_type AS own ON own.oid = atttypid ' +
      'WHERE attrelid = to_regclass(place) AND attname = asked.column3)';
    const rows = await session.ask(
      `SELECT format_type(base.oid, -1) AS type, format_type(base.oid, ${modifier}) AS declared, ` +
        "CAST(base.typcategory AS text) AS category, current_setting('server_encoding') AS encoding, " +
        `current_setting('server_version_num') AS version FROM (${valuesList(asked)}) AS asked ` +
        'JOIN pg_catalog.pg_type AS base ON base.oid = asked.column2 ' +
        `CROSS JOIN ${asText(`$${columns.length + 1}`)} AS place ORDER BY asked.column1`,
      [...columns, table],
    );
    return (column, storing) => comparison(readColumn(rows[columns.indexOf(column)]), storing, session);
  },
};
