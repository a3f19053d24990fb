import type { Allowances } from '../allowances.ts';

// KaTeX draws with MathML, SVG and positions. Stripped of those, a fraction would read as a jumble of its parts.
const FORMULA =
  /(<span class="ql-formula" data-value="([^"]*)">)\ufeff<span contenteditable="false"><span class="katex[^\ufeff]*\ufeff/g;

/** Quill 2, from `root.innerHTML` or `getSemanticHTML()`. Its `ql-` classes and its lists are kept by default. */
export const quill: Allowances = {
  // A formula's source, and the row that a table's cell is in.
  attributes: 'span.data-value td.data-row',
  // The colours of its syntax module.
  classes: 'hljs hljs-*',
  drawings: [FORMULA],
};
