import type { Bound } from '../core/decimal.ts';
import { entryOf } from '../core/names.ts';
import type { Profile } from '../core/rule.ts';
import type { Draft } from '../plan/drafts.ts';
import { profileOf } from '../plan/profile.ts';
import type { Settings } from '../plan/settings.ts';
import { isConditional, isFilterUse, type Use } from '../plan/uses.ts';
import { DAY } from '../validators/dates/calendar.ts';
import { compileDateFormats, dateFormatsOf } from '../validators/dates/format.ts';
import { parseDate } from '../validators/dates/loose.ts';
import { about, type Finding, type Inspection, isBuiltIn, usesOf } from './finding.ts';

/** What one rule allows of one measure, such as a length. An end that it does not set is undefined. */
interface Range {
  readonly measure: string;
  readonly min?: number;
  readonly max?: number;
  /** Its ends are not allowed themselves. */
  readonly isOpen?: boolean;
}

type Params = Readonly<Record<string, unknown>>;

interface Field {
  readonly profile: Profile;
  readonly timeZone: string;
  readonly now: number;
}

type Reader = (params: Params, field: Field) => Range[];

const numberOf = (param: unknown): number | undefined =>
  typeof param === 'number' ? param : (param as Partial<Bound> | undefined)?.nearest;

/** For a rule whose parameters are `min`, `max` or the one size that it allows. */
function measuring(measure: string, isOpen = false): Reader {
  return ({ min, max, size, digits }) => [
    { measure, isOpen, min: numberOf(min ?? size ?? digits), max: numberOf(max ?? size ?? digits) },
  ];
}

const MEASURE_OF_KIND: Partial<Record<Profile['kind'], string>> = {
  text: 'length',
  integer: 'number',
  number: 'number',
  numeric: 'number',
  list: 'items',
  container: 'items',
};

const bySize: Reader = (params, field) => measuring(MEASURE_OF_KIND[field.profile.kind] ?? 'size')(params, field);

function comparing(end: 'min' | 'max', isOpen: boolean): Reader {
  return ({ other }) => [{ measure: 'number', isOpen, [end]: numberOf(other) }];
}

function timeOf(date: unknown, format: unknown, { profile, timeZone, now }: Field): number | undefined {
  const formats = format ? [String(format)] : dateFormatsOf(profile);
  return compileDateFormats(formats)(String(date), timeZone) ?? parseDate(String(date), now, timeZone)?.time;
}

function dated(end: 'min' | 'max', isOpen: boolean): Reader {
  return ({ date, format }, field) => [{ measure: 'time', isOpen, [end]: timeOf(date, format, field) }];
}

const dateRange: Reader = ({ min, max }, { now, timeZone }) => {
  const [start, end] = [min, max].map((each) => parseDate(String(each), now, timeZone));
  const restOfDay = end?.calendar && !String(max).includes(':') ? DAY - 1 : 0;
  return [{ measure: 'time', min: start?.time, max: end && end.time + restOfDay }];
};

const wordCount: Reader = ({ limits }) => {
  const words = (limits as string[]).flatMap((each) => each.split(',')).map((each) => each.trim());
  const after = (name: string): number | undefined =>
    words.includes(name) ? Number(words[words.lastIndexOf(name) + 1]) : undefined;
  return [{ measure: 'words', min: after('min'), max: after('max') }];
};

const dimensions: Reader = ({ limits }) =>
  (limits as { name: string; limit: number }[]).map(({ name, limit }) => ({
    measure: name.replace(/^(?:min|max)_/, ''),
    min: name.startsWith('max_') ? undefined : limit,
    max: name.startsWith('min_') ? undefined : limit,
  }));

const each = (names: string, reader: Reader): Record<string, Reader> =>
  Object.fromEntries(names.split(' ').map((name) => [name, reader]));

/** The rules whose limits bear on one another. Any other with a `min` and a `max` is held only to itself. */
const READERS: Readonly<Record<string, Reader>> = {
  ...each('min max size between', bySize),
  ...each('min_len max_len exact_len between_len', measuring('length')),
  ...each('digits digits_between min_digits max_digits', measuring('length')),
  ...each('min_text_len max_text_len', measuring('visible length')),
  ...each('min_words max_words words', measuring('words')),
  ...each('min_numeric max_numeric exact_numeric between_numeric', measuring('number')),
  ...each('greater_than less_than', measuring('number', true)),
  ...each('valid_array_size_greater valid_array_size_lesser valid_array_size_equal', measuring('items')),
  max_file_size: measuring('size'),
  gt: comparing('min', true),
  gte: comparing('min', false),
  lt: comparing('max', true),
  lte: comparing('max', false),
  after: dated('min', true),
  after_or_equal: dated('min', false),
  before: dated('max', true),
  before_or_equal: dated('max', false),
  date_range: dateRange,
  word_count: wordCount,
  dimensions,
};

function rangesOf(use: Use, field: Field): Range[] {
  if (use.parsed === undefined || !isBuiltIn(use)) return [];
  const reader = isFilterUse(use) ? undefined : entryOf(READERS, use.canonical);
  if (reader !== undefined) return reader(use.parsed, field);
  return [{ measure: '', min: numberOf(use.parsed.min), max: numberOf(use.parsed.max) }];
}

function isAbove(lower: Range, upper: Range): boolean {
  if (lower.measure !== upper.measure || lower.min === undefined || upper.max === undefined) return false;
  return lower.min > upper.max || (lower.min === upper.max && Boolean(lower.isOpen || upper.isOpen));
}

/** Whether two rules judge the same value in the same runs. */
function judgeTogether(a: Use, b: Use, { steps }: Draft): boolean {
  const [from, to] = [steps.indexOf(a), steps.indexOf(b)].sort((x, y) => x - y);
  return !(isConditional(a) && isConditional(b)) && !steps.slice(from, to).some(isFilterUse);
}

const shown = ({ written: { name, params } }: Use): string => `"${name}" (${params.join(', ')})`;

function emptyRangesOf(draft: Draft, settings: Settings, now: number): Finding[] {
  const field = { profile: profileOf(draft, settings), timeZone: settings.timeZone, now };
  const ranges = usesOf(draft).flatMap((use) => rangesOf(use, field).map((range) => ({ ...range, use })));
  const clashes = ranges.flatMap((lower) =>
    ranges.filter((upper) => isAbove(lower, upper)).map((upper) => [lower.use, upper.use, lower.measure] as const),
  );
  const reversed = new Set(clashes.filter(([lower, upper]) => lower === upper).map(([use]) => use));
  return clashes.flatMap(([lower, upper, measure]) => {
    if (lower === upper)
      return about(
        lower,
        `the range (${lower.written.params.join(', ')}) is reversed. Its minimum is above its maximum.`,
      );
    if (measure === '' || reversed.has(lower) || reversed.has(upper) || !judgeTogether(lower, upper, draft)) return [];
    return about(lower, `no value can pass both ${shown(lower)} and ${shown(upper)}.`);
  });
}

/** A lower limit above an upper one, in one rule or in two rules of a field. */
export const emptyRanges: Inspection = ({ source, settings }) => {
  const now = Date.now();
  return source.drafts.all.flatMap((draft) => emptyRangesOf(draft, settings, now));
};
