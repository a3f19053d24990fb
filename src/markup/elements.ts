/** The words of a list that white space separates. */
export function words(list: string): string[] {
  return list.match(/\S+/g) ?? [];
}

export const VOID_ELEMENTS: readonly string[] = words(
  'area base br col embed hr img input link meta param source track wbr',
);

const BLOCKS = `address article aside blockquote body caption center dd details dialog div dl dt fieldset figcaption
  figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol optgroup option p pre search section
  summary table tbody td textarea tfoot th thead title tr ul`;

const OTHER_HTML = `a abbr acronym applet audio b basefont bdi bdo bgsound big blink button canvas cite code colgroup
  data datalist del dfn dir em font frame frameset head html i iframe ins isindex kbd keygen label listing map mark
  marquee menuitem meter nobr noembed noframes noscript object output picture plaintext progress q rb rp rt rtc ruby s
  samp script select slot small span strike strong style sub sup template time tt u var video xml xmp`;

const SVG = `animate animatemotion animatetransform circle clippath defs desc ellipse feblend fecolormatrix
  fecomponenttransfer fecomposite feconvolvematrix fediffuselighting fedisplacementmap fedistantlight fedropshadow
  feflood fefunca fefuncb fefuncg fefuncr fegaussianblur feimage femerge femergenode femorphology feoffset fepointlight
  fespecularlighting fespotlight fetile feturbulence filter foreignobject g image line lineargradient marker mask
  metadata mpath path pattern polygon polyline radialgradient rect set stop svg switch symbol text textpath tspan use
  view`;

const MATHML = `annotation maction malignmark math menclose merror mfenced mfrac mglyph mi mmultiscripts mn mo mover
  mpadded mphantom mprescripts mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder
  munderover semantics`;

const BLOCK_ELEMENTS: ReadonlySet<string> = new Set(words(BLOCKS));
const ELEMENTS: ReadonlySet<string> = new Set([...VOID_ELEMENTS, ...words(`${BLOCKS} ${OTHER_HTML} ${SVG} ${MATHML}`)]);

/** Whether an element starts a new line or cell, so that the words on either side of its tags are apart. */
export function breaksLine(name: string): boolean {
  return name === 'br' || BLOCK_ELEMENTS.has(name);
}

/** Whether a name in lower case is an element of HTML, SVG or MathML, a custom one (`my-card`) or a prefixed one. */
export function isElement(name: string): boolean {
  return ELEMENTS.has(name) || /^[^:]*-|^\w+:[a-z][^:]*$/.test(name);
}
