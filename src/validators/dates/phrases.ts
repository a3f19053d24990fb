import type { WallClock, Zone } from './calendar.ts';

/** What the phrases of a text have said so far. */
export interface Draft {
  date?: { year?: number; month: number; day?: number };
  clock?: Pick<WallClock, 'hour' | 'minute' | 'second' | 'millisecond'>;
  timestamp?: number;
  zone?: Zone;
  /** Without a clock time, the day starts at midnight. */
  wholeDay?: boolean;
  shift?: Shift;
  /** The `count`th such day after the date (before it if negative). For 0, the date itself may be that day. */
  weekday?: { day: number; count: number };
  /** "next week" and the like: a weekday is the one in that week, from Monday to Sunday. */
  withinWeek?: boolean;
  /** "first day of", "last friday of": a `count` of -1 is the last. */
  dayOfMonth?: { count: number; weekday?: number };
}

export interface Shift {
  months: number;
  days: number;
  workdays: number;
  milliseconds: number;
}

export interface Phrase {
  pattern: RegExp;
  /** Records a match in the draft. False when it is impossible, or repeats what the text already said. */
  apply(draft: Draft, match: RegExpExecArray): boolean;
}

/** A phrase matches lower-case text at one position, and never ends inside a word or a number. */
export function phrase(source: string, apply: Phrase['apply']): Phrase {
  return { pattern: new RegExp(`(?:${source})(?!(?<=[a-z])[a-z]|(?<=\\d)\\d)`, 'y'), apply };
}

/** Sets a part of the draft that a text may give only once. */
export function setOnce<Key extends keyof Draft>(draft: Draft, key: Key, value: Draft[Key]): boolean {
  if (value === undefined || draft[key] !== undefined) return false;
  draft[key] = value;
  return true;
}
