import type { Filter } from '../core/filter.ts';
import type { Merged } from '../core/names.ts';
import { booleanFilters } from './boolean.ts';
import { capitalFilters } from './capitals.ts';
import { dateFilters } from './dates.ts';
import { defaultFilters } from './defaults.ts';
import { encodingFilters } from './encodings.ts';
import { escapeFilters } from './escapes.ts';
import { hashFilters } from './hashes.ts';
import { caseFilters } from './letter-case.ts';
import { markupFilters } from './markup.ts';
import { numberFilters } from './numbers.ts';
import { richTextFilters } from './rich-text.ts';
import { slugFilters } from './slug.ts';
import { structureFilters } from './structure.ts';
import { textFilters } from './text.ts';
import { trimFilters } from './trim.ts';

/** Every built-in filter, under the headings of the manual. */
export const filterFamilies = {
  'White space': trimFilters,
  'Letter case': { ...caseFilters, ...capitalFilters },
  Text: textFilters,
  Slugs: slugFilters,
  Booleans: booleanFilters,
  Numbers: numberFilters,
  Dates: dateFilters,
  Markup: { ...markupFilters, ...escapeFilters },
  'Rich text': richTextFilters,
  Encodings: encodingFilters,
  Hashes: hashFilters,
  Defaults: defaultFilters,
  Structure: structureFilters,
};

/** Each filter's record by its name. */
export type Filters = Merged<(typeof filterFamilies)[keyof typeof filterFamilies]>;

export const filters: Readonly<Record<string, Filter>> = Object.assign({}, ...Object.values(filterFamilies));
