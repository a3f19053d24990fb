import { filter } from '../core/filter.ts';
import { removeControls } from '../markup/plain-text.ts';

/** Filters that say how far the sanitizer may go. */
export const markupFilters = {
  raw: filter({
    summary: 'Exempts the field from sanitizing. Escape it wherever you show it.',
    markup: 'raw',
    accepts: 'value',
    apply: () => (value) => value,
  }),
  verbatim: filter({
    summary: 'Keeps markup as typed, and removes only control characters. For Markdown, code and text that is escaped.',
    markup: 'verbatim',
    apply: () => removeControls,
  }),
};
