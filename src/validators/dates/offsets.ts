import { HOUR, MINUTE } from './calendar.ts';

/** Hours east of UTC. An ambiguous abbreviation means what it does in PHP: CST is Chicago, and IST is Israel. */
const ABBREVIATIONS: readonly (readonly [hours: number, names: string])[] = [
  [-11, 'SST'],
  [-10, 'HST'],
  [-9, 'AKST HDT'],
  [-8, 'PST AKDT'],
  [-7, 'MST PDT'],
  [-6, 'CST MDT'],
  [-5, 'EST CDT'],
  [-4, 'AST EDT'],
  [-3.5, 'NST'],
  [-3, 'ADT'],
  [-2.5, 'NDT'],
  [0, 'Z UTC GMT WET'],
  [1, 'CET BST WEST WAT MET'],
  [2, 'CEST EET CAT SAST IST MEST'],
  [3, 'EEST MSK EAT IDT'],
  [5, 'PKT'],
  [7, 'WIB'],
  [8, 'HKT AWST WITA'],
  [9, 'JST KST WIT'],
  [9.5, 'ACST'],
  [10, 'AEST'],
  [10.5, 'ACDT'],
  [11, 'AEDT'],
  [12, 'NZST'],
  [13, 'NZDT'],
];

/** The offset that an upper-case abbreviation such as `CEST` stands for, in milliseconds. */
export function abbreviatedOffset(name: string): number | undefined {
  const found = ABBREVIATIONS.find(([, names]) => names.split(' ').includes(name));
  return found && found[0] * HOUR;
}

/** Reads `+2`, `+02`, `+0200` or `+02:00` as milliseconds. */
export function readOffset(text: string): number | undefined {
  const match = /^([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?$/.exec(text);
  if (match === null) return undefined;
  const size = Number(match[2]) * HOUR + Number(match[3] ?? 0) * MINUTE;
  return match[1] === '+' ? size : 0 - size;
}

export function printOffset(offset: number, separator: string): string {
  const minutes = Math.floor(Math.abs(offset) / MINUTE);
  const parts = [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0'));
  return (offset < 0 ? '-' : '+') + parts.join(separator);
}
