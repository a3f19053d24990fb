import type { Allowances } from '../allowances.ts';

/** Lexical's `$generateHtmlFromNodes`, with the nodes of its packages and of its playground. */
export const lexical: Allowances = {
  attributes: `ul.__lexicallisttype ul.start data-lexical-indent br.data-lexical-managed-linebreak
    pre.data-highlight-language pre.data-theme code.data-highlight-language code.data-theme
    table.data-lexical-row-striping table.data-lexical-frozen-row table.data-lexical-frozen-column
    span.data-lexical-mention span.data-lexical-mention-name span.data-lexical-datetime data-lexical-equation
    data-lexical-inline iframe.data-lexical-youtube div.data-lexical-tweet-id div.data-lexical-collapsible-content
    div.data-lexical-layout-container div.data-lexical-layout-item hr.data-lexical-page-break figure.type=page-break`,
  // Its classes are whatever a theme names. These are the themes of its playground and of its guides.
  classes: `PlaygroundEditorTheme__* Collapsible__* editor-paragraph editor-heading-* editor-quote editor-text-*
    editor-link editor-list* editor-nested-listitem editor-code editor-token* editor-image ltr rtl`,
  styles: `grid-template-columns page-break-after break-after li.--listitem-marker-color
    li.--listitem-marker-background-color li.--listitem-marker-font-family li.--listitem-marker-font-size`,
  incidental: 'data-lexical-text data-lexical-decorator data-gutter data-temporary-table-cell-lexical-key',
};
