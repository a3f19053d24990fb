/**
 * A table of what rich text may hold, as lists that white space separates. An attribute or a style is written `name`
 * for every tag, `tag.name` for one, and `name=value` where only that value is harmless. A class or a value that ends
 * in `*` stands for all that begin so.
 */
export interface Allowances {
  readonly tags?: string;
  readonly attributes?: string;
  readonly classes?: string;
  readonly styles?: string;
  /** Attributes that an editor writes for its own use and puts back by itself. They go without a report. */
  readonly incidental?: string;
  /** The comments to keep, matched without `<!--` and `-->`. A group named `json` is cleaned as JSON. */
  readonly comments?: readonly RegExp[];
  /** The keys in the editor's JSON whose values it shows as text, never as HTML. */
  readonly textKeys?: string;
  /**
   * Global patterns for what the editor draws anew from a source that it saves. Each match gives way to its two
   * groups: a start tag, and the source in one of its attributes, which becomes text.
   */
  readonly drawings?: readonly RegExp[];
}

/** GUMP's tags, with harmless attributes. The commonest come first, because sanitize-html searches the list. */
export const BASIC: Allowances = {
  tags: 'p a li strong em span br b i ul h2 h3 img blockquote code dd dl h1 h4 h5 h6 hr label sub sup',
  attributes: 'title lang dir a.href a.target a.rel img.src img.alt img.width img.height blockquote.cite',
  incidental: 'contenteditable spellcheck tabindex',
};

const SIDES = ['', '-top', '-right', '-bottom', '-left'];
const BOX_STYLES = SIDES.map(
  (side) => `margin${side} padding${side} border${side} border${side}-color border${side}-style border${side}-width`,
).join(' ');

/** What `html` keeps whatever the editor: all that is inert and carries meaning, and what Markdown renders to. */
export const STANDARD: Allowances = {
  tags: `p span a li strong em br b i td ul ol tr h2 h3 div img th code abbr bdi blockquote caption cite col colgroup dd
    del details dfn dl dt figcaption figure h1 h4 h5 h6 hr input ins kbd label mark pre q rp rt ruby s samp small strike
    sub summary sup table tbody tfoot thead time u var wbr`,
  attributes: `${BASIC.attributes} style img.srcset img.sizes img.loading q.cite del.cite del.datetime ins.cite
    ins.datetime time.datetime details.open
    ol.start ol.reversed ol.type ul.type li.value li.data-list li.data-checked li.aria-checked li.role=checkbox
    ul.data-type=taskList li.data-type=taskItem input.type input.checked input.disabled
    pre.data-language code.data-language div.data-language
    table.border table.cellpadding table.cellspacing col.span colgroup.span td.colspan td.rowspan td.align td.valign
    th.colspan th.rowspan th.scope th.align th.valign
    iframe.src iframe.width iframe.height iframe.allowfullscreen iframe.loading iframe.frameborder
    iframe.referrerpolicy=strict-origin-when-cross-origin oembed.url
    video.src video.poster video.controls video.width video.height audio.src audio.controls source.src source.srcset
    source.type source.media track.src track.kind track.srclang track.label`,
  // A free choice of class would let a text borrow the site's own styles, to cover the page for one.
  classes: `language-* ql-* alignleft aligncenter alignright image image-style-* table contains-task-list task-list-item
    task-list-item-checkbox enabled`,
  styles: `color background-color font-family font-size font-style font-variant font-weight letter-spacing line-height
    text-align text-decoration text-decoration-line text-indent text-transform vertical-align white-space direction
    list-style-type float clear width height min-width max-width aspect-ratio display=block display=inline-block
    ${BOX_STYLES} padding-inline-start border-collapse border-spacing border-radius caption-side`,
  incidental: `${BASIC.incidental} data-row data-list-item-id data-mention-uid __lexicallisttype`,
};

/** What `add=` and `tags=` may name besides. Any other element runs script, takes input or changes how HTML is read. */
export const OTHER_SAFE_TAGS: string = `acronym address article aside audio bdo big center data font footer header hgroup
  iframe main menu meter nav oembed picture progress section source track tt video`;
