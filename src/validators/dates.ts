import { ParamError } from '../core/errors.ts';
import { editDistance } from '../core/names.ts';
import { count, field, listOf, optional, param, text } from '../core/params.ts';
import { type Site, type Test, type Traits, type Validator, validator } from '../core/rule.ts';
import type { Scope } from '../core/scope.ts';
import { withScope } from '../core/scope.ts';
import { isEmpty, member, textOf } from '../core/values.ts';
import { DAY, isReal, MIDNIGHT, momentIn, SECOND } from './dates/calendar.ts';
import { compileDateFormat } from './dates/format.ts';
import { type ParsedDate, parseDate } from './dates/loose.ts';
import { zoneTest } from './dates/zones.ts';

const ISO_FORMATS = ['Y-m-d', 'Y-m-d H:i:s'];

/** Any moment will do for asking whether a text is a date at all. */
const SOME_DAY = Date.UTC(2000, 0, 1);

const dateParam = param('a date', (written) => (parseDate(written, SOME_DAY, 'UTC') ? written : undefined));

const SPELT_LETTERS: Readonly<Record<string, string>> = {
  Y: 'YYYY',
  y: 'YY',
  m: 'MM',
  n: 'M',
  d: 'DD',
  j: 'D',
  H: 'hh',
  G: 'h',
  i: 'mm',
  s: 'ss',
};

/** `d/m/Y` as a visitor knows it: `DD/MM/YYYY`. A format with other letters is left whole. */
function spellFormat(format: string): string {
  if (
    format
      .replace(/\\./g, '')
      .match(/[a-z]/gi)
      ?.some((letter) => !(letter in SPELT_LETTERS))
  )
    return format;
  return format.replace(/\\(.)|[a-z]/gi, (letter, literal?: string) => literal ?? SPELT_LETTERS[letter] ?? letter);
}

function inFormat(formats: readonly string[], { timeZone }: Site): Test<string> {
  const parsers = formats.map(compileDateFormat);
  const failure = { message: 'date_format', args: { format: formats.map(spellFormat) } };
  return (value) => parsers.some((parse) => parse(value, timeZone) !== undefined) || failure;
}

/** Reads the value in the field's own format if it has one, since `01/12/2008` may be January or December. */
function freely({ timeZone, profile }: Site, test: (date: ParsedDate, now: number) => boolean): Test<string> {
  const parse = profile.dateFormat === undefined ? undefined : compileDateFormat(profile.dateFormat);
  return withScope((value, { run }) => {
    const time = parse?.(value, timeZone);
    const date =
      time === undefined
        ? parseDate(value, run.now(), timeZone)
        : { time, calendar: true, local: momentIn(time, timeZone) };
    return date === undefined ? { message: 'date' } : test(date, run.now());
  });
}

type TimeReader = (value: unknown, now: number) => number | undefined;

/** Reads a value in the format if there is one, and otherwise as any date. */
function timeReader(format: string | undefined, { timeZone }: Site): TimeReader {
  const parse = format === undefined ? undefined : compileDateFormat(format);
  return (value, now) => {
    const spelt = textOf(value);
    return spelt === undefined ? undefined : (parse?.(spelt, timeZone) ?? parseDate(spelt, now, timeZone)?.time);
  };
}

const DAY_WORDS = ['today', 'tomorrow', 'yesterday'];

const seconds = (time: number): number => Math.floor(time / SECOND);

/** The moment that a parameter names, or that the field it names holds: null if that is empty, undefined if no date. */
function limitReader(
  written: string,
  format: string | undefined,
  site: Site,
): (scope: Scope) => number | null | undefined {
  const readLiteral = timeReader(format, site);
  if (readLiteral(written, SOME_DAY) !== undefined) return ({ run }) => readLiteral(written, run.now());
  const other = field.read(written);
  // A garbled date must not pass for the name of an absent field. Under loose shapes it fails every value.
  const isGarbled = /^[\d+-]|[/ ]/.test(written) || DAY_WORDS.some((word) => editDistance(written, word) <= 2);
  if (isGarbled && site.profileOf(other) === undefined) {
    if (site.strict) throw new ParamError(`"${written}" is neither a date nor one of the form's fields.`);
    return () => undefined;
  }
  const [read, readTime] = [site.reader(other), timeReader(site.profileOf(other)?.dateFormat ?? format, site)];
  return (scope) => {
    const value = read(scope);
    return isEmpty(value) ? null : readTime(value, scope.run.now());
  };
}

