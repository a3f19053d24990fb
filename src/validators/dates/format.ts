import { ParamError } from '../../core/errors.ts';
import type { Facts } from '../../core/rule.ts';
import {
  isReal,
  MAX_DATE_LENGTH,
  millisecondsOf,
  momentIn,
  normalize,
  offsetAt,
  SECOND,
  timeOf,
  type WallClock,
} from './calendar.ts';
import { LETTERS, type Letter, type Parts, type Reading } from './format-letters.ts';

/** A format letter, or literal text. */
type Step = Letter | string;

const SHORTHANDS: Readonly<Record<string, string>> = { c: 'Y-m-d\\TH:i:sP', r: 'D, d M Y H:i:s O' };
const UNSUPPORTED = 'BILWXZotx';
const NUMERIC = /^[+-]?\d+(?:\.\d+)?$/;

const LEAP_YEAR = 1972;
/** 1970 has no 29 February. The last instant of the 28th keeps that day in order between its neighbours. */
const YEARLESS_LEAP_DAY = { year: 1970, month: 2, day: 28, hour: 23, minute: 59, second: 59, millisecond: 999 };

/**
 * Compiles a PHP date format into a reader that gives the time of a text, if the text is exactly what the format
 * prints for that time. `zone` applies unless the text has its own. Unset parts are those of 1970-01-01 00:00.
 */
export function compileDateFormat(format: string): (text: string, zone: string) => number | undefined {
  const steps = stepsOf(format);
  if (steps.length === 0) throw new ParamError('the date format is empty');

  return (text, zone) => {
    const parts = text.length <= MAX_DATE_LENGTH + format.length ? read(steps, text) : undefined;
    const reading = parts && resolve(parts, zone);
    if (reading === undefined) return undefined;
    const printed = print(steps, reading);
    return printed === text || isSameNumber(printed, text) ? reading.time : undefined;
  };
}

/** A time in a format, as the clocks of a zone show it. */
export function printDate(format: string, time: number, zone: string): string | undefined {
  const fraction = String(new Date(time).getUTCMilliseconds()).padStart(3, '0');
  const reading = readingAt(time, { fraction }, zone);
  return reading && print(stepsOf(format), reading);
}

/** A reader for several formats. The first that fits a text gives its time. */
export function compileDateFormats(formats: readonly string[]): (text: string, zone: string) => number | undefined {
  const readers = formats.map(compileDateFormat);
  return (text, zone) => {
    for (const reader of readers) {
      const time = reader(text, zone);
      if (time !== undefined) return time;
    }
    return undefined;
  };
}

/** All the formats that a field's rules name. */
export function dateFormatsOf({ dateFormat, otherDateFormats = [] }: Facts = {}): readonly string[] {
  return dateFormat === undefined ? [] : [dateFormat, ...otherDateFormats];
}

function stepsOf(format: string): Step[] {
  return (format.match(/\\?./gs) ?? []).flatMap((token) => {
    if (token === '\\') throw new ParamError(`the date format "${format}" ends with a backslash that escapes nothing`);
    if (token.length === 2) return token.slice(1);
    // Both ask PHP to reset the unset parts, which always happens here.
    if (token === '!' || token === '|') return [];
    if (UNSUPPORTED.includes(token)) {
      throw new ParamError(
        `the letter "${token}" in the date format "${format}" is not supported; for the letter itself, write \\${token}`,
      );
    }
    const shorthand = SHORTHANDS[token];
    return shorthand === undefined ? (LETTERS[token] ?? token) : stepsOf(shorthand);
  });
}

function print(steps: readonly Step[], reading: Reading): string {
  let printed = '';
  for (const step of steps) printed += typeof step === 'string' ? step : step.print(reading);
  return printed;
}

function read(steps: readonly Step[], text: string): Parts | undefined {
  const parts: Parts = {};
  let index = 0;
  for (const step of steps) {
    if (typeof step === 'string') {
      if (text[index++] !== step) return undefined;
      continue;
    }
    step.pattern.lastIndex = index;
    if (!step.pattern.test(text)) return undefined;
    const end = step.pattern.lastIndex;
    Object.assign(parts, step.read(text.slice(index, end)));
    index = end;
  }
  return index === text.length ? parts : undefined;
}

function resolve(parts: Parts, defaultZone: string): Reading | undefined {
  if (parts.timestamp !== undefined) {
    return readingAt(parts.timestamp * SECOND + millisecondsOf(parts.fraction), parts, defaultZone);
  }
  const isYearlessLeapDay = parts.year === undefined && parts.month === 2 && parts.day === 29;
  const clock = clockOf(parts, isYearlessLeapDay ? LEAP_YEAR : 1970);
  if (!isReal(clock)) return undefined;
  if (parts.dayOfYear !== undefined) Object.assign(clock, { month: 1, day: parts.dayOfYear + 1 });
  else if (parts.weekday !== undefined && parts.day === undefined) {
    clock.day += (parts.weekday - normalize(clock).weekday + 7) % 7;
  }

  const zone = parts.zone ?? defaultZone;
  const time = timeOf(isYearlessLeapDay ? YEARLESS_LEAP_DAY : clock, zone);
  // A text that names its zone must give a time that clocks there showed, and not one that they skipped.
  if (typeof parts.zone === 'string' && !isYearlessLeapDay) return readingAt(time, parts, defaultZone);
  return Object.assign(normalize(clock), { time, offset: typeof zone === 'number' ? zone : 0, parts });
}

function readingAt(time: number, parts: Parts, defaultZone: string): Reading | undefined {
  const offset = offsetAt(time, parts.zone ?? defaultZone);
  const moment = momentIn(time, offset);
  return Number.isNaN(moment.year) ? undefined : Object.assign(moment, { time, offset, parts });
}

function clockOf(parts: Parts, defaultYear: number): WallClock {
  const { year = defaultYear, month = 1, day = 1, hour = 0, minute = 0, second = 0, afternoon } = parts;
  const hour24 = afternoon === undefined ? hour : (hour % 12) + (afternoon ? 12 : 0);
  return { year, month, day, hour: hour24, minute, second, millisecond: millisecondsOf(parts.fraction) };
}

/** PHP's `==` compares numeric strings as numbers, which is why `Y` takes "25" for "0025". */
function isSameNumber(printed: string, text: string): boolean {
  return NUMERIC.test(printed) && NUMERIC.test(text) && bareNumber(printed) === bareNumber(text);
}

/** Drops padding as text, because doubles cannot tell twenty-digit stamps apart. */
function bareNumber(text: string): string {
  return (text.includes('.') ? text.replace(/\.?0*$/, '') : text).replace(/^\+?0*/, '');
}
