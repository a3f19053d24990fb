import { numberFilters } from '../filters/numbers.ts';
import { en } from '../messages/locales/en.ts';
import type { Pack } from '../pipeline/toolkit.ts';
import { digitRules } from '../validators/digits.ts';
import { numberRules } from '../validators/numbers.ts';
import { sizeRules } from '../validators/sizes.ts';

/** Kinds of number, digits, the sizes that go by a value's type, and filters that read numbers. */
export const numbers: Pack = {
  name: 'numbers',
  rules: { ...numberRules, ...digitRules, ...sizeRules },
  filters: numberFilters,
  locales: { en: () => en },
};
