// A browser's date inputs know no zones, so a moment goes into one as the clocks of the form's `timeZone` show it.

import type { FieldNode } from '../plan/plan.ts';
import { compileDateFormats, dateFormatsOf, printDate } from '../validators/dates/format.ts';
import { isIsoDateTime } from '../validators/dates/iso.ts';
import { filtersOf } from './filtering.ts';
import type { Slot } from './slot.ts';

const HAS_ZONE = /(?:Z|[+-]\d\d:\d\d)$/;

/** For a field that names no format of its own, from the shortest to the most exact. */
const USUAL_FORMATS: Readonly<Record<string, readonly string[]>> = {
  date: ['Y-m-d', 'Y-m-d H:i:s'],
  datetime: ['Y-m-d\\TH:i', 'Y-m-d\\TH:i:s', 'Y-m-d\\TH:i:s.v'],
};

/** The moment that a value is. Text counts only if the field ends as a `Date`, since otherwise its spelling is the data. */
function timeIn(value: unknown, node: FieldNode): number {
  if (value instanceof Date) return value.getTime();
  const isZoned = typeof value === 'string' && isIsoDateTime(value) && HAS_ZONE.test(value);
  return isZoned && filtersOf(node).some((step) => step.gives === 'date') ? Date.parse(value) : Number.NaN;
}

function formatsOf({ profile }: FieldNode): readonly string[] {
  return profile.dateFormat === undefined ? (USUAL_FORMATS[profile.format ?? ''] ?? []) : dateFormatsOf(profile);
}

/** A moment as its field takes it, or undefined if it is none, or if the form would read that text as another moment. */
export function localSpelling({ node, form }: Slot, value: unknown): string | undefined {
  const time = timeIn(value, node);
  if (Number.isNaN(time)) return undefined;
  const { timeZone } = form.plan.settings;
  const formats = formatsOf(node);
  const read = compileDateFormats(formats);
  // A format may leave out a part of the moment. And when clocks go back, they show one hour twice.
  return formats
    .map((format) => printDate(format, time, timeZone))
    .find((text) => text && read(text, timeZone) === time);
}
