import { daysInMonth } from './calendar.ts';

const DAY = '(?!0000)\\d\\d\\d\\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\\d|3[01])';
const HOUR = '(?:[01]\\d|2[0-3])';
const SIXTY = '[0-5]\\d';
const CLOCK = `${HOUR}:${SIXTY}(?::${SIXTY}(?:\\.\\d{1,9})?)?`;

/** A test for a day that the calendar has, followed by `rest`. Only the last days of a month need arithmetic. */
function dayThen(rest: string): (text: string) => boolean {
  const shape = new RegExp(`^${DAY}${rest}$`);
  const pairAt = (text: string, at: number): number => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
  return (text) => {
    if (!shape.test(text)) return false;
    const day = pairAt(text, 8);
    return day <= 28 || day <= daysInMonth(pairAt(text, 0) * 100 + pairAt(text, 2), pairAt(text, 5));
  };
}

/** What `datetime-local` and `toISOString()` write, or the same with an offset. */
export const isIsoDateTime = dayThen(`T${CLOCK}(?:Z|[+-]${HOUR}:${SIXTY})?`);

/** A day alone, or with a time after `T` or a space, and an offset in any of the standard's spellings. */
export const isIso8601 = dayThen(`(?:[T ]${CLOCK}(?:Z|[+-]${HOUR}(?::?${SIXTY})?)?)?`);

/** Quick accepts for the formats that browsers and databases write. Each takes only what its format's reader does. */
export const QUICK_FORMATS: ReadonlyMap<string, (text: string) => boolean> = new Map([
  ['Y-m-d', dayThen('')],
  ['Y-m-d H:i', dayThen(` ${HOUR}:${SIXTY}`)],
  ['Y-m-d H:i:s', dayThen(` ${HOUR}:${SIXTY}:${SIXTY}`)],
  ['Y-m-d\\TH:i', dayThen(`T${HOUR}:${SIXTY}`)],
  ['Y-m-d\\TH:i:s', dayThen(`T${HOUR}:${SIXTY}:${SIXTY}`)],
]);
