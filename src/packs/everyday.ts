import { GUMP_DELIMITERS, gump } from '../dialects/gump.ts';
import { booleanFilters } from '../filters/boolean.ts';
import { defaultFilters } from '../filters/defaults.ts';
import { caseFilters } from '../filters/letter-case.ts';
import { markupFilters } from '../filters/markup.ts';
import { trimFilters } from '../filters/trim.ts';
import { everydayEnglish } from '../messages/everyday-english.ts';
import type { Pack } from '../pipeline/toolkit.ts';
import { choiceRules } from '../validators/choices.ts';
import { emailRules } from '../validators/email.ts';
import { flowRules } from '../validators/flow.ts';
import { lengthRules } from '../validators/length.ts';
import { letterRules } from '../validators/letters.ts';
import { presenceRules } from '../validators/presence.ts';
import { rangeRules } from '../validators/ranges.ts';
import { repeatedRules } from '../validators/repeated.ts';
import { typeRules } from '../validators/types.ts';

/** What `gump-ts/lite` starts with. */
export const everyday: Pack = {
  name: 'everyday',
  rules: {
    ...presenceRules,
    ...flowRules,
    ...typeRules,
    ...lengthRules,
    ...letterRules,
    ...rangeRules,
    ...choiceRules,
    ...repeatedRules,
    ...emailRules,
  },
  filters: { ...trimFilters, ...caseFilters, ...booleanFilters, ...markupFilters, ...defaultFilters },
  dialects: { gump: gump(GUMP_DELIMITERS) },
  locales: { en: () => everydayEnglish },
};
