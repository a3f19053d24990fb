import type { Row } from './engine.ts';
import { unreadableResult } from './faults.ts';

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** mysql2's `[rows, fields]`. Two rows given as arrays differ from it in that they hold no named objects. */
function isRowsAndFields(result: unknown): result is [unknown[], unknown[]] {
  if (!Array.isArray(result) || result.length !== 2 || !result.every(Array.isArray)) return false;
  const field: unknown = result[1]?.[0];
  return isObject(field) && 'name' in field;
}

function unwrap(result: unknown): unknown {
  if (isRowsAndFields(result)) return result[0];
  return isObject(result) && 'rows' in result ? result.rows : result;
}

/** Some drivers hand over the catalogue's text as bytes. */
function readCell(cell: unknown): unknown {
  return cell instanceof Uint8Array ? new TextDecoder().decode(cell) : cell;
}

/** A driver's result as arrays of cells. Every statement we send yields a row, so none at all is a fault too. */
export function readRows(result: unknown): Row[] {
  const rows = unwrap(result);
  if (!Array.isArray(rows) || rows.length === 0 || !rows.every(isObject)) throw unreadableResult();
  return rows.map((row) => Object.values(row).map(readCell));
}

export function textCell(cell: unknown): string {
  if (typeof cell !== 'string') throw unreadableResult();
  return cell;
}

/** Drivers give an integer as a number, a bigint or text. */
export function integerCell(cell: unknown): number {
  if (typeof cell === 'object' || !/^-?\d+$/.test(String(cell))) throw unreadableResult();
  return Number(cell);
}
