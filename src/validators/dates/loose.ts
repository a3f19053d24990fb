import { absolutePhrases } from './absolute.ts';
import {
  isReal,
  MAX_DATE_LENGTH,
  MIDNIGHT,
  type Moment,
  millisecondsOf,
  momentIn,
  normalize,
  timeOf,
  type WallClock,
} from './calendar.ts';
import { readOffset } from './offsets.ts';
import type { Draft, Phrase } from './phrases.ts';
import { moveDate, relativePhrases } from './relative.ts';

export interface ParsedDate {
  time: number;
  /** Whether the text itself names a day of the calendar, as "2025-06-15" and "June 2025" do and "today" does not. */
  calendar: boolean;
  /** The wall clock in the text's own zone, if it has one. */
  local: Moment;
}

const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(Z|[+-]\d\d:\d\d)?)?$/;

/** Any moment will do as `now` for asking whether a text is a date at all. */
export const SOME_DAY = Date.UTC(2000, 0, 1);

let phrases: Phrase[] | undefined;

/**
 * Reads English dates as PHP's `strtotime` does, counting from `now`, in `zone` unless the text has its own.
 * Unlike PHP, it refuses impossible days, and a bare number, letter, zone or month name.
 */
export function parseDate(text: string, now: number, zone: string): ParsedDate | undefined {
  if (text.length > MAX_DATE_LENGTH) return undefined;
  const iso = ISO.exec(text);
  if (iso !== null) return fromIso(iso, zone);
  const draft = scan(text.toLowerCase().replace(/[ \t\u00a0\u202f]+/g, ' '));
  return draft !== undefined && isDate(draft) ? resolve(draft, now, zone) : undefined;
}

function fromIso(match: RegExpExecArray, defaultZone: string): ParsedDate | undefined {
  const clock: WallClock = {
    year: Number(match[1]),
    month: Number(match[2]),
    day: Number(match[3]),
    hour: Number(match[4] ?? 0),
    minute: Number(match[5] ?? 0),
    second: Number(match[6] ?? 0),
    millisecond: match[7] === undefined ? 0 : millisecondsOf(match[7]),
  };
  const suffix = match[8];
  const zone = suffix === undefined ? defaultZone : suffix === 'Z' ? 0 : readOffset(suffix);
  if (zone === undefined || !isReal(clock)) return undefined;
  return { time: timeOf(clock, zone), calendar: true, local: normalize(clock) };
}

/** Reads the whole text as phrases. The longest match wins, and the earlier phrase wins a tie. */
function scan(text: string): Draft | undefined {
  phrases ??= [...relativePhrases(), ...absolutePhrases()];
  const draft: Draft = {};
  let index = 0;
  while (index < text.length) {
    if (text[index] === ' ' || text[index] === ',') {
      index++;
      continue;
    }
    let best: { phrase: Phrase; match: RegExpExecArray } | undefined;
    for (const phrase of phrases) {
      phrase.pattern.lastIndex = index;
      const match = phrase.pattern.exec(text);
      if (match !== null && match[0].length > (best?.match[0].length ?? 0)) best = { phrase, match };
    }
    if (!best?.phrase.apply(draft, best.match)) return undefined;
    index += best.match[0].length;
  }
  return draft;
}

function isDate({ date, clock, timestamp, shift, weekday, dayOfMonth }: Draft): boolean {
  if (date !== undefined) return timestamp === undefined && (date.year ?? date.day ?? dayOfMonth) !== undefined;
  return (clock ?? timestamp ?? shift ?? weekday) !== undefined;
}

function resolve(draft: Draft, now: number, defaultZone: string): ParsedDate | undefined {
  const { date, timestamp, shift } = draft;
  const zone = draft.zone ?? defaultZone;
  const origin = timestamp ?? now;
  const current = momentIn(origin, zone);
  const start: WallClock = {
    ...current,
    ...(date && { year: date.year ?? current.year, month: date.month, day: date.day ?? 1 }),
    ...(draft.clock ?? (date !== undefined || draft.wholeDay ? MIDNIGHT : undefined)),
  };
  if (!isReal(start)) return undefined;

  const moved = moveDate(start, draft);
  // In the hour that a clock change repeats, only the origin knows which of the two "now" is.
  const isUnmoved = date === undefined && draft.clock === undefined && timeOf(moved, 0) === timeOf(current, 0);
  const elapsed = shift?.milliseconds ?? 0;
  const time = (isUnmoved ? origin : timeOf(moved, zone)) + elapsed;
  const local = elapsed === 0 ? moved : momentIn(time, zone);
  if (Number.isNaN(time + local.year)) return undefined;
  return { time, calendar: date?.year !== undefined, local };
}
