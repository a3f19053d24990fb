import type { LookupValue } from '../core/services.ts';

export type Row = readonly unknown[];
export type Bound = string | null;

/** The user's connection, for the length of one lookup. */
export interface Session {
  /** Sends a query, which must yield a row. */
  ask(sql: string, params?: Bound[]): Promise<Row[]>;
  /** Sends a statement that yields nothing. */
  run(sql: string): Promise<unknown>;
}

/** How values are compared with one column, so that no value raises an error or matches by coercion. */
export interface Comparison {
  /** The text to bind, or `undefined` for a value that the column cannot hold. */
  encode(value: LookupValue): string | undefined;
  /** Puts `null` for the texts that the database would raise an error at, where the operand cannot do that itself. */
  sift?(texts: readonly Bound[]): Promise<readonly Bound[]>;
  /** Turns the bound text into the column's type and collation, which keeps an index usable. */
  operand(placeholder: string): string;
  /** A type to read the column as, when it cannot be compared as it is. */
  readonly columnCast?: string;
}

/** With `storing`, a value is first rounded or cut as the column would do it. */
export type Comparisons = (column: string, storing: boolean) => Comparison;

/** What differs between databases. */
export interface Engine {
  quote(identifier: string): string;
  /** The placeholder of a parameter, counted from 1. */
  placeholder(ordinal: number): string;
  /** A query whose rows are the operands: `column1` is the position and `column2` the value. */
  list(operands: readonly string[]): string;
  /** Learns how to compare with each of the columns. `table` is quoted already. */
  describe(table: string, columns: readonly string[], session: Session): Promise<Comparisons>;
}

export function doubleQuote(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}

export function valuesList(operands: readonly string[]): string {
  return `VALUES ${operands.map((operand, position) => `(${position}, ${operand})`).join(', ')}`;
}

/** Text as hexadecimal UTF-8, which neither a connection's character set nor its escaping mode can alter. */
export function hex(value: LookupValue): string {
  return Buffer.from(String(value)).toString('hex');
}

/** A column of `length` characters refuses longer text, unless all that is over is spaces, which it drops. */
export function withoutSpareSpaces(value: LookupValue, length: string | undefined): string {
  return length === undefined ? String(value) : String(value).replace(new RegExp(`^(.{${length}}) +$`, 'su'), '$1');
}
