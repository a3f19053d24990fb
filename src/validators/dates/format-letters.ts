import { DAY, fullYear, MIDNIGHT, MONTHS, type Moment, nameIndex, timeOf, WEEKDAYS, type Zone } from './calendar.ts';
import { abbreviatedOffset, printOffset, readOffset } from './offsets.ts';
import { zoneTest } from './zones.ts';

/** What the letters of a format have read from a text. */
export interface Parts extends Partial<Omit<Moment, 'millisecond'>> {
  dayOfYear?: number;
  afternoon?: boolean;
  fraction?: string;
  timestamp?: number;
  zone?: Zone;
  zoneName?: string;
}

/** The date that those parts add up to. */
export interface Reading extends Moment {
  time: number;
  offset: number;
  parts: Parts;
}

/** Reading is lenient, as in PHP. Strictness comes from comparing the text with what `print` gives back. */
export interface Letter {
  /** Sticky. */
  pattern: RegExp;
  read(text: string): Parts;
  print(reading: Reading): string;
}

const UP_TO_TWO = /\d\d?/y;
const TWO = /\d\d/y;
const OFFSET = /[+-]\d\d:?\d\d|Z/y;
const ANY_ZONE = /[+-]\d\d:\d\d|[A-Za-z]+(?:(?:\/[\w+-]+)+|\d[A-Z]{3})?/y;

const pad = (value: number, width: number): string => String(value).padStart(width, '0');

function digits(
  field: 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second',
  pattern: RegExp,
  width: number,
): Letter {
  return { pattern, read: (text) => ({ [field]: Number(text) }), print: (reading) => pad(reading[field], width) };
}

function named(field: 'month' | 'weekday', length?: number): Letter {
  const [names, first] = field === 'month' ? [MONTHS, 1] : [WEEKDAYS, 0];
  const spellings = names.map((name) => name.slice(0, length));
  return {
    pattern: new RegExp(spellings.join('|'), 'y'),
    read: (text) => ({ [field]: nameIndex(names, text) + first }),
    print: (reading) => spellings[reading[field] - first] ?? '',
  };
}

function hour12(width: number): Letter {
  return { ...digits('hour', UP_TO_TWO, width), print: ({ hour }) => pad(hour % 12 || 12, width) };
}

function meridiem(am: string, pm: string): Letter {
  return {
    pattern: /[ap]m/iy,
    read: (text) => ({ afternoon: text === pm }),
    print: ({ hour }) => (hour < 12 ? am : pm),
  };
}

function fraction(pattern: RegExp, width: number): Letter {
  return {
    pattern,
    read: (text) => ({ fraction: text }),
    print: ({ parts }) => (parts.fraction ?? '').padEnd(width, '0').slice(0, width),
  };
}

function offset(print: (offset: number) => string): Letter {
  return {
    pattern: OFFSET,
    read: (text) => ({ zone: readOffset(text) ?? 0 }),
    print: (reading) => print(reading.offset),
  };
}

/** An offset or an abbreviation, or else a name that `isName` knows. */
function zone(isName: (text: string) => boolean): Letter {
  return {
    pattern: ANY_ZONE,
    read(text) {
      const found = abbreviatedOffset(text) ?? (isName(text) ? text : undefined);
      return found === undefined ? { zone: readOffset(text) ?? 0 } : { zone: found, zoneName: text };
    },
    print: (reading) => reading.parts.zoneName ?? printOffset(reading.offset, ':'),
  };
}

function ordinalSuffix({ day }: Moment): string {
  return (day >= 11 && day <= 13 ? undefined : ['th', 'st', 'nd', 'rd'][day % 10]) ?? 'th';
}

function dayOfYear({ year, month, day }: Moment): number {
  return (timeOf({ year, month, day, ...MIDNIGHT }, 0) - timeOf({ year, month: 1, day: 1, ...MIDNIGHT }, 0)) / DAY;
}

export const LETTERS: Readonly<Record<string, Letter>> = {
  d: digits('day', UP_TO_TWO, 2),
  j: digits('day', UP_TO_TWO, 1),
  S: { pattern: /st|nd|rd|th/y, read: () => ({}), print: ordinalSuffix },
  D: named('weekday', 3),
  l: named('weekday'),
  N: { pattern: /[1-7]/y, read: (text) => ({ weekday: Number(text) % 7 }), print: ({ weekday }) => `${weekday || 7}` },
  w: { pattern: /[0-6]/y, read: (text) => ({ weekday: Number(text) }), print: ({ weekday }) => `${weekday}` },
  z: { pattern: /\d{1,3}/y, read: (text) => ({ dayOfYear: Number(text) }), print: (date) => `${dayOfYear(date)}` },
  m: digits('month', UP_TO_TWO, 2),
  n: digits('month', UP_TO_TWO, 1),
  M: named('month', 3),
  F: named('month'),
  Y: digits('year', /\d{1,4}/y, 4),
  y: { pattern: TWO, read: (text) => ({ year: fullYear(Number(text)) }), print: ({ year }) => pad(year % 100, 2) },
  H: digits('hour', UP_TO_TWO, 2),
  G: digits('hour', UP_TO_TWO, 1),
  h: hour12(2),
  g: hour12(1),
  i: digits('minute', TWO, 2),
  s: digits('second', TWO, 2),
  v: fraction(/\d{1,3}/y, 3),
  u: fraction(/\d{1,6}/y, 6),
  A: meridiem('AM', 'PM'),
  a: meridiem('am', 'pm'),
  U: {
    pattern: /[+-]?\d+/y,
    read: (text) => ({ timestamp: Number(text) }),
    print: ({ time }) => `${Math.floor(time / 1000)}`,
  },
  e: zone((text) => zoneTest('all_with_bc')(text)),
  T: zone(() => false),
  O: offset((size) => printOffset(size, '')),
  P: offset((size) => printOffset(size, ':')),
  p: offset((size) => (size === 0 ? 'Z' : printOffset(size, ':'))),
};
