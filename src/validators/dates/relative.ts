import {
  daysInMonth,
  HOUR,
  MIDNIGHT,
  MINUTE,
  type Moment,
  nameIndex,
  normalize,
  SECOND,
  type WallClock,
  WEEKDAYS,
} from './calendar.ts';
import { type Draft, type Phrase, phrase, type Shift, setOnce } from './phrases.ts';

const UNITS: Readonly<Record<string, readonly [part: keyof Shift, size: number]>> = {
  msec: ['milliseconds', 1],
  millisecond: ['milliseconds', 1],
  sec: ['milliseconds', SECOND],
  second: ['milliseconds', SECOND],
  min: ['milliseconds', MINUTE],
  minute: ['milliseconds', MINUTE],
  hour: ['milliseconds', HOUR],
  day: ['days', 1],
  weekday: ['workdays', 1],
  week: ['days', 7],
  fortnight: ['days', 14],
  month: ['months', 1],
  year: ['months', 12],
};

const ORDINALS = 'this first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth'.split(' ');
const COUNT = `(next|last|previous|${ORDINALS.join('|')})`;
const UNIT = `(${Object.keys(UNITS).join('|')})s?`;
const WEEKDAY = `((?:${WEEKDAYS.join('s?|')}s?)|sun|mon|tues?|wed|thu(?:rs?)?|fri|sat)`.toLowerCase();

function countOf(word = ''): number {
  if (word === 'last' || word === 'previous') return -1;
  return word === 'next' ? 1 : ORDINALS.indexOf(word);
}

function shiftBy(draft: Draft, count: number, unit = ''): boolean {
  const found = UNITS[unit];
  if (found === undefined) return false;
  draft.shift ??= { months: 0, days: 0, workdays: 0, milliseconds: 0 };
  draft.shift[found[0]] += count * found[1];
  return true;
}

function shiftToDay(draft: Draft, days: number): boolean {
  draft.wholeDay = true;
  return shiftBy(draft, days, 'day');
}

function setWeekday(draft: Draft, count: number, name = ''): boolean {
  draft.wholeDay = true;
  return setOnce(draft, 'weekday', { day: nameIndex(WEEKDAYS, name), count });
}

/** "ago" turns round every amount before it. */
function reverse({ shift }: Draft): boolean {
  if (shift === undefined) return false;
  for (const part of ['months', 'days', 'workdays', 'milliseconds'] as const) shift[part] *= -1;
  return true;
}

/** Phrases that move from the written date, or from now. */
export function relativePhrases(): Phrase[] {
  return [
    phrase('now', (draft) => shiftBy(draft, 0, 'day')),
    phrase('today|midnight', (draft) => shiftToDay(draft, 0)),
    phrase('tomorrow', (draft) => shiftToDay(draft, 1)),
    phrase('yesterday', (draft) => shiftToDay(draft, -1)),
    phrase('noon', (draft) => setOnce(draft, 'clock', { ...MIDNIGHT, hour: 12 })),
    phrase('ago', reverse),
    phrase(`([+-]?) ?(\\d{1,13}) ?${UNIT}`, (draft, [, sign, count, unit]) =>
      shiftBy(draft, Number(`${sign}${count}`), unit),
    ),
    phrase(`${COUNT} ${UNIT}`, (draft, [, count, unit]) => {
      if (unit === 'week') draft.withinWeek = true;
      if (unit === 'weekday') draft.wholeDay = true;
      return shiftBy(draft, countOf(count), unit);
    }),
    phrase(`${WEEKDAY}(?:\\.(?=[ ,]))?`, (draft, [, name]) => setWeekday(draft, 0, name)),
    phrase(`${COUNT} ${WEEKDAY}`, (draft, [, count, name]) => setWeekday(draft, countOf(count), name)),
    phrase('(first|last) day of(?= )', (draft, [, count]) => setOnce(draft, 'dayOfMonth', { count: countOf(count) })),
    phrase(`(?!this)${COUNT} ${WEEKDAY} of(?= )`, (draft, [, count, name = '']) => {
      draft.wholeDay = true;
      return setOnce(draft, 'dayOfMonth', { count: countOf(count), weekday: nameIndex(WEEKDAYS, name) });
    }),
  ];
}

/**
 * Applies the draft's moves in the calendar, in PHP's order: to a weekday, by months and days, then by working days.
 * As in PHP, a month too short for the day spills over: 31 January plus one month is in March.
 */
export function moveDate(start: WallClock, { shift, weekday, withinWeek, dayOfMonth }: Draft): Moment {
  let moment = normalize(start);
  if (weekday !== undefined) {
    const days = withinWeek
      ? (weekday.day || 7) - (moment.weekday || 7)
      : daysTo(moment.weekday, weekday.day, weekday.count);
    moment = addDays(moment, days);
  }
  const month = moment.month + (shift?.months ?? 0);
  moment =
    dayOfMonth === undefined
      ? normalize({ ...moment, month })
      : pickDay(normalize({ ...moment, month, day: 1 }), dayOfMonth.count, dayOfMonth.weekday);
  return shift === undefined ? moment : addWorkdays(addDays(moment, shift.days), shift.workdays);
}

function addDays(moment: Moment, days: number): Moment {
  return normalize({ ...moment, day: moment.day + days });
}

function daysTo(from: number, to: number, count: number): number {
  const ahead = (to - from + 7) % 7;
  return count > 0 ? (ahead || 7) + 7 * (count - 1) : ahead + 7 * count;
}

function pickDay(first: Moment, count: number, weekday: number | undefined): Moment {
  const edge = count < 0 ? addDays(first, daysInMonth(first.year, first.month)) : addDays(first, -1);
  return addDays(edge, weekday === undefined ? count : daysTo(edge.weekday, weekday, count));
}

function addWorkdays(start: Moment, count: number): Moment {
  if (count === 0) return start;
  const step = Math.sign(count);
  const weeks = Math.trunc((count - step) / 5);
  let moment = addDays(start, 7 * weeks);
  for (let left = Math.abs(count - 5 * weeks); left > 0; ) {
    moment = addDays(moment, step);
    if (moment.weekday !== 0 && moment.weekday !== 6) left--;
  }
  return moment;
}
