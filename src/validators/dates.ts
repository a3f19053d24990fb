import { flags, listOf, optional, text } from '../core/params.ts';
import { type Facts, type Failure, onlyPlainText, type Site, type Test, validator } from '../core/rule.ts';
import { member, textOf } from '../core/values.ts';
import { isReal, MIDNIGHT } from './dates/calendar.ts';
import { compileDateFormats } from './dates/format.ts';
import { isIso8601, isIsoDateTime, QUICK_FORMATS } from './dates/iso.ts';
import { reportedZoneTest, zoneTest } from './dates/zones.ts';

const ISO_8601 = 'iso8601';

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

interface Formats {
  readonly formats: readonly string[];
  readonly parse: ReturnType<typeof compileDateFormats>;
  readonly failure: Failure;
}

function compiled(formats: readonly string[]): Formats {
  const failure = { message: 'date_format', args: { format: formats.map(spellFormat) } };
  return { formats, parse: compileDateFormats(formats), failure };
}

const USUAL = compiled(['Y-m-d', 'Y-m-d H:i:s']);

function inFormat({ formats, parse, failure }: Formats, { timeZone, profile }: Site): Test<string> {
  // A filter has already read the text in these formats, and what is left to see is its `Date`.
  if (profile.kind === 'date') return (value) => isIsoDateTime(value) || failure;
  const isRead = (value: string): true | Failure => parse(value, timeZone) !== undefined || failure;
  return formats.reduceRight<typeof isRead>((otherwise, format) => {
    const isPlain = QUICK_FORMATS.get(format);
    return isPlain === undefined ? otherwise : (value) => isPlain(value) || otherwise(value);
  }, isRead);
}

function formatFacts([first, ...others]: readonly string[]): Facts {
  return {
    dateFormat: first,
    otherDateFormats: others.length > 0 ? others : undefined,
    format: first === 'Y-m-d' ? 'date' : undefined,
  };
}

/** Rules about how a date or a time is written. None of them reads phrases or the clock. */
export const dateRules = {
  date: validator({
    summary:
      "A real date in the format, which has PHP's letters. By default `Y-m-d` or `Y-m-d H:i:s`. The format `iso8601` is a day, with or without a time and an offset.",
    params: { format: optional(text) },
    facts: ({ format = ISO_8601 }) => (format === ISO_8601 ? { format: 'date' } : formatFacts([format])),
    surely: ({ format }) => (format === undefined ? onlyPlainText() : {}),
    test({ format }, site) {
      if (format === ISO_8601) return (value) => isIso8601(value) || USUAL.failure;
      return inFormat(format === undefined ? USUAL : compiled([format]), site);
    },
  }),
  date_format: validator({
    summary: 'A real date in one of the formats.',
    example: 'd/m/Y',
    params: { format: listOf(text) },
    facts: ({ format }) => formatFacts(format),
    test: ({ format }, site) => inFormat(compiled(format), site),
  }),
  datetime: validator({
    summary: 'A real date and time in the format. By default `Y-m-d H:i:s`.',
    params: { format: optional(text, 'Y-m-d H:i:s') },
    message: 'date_format',
    facts: ({ format }) => ({ dateFormat: format }),
    test: ({ format }, site) => inFormat(compiled([format]), site),
  }),
  iso_datetime: validator({
    summary:
      'A date and time as `datetime-local` and `toISOString()` write them, or a `Date`. Seconds, their fraction and the offset are optional.',
    facts: () => ({ format: 'datetime' }),
    surely: onlyPlainText,
    test: () => isIsoDateTime,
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
      'The name of a time zone, within a region (`Europe`) or country (`per_country;NZ`) if one is given. The older names that browsers report (`Asia/Calcutta`) count too, unless `current`.',
    params: { group: optional(text), country: optional(text), options: flags('current') },
    test: ({ group, country, options }) => (options.includes('current') ? zoneTest : reportedZoneTest)(group, country),
  }),
};
