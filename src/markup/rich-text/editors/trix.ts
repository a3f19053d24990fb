import type { Allowances } from '../allowances.ts';

const ACTION_TEXT = 'sgid content-type url href filename filesize width height previewable presentation caption';

/** Trix 2, and the form in which Rails' Action Text stores its attachments. */
export const trix: Allowances = {
  tags: 'action-text-attachment',
  attributes: `figure.data-trix-attachment figure.data-trix-attributes figure.data-trix-content-type pre.language
    ${ACTION_TEXT.replace(/\S+/g, 'action-text-attachment.$&')}`,
  classes: 'attachment attachment--* attachment__* attachment-gallery attachment-gallery--* trix-content',
  incidental: 'data-trix-id data-trix-mutable data-trix-store-key',
  textKeys: 'caption filename',
};
