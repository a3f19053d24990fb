import type { Allowances } from '../allowances.ts';

const BLOCK_DELIMITER = /^\s+\/?wp:[a-z][\w-]*(?:\/[a-z][\w-]*)?\s+(?:(?<json>\{.*\})\s+)?\/?$/s;

/** WordPress's block editor: the saved markup of the core blocks, and the comments that delimit any block. */
export const gutenberg: Allowances = {
  tags: 'article aside audio bdo footer header main nav section source track video',
  attributes: `id aria-label aria-hidden=true role=img role=none role=presentation role=group role=region role=tabpanel
    a.download a.aria-describedby a.type a.data-type a.data-id sup.data-fn details.name td.data-align th.data-align
    td.scope img.data-id img.data-link img.data-full-url img.decoding data-object-fit data-object-position
    video.autoplay video.loop video.muted video.playsinline video.preload audio.autoplay audio.loop audio.preload
    track.default ul.start ul.reversed`,
  classes: `wp-block-* wp-element-* wp-image-* wp-embed-* wp-has-aspect-ratio wp-caption wp-caption-text has-* alignwide
    alignfull alignnone size-* attachment-* columns-* blocks-gallery-* no-border-radius intrinsic-ignore fn
    is-style-* is-layout-* is-type-* is-provider-* is-resized is-cropped is-light is-repeated is-open is-vertical
    is-image-fill is-image-fill-element is-stacked-on-mobile is-not-stacked-on-mobile is-content-justification-*
    is-position-top-* is-position-center-* is-position-bottom-* is-vertically-aligned-* are-vertically-aligned-*`,
  styles: `background min-height flex-basis grid-template-columns column-count writing-mode object-fit object-position
    background-position border-top-left-radius border-top-right-radius border-bottom-left-radius
    border-bottom-right-radius box-shadow=var(--wp--preset--shadow--*`,
  comments: [BLOCK_DELIMITER, /^(?:more(?: [^<>]*)?|noteaser|nextpage)$/],
  textKeys: 'alt name latex fileName placeholder',
};
