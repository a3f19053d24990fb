import { dateFilters } from '../filters/dates.ts';
import { en } from '../messages/locales/en.ts';
import type { Pack } from '../pipeline/toolkit.ts';
import { dateComparisonRules } from '../validators/date-comparisons.ts';
import { isZone } from '../validators/dates/zones.ts';
import { dateRules } from '../validators/dates.ts';

/** Dates, times and the option `timeZone`. */
export const dates: Pack = {
  name: 'dates',
  rules: { ...dateRules, ...dateComparisonRules },
  filters: dateFilters,
  features: { isTimeZone: isZone },
  locales: { en: () => en },
};
