import { fullYear, MIDNIGHT, MONTHS, millisecondsOf, nameIndex, normalize, SECOND } from './calendar.ts';
import { abbreviatedOffset, readOffset } from './offsets.ts';
import { type Draft, type Phrase, phrase, setOnce } from './phrases.ts';
import { isZone } from './zones.ts';

const YEAR = '(?<year>\\d{4})';
/** Not the hour of a time that follows, as in "June 5 10:30" and "June 5 10 am". */
const ANY_YEAR = '(?<year>\\d{1,4})(?!:| ?[ap]\\.?m\\b)';
const MONTH = '(?<month>\\d\\d?)';
const MONTH_NAME = `(?<month>${MONTHS.map((name) => `${name}|${name.slice(0, 3)}`).join('|')}|sept)`.toLowerCase();
const DAY = '(?<day>\\d\\d?)(?:st|nd|rd|th)?';
const GAP = '[ .-]*';
const FRACTION = '(?:[.,](?<fraction>\\d+))?';

/** Slashes put the month first, and dots the day. Dashes put the year first unless only the last part can be one. */
const DATES = [
  `${YEAR}/${MONTH}/${DAY}`,
  `${YEAR}-${MONTH}(?![-\\d])`,
  `${YEAR}(?<month>\\d\\d)(?<day>\\d\\d)`,
  `${DAY}[.-]${MONTH}[.-]${YEAR}`,
  `${DAY}\\.${MONTH}\\.(?<year>\\d\\d)`,
  `${ANY_YEAR}-${MONTH}-${DAY}`,
  `${MONTH}/${DAY}(?:/${ANY_YEAR})?`,
  `${YEAR}${GAP}${MONTH_NAME}(?:-${DAY})?`,
  `${DAY}${GAP}${MONTH_NAME}(?:[ ,.-]*${ANY_YEAR})?`,
  `${DAY}/${MONTH_NAME}/${YEAR}(?::(?=\\d))?`,
  `${MONTH_NAME}${GAP}${DAY}(?:[ ,.-]+${ANY_YEAR})?`,
  `${MONTH_NAME}(?:[ ,.-]*${YEAR})?`,
];

const TIMES = [
  `t?(?<hour>\\d\\d?):(?<minute>\\d\\d?)(?::(?<second>\\d\\d?)${FRACTION})?`,
  `(?<hour>0?[1-9]|1[0-2])(?:[:.](?<minute>\\d\\d)(?:[:.](?<second>\\d\\d)${FRACTION})?)? ?(?<half>[ap])\\.?m\\.?`,
];

/** On their own, these would be plain numbers. */
const TIMES_AFTER_A_DATE = [
  `t(?<hour>\\d\\d)(?:(?<minute>\\d\\d)(?:(?<second>\\d\\d)${FRACTION})?)?`,
  '(?<hour>\\d\\d?)\\.(?<minute>\\d\\d)(?:\\.(?<second>\\d\\d))?',
];

function setDate(draft: Draft, { groups = {} }: RegExpExecArray): boolean {
  const { year, month = '', day } = groups;
  return setOnce(draft, 'date', {
    year: year === undefined ? undefined : year.length <= 2 ? fullYear(Number(year)) : Number(year),
    month: /\d/.test(month) ? Number(month) : nameIndex(MONTHS, month) + 1,
    day: day === undefined ? undefined : Number(day),
  });
}

function setClock(draft: Draft, { groups = {} }: RegExpExecArray): boolean {
  const { hour, minute = 0, second = 0, fraction, half } = groups;
  return setOnce(draft, 'clock', {
    hour: half === undefined ? Number(hour) : (Number(hour) % 12) + (half === 'p' ? 12 : 0),
    minute: Number(minute),
    second: Number(second),
    millisecond: millisecondsOf(fraction),
  });
}

/** The year that comes after the time in "Sun Jun 15 08:30:00 2025". */
function setLateYear({ date }: Draft, [year]: RegExpExecArray): boolean {
  if (date === undefined || date.year !== undefined) return false;
  date.year = Number(year);
  return true;
}

/** An ISO week belongs to the year that holds its Thursday, so week 1 is the one with 4 January in it. */
function setWeekDate(draft: Draft, [, yearText, week, weekday = '1']: RegExpExecArray): boolean {
  const fourth = normalize({ year: Number(yearText), month: 1, day: 4, ...MIDNIGHT });
  const dayOfWeek = (day: number) =>
    normalize({ ...fourth, day: 4 - (fourth.weekday || 7) + 7 * (Number(week) - 1) + day });
  return dayOfWeek(4).year === fourth.year && setOnce(draft, 'date', dayOfWeek(Number(weekday)));
}

function setZone(draft: Draft, [name]: RegExpExecArray): boolean {
  const isName = name.includes('/') && isZone(name);
  return setOnce(draft, 'zone', isName ? name : abbreviatedOffset(name.toUpperCase()));
}

/** Dates, times of day and zones. */
export function absolutePhrases(): Phrase[] {
  return [
    ...DATES.map((source) => phrase(source, setDate)),
    ...TIMES.map((source) => phrase(source, setClock)),
    ...TIMES_AFTER_A_DATE.map((source) =>
      phrase(source, (draft, match) => draft.date !== undefined && setClock(draft, match)),
    ),
    phrase(
      `${YEAR}(?<month>\\d\\d)(?<day>\\d\\d)(?<hour>\\d\\d)(?<minute>\\d\\d)(?<second>\\d\\d)`,
      (draft, match) => setDate(draft, match) && setClock(draft, match),
    ),
    // The spelling of EXIF.
    phrase(`${YEAR}:(?<month>\\d\\d):(?<day>\\d\\d)(?= \\d)`, setDate),
    phrase('(\\d{4})-?w(\\d\\d)(?:-?([1-7]))?', setWeekDate),
    phrase(YEAR, setLateYear),
    phrase('@(-?\\d+(?:\\.\\d+)?)', (draft, [, seconds]) =>
      setOnce(draft, 'timestamp', Math.round(Number(seconds) * SECOND)),
    ),
    phrase('(?:gmt|utc)?([+-]\\d\\d?(?::?\\d\\d)?)', (draft, [, text = '']) =>
      setOnce(draft, 'zone', readOffset(text)),
    ),
    // Mail headers repeat the offset by name: "+0200 (CEST)".
    phrase('\\(([a-z]+)\\)', (draft, [, name = '']) => {
      draft.zone ??= abbreviatedOffset(name.toUpperCase());
      return draft.zone !== undefined;
    }),
    phrase('[a-z]+(?:/[\\w+-]+)*', setZone),
  ];
}
