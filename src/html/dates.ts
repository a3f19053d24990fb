// A browser's date inputs know no zones, so a moment goes into one as the clocks of the form's `timeZone` show it.

import type { FieldNode } from '../plan/plan.ts';
import { momentIn, offsetAt, timeOf } from '../validators/dates/calendar.ts';
import { compileDateFormat } from '../validators/dates/format.ts';
import { isIsoDateTime } from '../validators/dates/iso.ts';
import { filtersOf } from './filtering.ts';
import type { Slot } from './slot.ts';

const HAS_ZONE = /(?:Z|[+-]\d\d:\d\d)$/;
/** Where `2030-03-14T09:30:00` may be cut: after the month, the day, the minute and the second. */
const ENDS = [7, 10, 16, 19];

/** The moment that a value is. Text counts only if the field ends as a `Date`, since otherwise its spelling is the data. */
function timeIn(value: unknown, node: FieldNode): number {
  if (value instanceof Date) return value.getTime();
  const isZoned = typeof value === 'string' && isIsoDateTime(value) && HAS_ZONE.test(value);
  return isZoned && filtersOf(node).some((step) => step.gives === 'date') ? Date.parse(value) : Number.NaN;
}

/** A moment as its field takes it, or undefined if it is none, or if the form would read that text as another moment. */
export function localSpelling({ node, form }: Slot, value: unknown): string | undefined {
  const { format, dateFormat } = node.profile;
  const { timeZone } = form.plan.settings;
  const time = timeIn(value, node);
  if (Number.isNaN(time)) return undefined;
  const clock = new Date(time + offsetAt(time, timeZone)).toJSON()?.slice(0, -1) ?? '';
  if (dateFormat !== undefined) {
    const read = compileDateFormat(dateFormat);
    const spellings = ENDS.flatMap((end) => [clock.slice(0, end), clock.slice(0, end).replace('T', ' ')]);
    return spellings.find((text) => read(text, timeZone) === time);
  }
  // When clocks go back, they show one hour twice.
  const isCertain = isIsoDateTime(clock) && timeOf(momentIn(time, timeZone), timeZone) === time;
  return format === 'datetime' && isCertain ? clock.replace(/(?::00)?\.000$/, '') : undefined;
}
