import { ParamError } from '../core/errors.ts';
import { editDistance } from '../core/names.ts';
import { count, field, flags, optional, param, text } from '../core/params.ts';
import { type Site, type Test, type Traits, type Validator, validator } from '../core/rule.ts';
import { type Scope, withScope } from '../core/scope.ts';
import { isEmpty, textOf } from '../core/values.ts';
import { DAY, momentIn, SECOND } from './dates/calendar.ts';
import { compileDateFormats, dateFormatsOf } from './dates/format.ts';
import { isIso8601 } from './dates/iso.ts';
import { type ParsedDate, parseDate, SOME_DAY } from './dates/loose.ts';
import { leftBlank } from './other-field.ts';

const dateParam = param('a date', (written) => (parseDate(written, SOME_DAY, 'UTC') ? written : undefined));

type DateReader = (text: string, now: number) => ParsedDate | undefined;

/** Reads a text in the field's own formats if it has any, since `01/12/2008` may be January or December. */
function dateReader({ timeZone, profile }: Site): DateReader {
  const parse = compileDateFormats(dateFormatsOf(profile));
  return (value, now) => {
    const time = parse(value, timeZone);
    if (time === undefined) return parseDate(value, now, timeZone);
    return { time, calendar: true, local: momentIn(time, timeZone) };
  };
}

function freely(site: Site, test: (date: ParsedDate, now: number) => boolean): Test<string> {
  const read = dateReader(site);
  return withScope((value, { run }) => {
    const date = read(value, run.now());
    return date === undefined ? { message: 'date' } : test(date, run.now());
  });
}

type TimeReader = (value: unknown, now: number) => number | undefined;

/** Reads a value in the first of the formats that fits, and otherwise as any date. */
function timeReader(formats: readonly string[], { timeZone }: Site): TimeReader {
  const parse = compileDateFormats(formats);
  return (value, now) => {
    const spelt = textOf(value);
    return spelt === undefined ? undefined : (parse(spelt, timeZone) ?? parseDate(spelt, now, timeZone)?.time);
  };
}

const DAY_WORDS = ['today', 'tomorrow', 'yesterday'];

const seconds = (time: number): number => Math.floor(time / SECOND);

/** A moment, or why there is none. A field that is `unknown` is neither in the form nor in the input. */
type Limit = number | 'blank' | 'unknown' | 'no date';

/** The moment that a parameter names, or that the field it names holds. */
function limitReader(written: string, formats: readonly string[], site: Site): (scope: Scope) => Limit {
  const readLiteral = timeReader(formats, site);
  if (readLiteral(written, SOME_DAY) !== undefined) return ({ run }) => readLiteral(written, run.now()) ?? 'no date';
  const other = field.read(written);
  // A garbled date must not pass for the name of an absent field. Under loose shapes it fails every value.
  const isGarbled = /^[\d+-]|[/ ]/.test(written) || DAY_WORDS.some((word) => editDistance(written, word) <= 2);
  if (isGarbled && site.profileOf(other) === undefined) {
    if (site.strict) throw new ParamError(`"${written}" is neither a date nor one of the form's fields.`);
    return () => 'no date';
  }
  const theirs = dateFormatsOf(site.profileOf(other));
  const [read, readTime] = [site.reader(other), timeReader(theirs.length > 0 ? theirs : formats, site)];
  const isBlank = leftBlank(other, site);
  return (scope) => {
    const value = read(scope);
    if (isEmpty(value)) return isBlank(value) ? 'blank' : 'unknown';
    return readTime(value, scope.run.now()) ?? 'no date';
  };
}

function spellDay(time: number, zone: string): string {
  const { year, month, day } = momentIn(time, zone);
  return [year, month, day].map((part) => String(part).padStart(2, '0')).join('-');
}

function comparing(words: string, holds: (order: number) => boolean): Validator & Traits<[], never, never> {
  return validator({
    summary: `A date ${words} a date, a phrase such as \`tomorrow\`, or another field. The value must be in \`format\`, if one is given. Any date passes if the other field is blank, unless \`strict\` is given.`,
    example: '2020-01-01',
    params: { date: { ...text, isField: 'maybe' as const }, format: optional(text), options: flags('strict') },
    test({ date, format: demanded, options }, site) {
      const formats = demanded ? [demanded] : dateFormatsOf(site.profile);
      const parseExactly = demanded ? compileDateFormats(formats) : undefined;
      // `-18 years` means nothing to a visitor, and `today` is English.
      const isPhrase = parseDate(date, SOME_DAY, 'UTC')?.calendar === false && !/now|hour|min|sec|\d:/i.test(date);
      const [readTime, readLimit] = [timeReader(formats, site), limitReader(date, formats, site)];
      return withScope((value, scope) => {
        const time = parseExactly ? parseExactly(value, site.timeZone) : readTime(value, scope.run.now());
        const limit = readLimit(scope);
        if (limit === 'no date') return false;
        if (limit === 'blank' && !options.includes('strict')) return time !== undefined;
        // As in Laravel: against an empty field, a formatted date passes, and any other counts as later.
        if (typeof limit === 'string') return time !== undefined && (formats.length > 0 || holds(1));
        if (time !== undefined && holds(seconds(time) - seconds(limit))) return true;
        return isPhrase && { args: { date: spellDay(limit, site.timeZone) } };
      });
    },
  });
}

/** Rules that read a date in any spelling, most of them to compare it with another. */
export const dateComparisonRules = {
  any_date: validator({
    summary: 'A real year, month and day in any usual spelling. Slashes are read month first.',
    message: 'date',
    facts: () => ({ format: 'date' }),
    test(_, site) {
      const read = dateReader(site);
      return (value) => isIso8601(value) || read(value, SOME_DAY)?.calendar === true;
    },
  }),

  before: comparing('before', (order) => order < 0),
  before_or_equal: comparing('no later than', (order) => order <= 0),
  after: comparing('after', (order) => order > 0),
  after_or_equal: comparing('no earlier than', (order) => order >= 0),
  date_equals: comparing('equal to', (order) => order === 0),

  future_date: validator({
    summary: 'A date after this second.',
    test: (_, site) => freely(site, ({ time }, now) => seconds(time) > seconds(now)),
  }),
  past_date: validator({
    summary: 'A date before this second.',
    test: (_, site) => freely(site, ({ time }, now) => seconds(time) < seconds(now)),
  }),
  business_day: validator({
    summary: 'A date from Monday to Friday.',
    test: (_, site) => freely(site, ({ local }) => local.weekday >= 1 && local.weekday <= 5),
  }),
  date_range: validator({
    summary: 'A date from `min` to `max`. A `max` without a time includes all of its day.',
    example: '2020-01-01;2020-12-31',
    params: { min: dateParam, max: dateParam },
    test: ({ min, max }, site) =>
      freely(site, ({ time }, now) => {
        const [start, end] = [min, max].map((each) => parseDate(each, now, site.timeZone));
        if (start === undefined || end === undefined) return false;
        return time >= start.time && time <= end.time + (end.calendar && !max.includes(':') ? DAY - 1 : 0);
      }),
  }),
  min_age: validator({
    summary: 'A date of birth at least `min` full years ago.',
    example: '18',
    params: { min: count },
    test: ({ min }, site) =>
      freely(site, ({ local: born }, now) => {
        const today = momentIn(now, site.timeZone);
        const birthdayIsAhead = (today.month - born.month || today.day - born.day) < 0;
        return today.year - born.year - (birthdayIsAhead ? 1 : 0) >= min;
      }),
  }),
};
