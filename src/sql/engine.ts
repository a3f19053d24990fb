import type { LookupValue } from '../core/services.ts';

export type Row = readonly unknown[];
export type Ask = (sql: string, params?: (string | null)[]) => Promise<Row[]>;

/** How values are compared with one column, so that no value raises an error or matches by coercion. */
export interface Comparison {
  /** The text to bind, or `undefined` for a value that the column cannot hold. */
  encode(value: LookupValue): string | undefined;
  /** Turns the bound text into the column's type and collation, which keeps an index usable. */
  operand(placeholder: string): string;
  /** A type to read the column as, when it cannot be compared as it is. */
  readonly columnCast?: string;
}

export type Comparisons = (column: string) => Comparison;

/** What differs between databases. */
export interface Engine {
  quote(identifier: string): string;
  /** The placeholder of a parameter, counted from 1. */
  placeholder(ordinal: number): string;
  /** A query whose rows are the operands: `column1` is the position and `column2` the value. */
  list(operands: readonly string[]): string;
  /** Learns how to compare with each of the columns. `table` is quoted already. */
  describe(table: string, columns: readonly string[], ask: Ask): Promise<Comparisons>;
}

export function doubleQuote(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}

export function valuesList(operands: readonly string[]): string {
  return `VALUES ${operands.map((operand, position) => `(${position}, ${operand})`).join(', ')}`;
}
