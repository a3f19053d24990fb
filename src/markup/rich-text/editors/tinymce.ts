import type { Allowances } from '../allowances.ts';

/** TinyMCE 6 to 8, with its open-source plugins, and the check lists, footnotes and contents of its paid ones. */
export const tinymce: Allowances = {
  tags: 'address audio source track video',
  attributes: `id a.name a.download img.role=presentation img.longdesc img.align img.border img.hspace img.vspace
    table.width table.height table.align table.summary col.width tr.align tr.valign td.width td.height td.scope
    td.headers th.width th.height th.headers th.abbr p.align
    video.loop video.muted video.playsinline video.preload audio.loop audio.preload track.default`,
  classes: `mce-accordion mce-accordion-* mce-nbsp-wrap mce-toc mce-footnote mce-footnotes mce-footnotes-* tox-checklist
    tox-checklist--* align-left align-center align-right line-numbers`,
  styles: 'background page-break-before page-break-after break-before break-after table-layout display=table',
  incidental: 'data-mce-style data-mce-href data-mce-src data-mce-selected data-mce-fragment data-mce-open',
  comments: [/^ ?pagebreak ?$/],
};
