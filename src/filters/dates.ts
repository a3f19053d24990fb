import { Refusal } from '../core/errors.ts';
import { filter } from '../core/filter.ts';
import type { Site } from '../core/rule.ts';
import { textOf } from '../core/values.ts';
import { compileDateFormats, dateFormatsOf } from '../validators/dates/format.ts';
import { isIso8601 } from '../validators/dates/iso.ts';
import { parseDate, SOME_DAY } from '../validators/dates/loose.ts';

/** A field that has formats takes only ISO 8601 beside them, since a guess would read `02/13/2031` month first. */
function timeReader({ profile, timeZone }: Site): (text: string) => number | undefined {
  const formats = dateFormatsOf(profile);
  const parse = compileDateFormats(formats);
  return (text) => {
    const time = parse(text, timeZone);
    if (time !== undefined || (formats.length > 0 && !isIso8601(text))) return time;
    const date = parseDate(text, SOME_DAY, timeZone);
    return date?.calendar ? date.time : undefined;
  };
}

export const dateFilters = {
  to_date: filter({
    summary:
      "A `Date`, read in the field's own date format if it has one, and in the form's `timeZone` unless the text has a zone. The field fails if it is no date.",
    accepts: 'value',
    gives: 'date',
    markup: 'inert',
    refuses: true,
    apply(_, site) {
      const readTime = timeReader(site);
      return (value) => {
        if (value === null || value === '') return value;
        const time = value instanceof Date ? value.getTime() : readTime(textOf(value) ?? '');
        if (time === undefined) throw new Refusal('to_date', value, 'date');
        return new Date(time);
      };
    },
  }),
};
