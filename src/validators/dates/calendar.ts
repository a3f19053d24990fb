/** A wall-clock reading in the proleptic Gregorian calendar. `month` is 1-12, and `weekday` 0 is Sunday. */
export interface Moment {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
  weekday: number;
}

export type WallClock = Omit<Moment, 'weekday'>;

/** An IANA name, or a fixed offset in milliseconds east of UTC. */
export type Zone = string | number;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** No date is longer than this, so longer text is refused unread. */
export const MAX_DATE_LENGTH = 256;

export const MIDNIGHT = { hour: 0, minute: 0, second: 0, millisecond: 0 } as const;
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

/** The calendar repeats every 400 years. */
const CYCLE = 146_097 * DAY;
const MAX_TIME = 8.64e15;

/** The position in `names` of a full or shortened name in any case, or -1. */
export function nameIndex(names: readonly string[], name: string): number {
  const start = name.slice(0, 3).toLowerCase();
  return names.findIndex((candidate) => candidate.toLowerCase().startsWith(start));
}

/** PHP's reading of a two-digit year: 1970 to 2069. */
export function fullYear(year: number): number {
  return year + (year < 70 ? 2000 : 1900);
}

/** The whole milliseconds in the digits after a decimal point. */
export function millisecondsOf(fraction = ''): number {
  return Number(fraction.slice(0, 3).padEnd(3, '0'));
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Whether the calendar has this day and the clock this time: no year 0, 30 February, 24:00 or leap second. */
export function isReal({ year, month, day, hour, minute, second }: WallClock): boolean {
  const hasDay = year >= 1 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return hasDay && hour < 24 && minute < 60 && second < 60;
}

/** What clocks in `zone` show at `time`. Every field is NaN for a time that `Date` cannot hold. */
export function momentIn(time: number, zone: Zone): Moment {
  const date = new Date(time + offsetAt(time, zone));
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    millisecond: date.getUTCMilliseconds(),
    weekday: date.getUTCDay(),
  };
}

/**
 * When clocks in `zone` show `clock`. A reading that occurs twice is the earlier one, and one that a clock change
 * skips moves forward by the gap. Fields out of range carry over, so check written dates with `isReal` first.
 */
export function timeOf(clock: WallClock, zone: Zone): number {
  const { year, month, day, hour, minute, second, millisecond } = clock;
  // Date.UTC would read the years 0-99 as 1900-1999.
  const wall = Date.UTC(year + 400, month - 1, day, hour, minute, second, millisecond) - CYCLE;
  const before = offsetAt(wall - DAY, zone);
  if (offsetAt(wall - before, zone) === before) return wall - before;
  const after = offsetAt(wall + DAY, zone);
  return wall - (offsetAt(wall - after, zone) === after ? after : before);
}

/** Carries fields that are out of range (32 January is 1 February) and works out the weekday. */
export function normalize(clock: WallClock): Moment {
  return momentIn(timeOf(clock, 0), 0);
}

/** Milliseconds east of UTC. */
export function offsetAt(time: number, zone: Zone): number {
  if (typeof zone === 'number') return zone;
  if (zone === 'UTC') return 0;
  if (!(Math.abs(time) <= MAX_TIME)) return Number.NaN;
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT(.)(\d+):(\d+)(?::(\d+))?/.exec(offsetPrinter(zone).format(time)) ?? [];
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return sign === '+' ? size : 0 - size;
}

const printers = new Map<string, Intl.DateTimeFormat>();

/** Throws a RangeError for an unknown zone. Keys ignore case, as Intl does, so input cannot grow the cache. */
export function offsetPrinter(zone: string): Intl.DateTimeFormat {
  const key = zone.toLowerCase();
  let printer = printers.get(key);
  if (printer === undefined) {
    printer = new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'longOffset' });
    printers.set(key, printer);
  }
  return printer;
}
