import type { Allowances } from '../allowances.ts';

/** CKEditor 5, with its open-source features. */
export const ckeditor: Allowances = {
  tags: 'picture source',
  attributes: `id a.download span.data-mention div.data-oembed-url source.sizes table.role=presentation td.scope
    data-ckbox-resource-id`,
  classes: `text-tiny text-small text-big text-huge marker-yellow marker-green marker-pink marker-blue pen-red pen-green
    todo-list todo-list__* ck-list-marker-* legal-list multi-level-list multi-level-list__marker
    image-inline image_resized media media_resized media-style-* ck-table-resized content-table layout-table
    table-style-* page-break mention raw-html-embed restricted-editing-exception`,
  styles: `page-break-after span.display=none table-layout li.--ck-content-list-marker-color
    li.--ck-content-list-marker-font-family li.--ck-content-list-marker-font-size`,
  incidental: 'iframe.webkitallowfullscreen iframe.mozallowfullscreen iframe.allowtransparency',
};
