import type { Allowances } from '../allowances.ts';

/** Quill 2, from `root.innerHTML` or `getSemanticHTML()`. Its `ql-` classes and its lists are kept by default. */
export const quill: Allowances = {
  // A formula's source, and the row that a table's cell is in.
  attributes: 'span.data-value td.data-row',
  // The colours of its syntax module.
  classes: 'hljs hljs-*',
};