function spellDay(time: number, zone: string): string {
  const { year, month, day } = momentIn(time, zone);
  return [year, month, day].map((part) => String(part).padStart(2, '0')).join('-');
}

function comparing(words: string, holds: (order: number) => boolean): Validator & Traits<[], never, never> {
  return validator({
    summary: `A date ${words} a date, a phrase such as \`tomorrow\`, or another field. With \`format\`, it is written so.`,
    example: '2020-01-01',
    params: { date: { ...text, isField: 'maybe' as const }, format: optional(text) },
    test({ date, format: demanded }, site) {
      const format = demanded ?? site.profile.dateFormat;
      const parseExactly = demanded === undefined ? undefined : compileDateFormat(demanded);
      // `-18 years` means nothing to a visitor, and `today` is English.
      const isPhrase = parseDate(date, SOME_DAY, 'UTC')?.calendar === false && !/now|hour|min|sec|\d:/i.test(date);
      const [readTime, readLimit] = [timeReader(format, site), limitReader(date, format, site)];
      return withScope((value, scope) => {
        const time = parseExactly ? parseExactly(value, site.timeZone) : readTime(value, scope.run.now());
        const limit = readLimit(scope);
        if (limit === undefined) return false;
        // As in Laravel: against an empty field, a formatted date passes, and any other counts as later.
        if (limit === null) return time !== undefined && (format !== undefined || holds(1));
        if (time !== undefined && holds(seconds(time) - seconds(limit))) return true;
        return isPhrase && { args: { date: spellDay(limit, site.timeZone) } };
      });
    },
  });
}

export const dateRules = {
  date: validator({
    summary: "A real date in the format, which has PHP's letters. By default `Y-m-d` or `Y-m-d H:i:s`.",
    params: { format: optional(text) },
    facts: ({ format }) => ({ dateFormat: format, format: (format ?? 'Y-m-d') === 'Y-m-d' ? 'date' : undefined }),
    test: ({ format }, site) => inFormat(format === undefined ? ISO_FORMATS : [format], site),
  }),
  date_format: validator({
    summary: 'A real date in one of the formats.',
    example: 'd/m/Y',
    params: { format: listOf(text) },
    facts: ({ format: [first] }) => ({ dateFormat: first, format: first === 'Y-m-d' ? 'date' : undefined }),
    test: ({ format }, site) => inFormat(format, site),
  }),
  datetime: validator({
    summary: 'A real date and time in the format. By default `Y-m-d H:i:s`.',
    params: { format: optional(text, 'Y-m-d H:i:s') },
    message: 'date_format',
    facts: ({ format }) => ({ dateFormat: format }),
    test: ({ format }, site) => inFormat([format], site),
  }),
  any_date: validator({
    summary: 'A real year, month and day in any usual spelling. Slashes are read month first.',
    message: 'date',
    facts: () => ({ format: 'date' }),
    test: (_, site) => freely(site, (date) => date.calendar),
  }),
  valid_date: validator({
    summary: 'An object whose `year`, `month` and `day` make a real date.',
    accepts: 'whole',
    gives: 'object',
    message: 'date',
    test: () => (value) => {
      const [year = 0, month = 0, day = 0] = ['year', 'month', 'day'].map((part) => {
        const spelt = textOf(member(value, part)) ?? '';
        return /^\d{1,4}$/.test(spelt) ? Number(spelt) : 0;
      });
      return year > 0 && isReal({ ...MIDNIGHT, year, month, day });
    },
  }),
  valid_time: validator({
    summary: 'A 24-hour time, `H:MM` or `HH:MM`, with optional seconds.',
    aliases: ['time'],
    facts: () => ({ format: 'time' }),
    test: () => (value) => /^(?:[01]?\d|2[0-3])(?::[0-5]\d){1,2}$/.test(value),
  }),
  timezone: validator({
    summary:
      'The current name of a time zone, within a region (`Europe`) or country (`per_country;NZ`) if one is given.',
    params: { group: optional(text), country: optional(text) },
    test: ({ group, country }) => zoneTest(group, country),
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
