import type { Filter } from '../core/filter.ts';
import type { Merged } from '../core/names.ts';
import { encodingFilters } from './encodings.ts';
import { markupFilters } from './markup.ts';
import { numberFilters } from './numbers.ts';
import { richTextFilters } from './rich-text.ts';
import { structureFilters } from './structure.ts';
import { textFilters } from './text.ts';

/** Every built-in filter, under the headings of the manual. */
export const filterFamilies = {
  Text: textFilters,
  'Numbers and booleans': numberFilters,
  Markup: markupFilters,
  'Rich text': richTextFilters,
  'Encodings and hashes': encodingFilters,
  'Defaults and structure': structureFilters,
};

/** Each filter's record by its name. */
export type Filters = Merged<(typeof filterFamilies)[keyof typeof filterFamilies]>;

export const filters: Readonly<Record<string, Filter>> = Object.assign({}, ...Object.values(filterFamilies));
