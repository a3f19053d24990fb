import { ParamError } from '../../core/errors.ts';
import { words } from '../reader.ts';

/** What rich text may hold. `attributes` and `classes` are keyed by tag, and `*` is every tag. */
export interface Policy {
  readonly tags: string[];
  readonly attributes: Record<string, string[]>;
  readonly classes: Record<string, string[]>;
  readonly schemes: string[];
  readonly iframeHosts: string[];
}

// The commonest come first, because sanitize-html searches these lists for every tag.
const BASIC_TAGS = 'p a li strong em span br b i ul h2 h3 img blockquote code dd dl h1 h4 h5 h6 hr label sub sup';
const EDITOR_TAGS = `p a li strong em span br b i td ul ol tr h2 h3 div img th code abbr bdi blockquote caption cite col
  colgroup dd del details dfn dl dt figcaption figure h1 h4 h5 h6 hr ins kbd mark pre q s samp small strike sub summary
  sup table tbody tfoot thead time u var wbr`;
// An element that is on none of these lists runs script, takes input, acts on the page or changes how HTML is parsed.
const OTHER_SAFE_TAGS = `acronym address article aside audio bdo big center data font footer header hgroup iframe label
  main menu meter nav picture progress rp rt ruby section source track tt video`;
const CUSTOM_ELEMENT = /^(?!annotation-xml$)[a-z][a-z\d]*-[a-z\d-]*$/;

const BASIC_ATTRIBUTES = 'title lang dir a.href a.target a.rel img.src img.alt img.width img.height blockquote.cite';
const EDITOR_ATTRIBUTES = `${BASIC_ATTRIBUTES} style img.srcset img.sizes img.loading ol.start ol.reversed ol.type
  li.value td.colspan td.rowspan th.colspan th.rowspan th.scope col.span colgroup.span q.cite del.cite del.datetime
  ins.cite ins.datetime time.datetime details.open iframe.src iframe.width iframe.height iframe.allowfullscreen
  iframe.loading video.src video.poster video.controls video.width video.height audio.src audio.controls source.src
  source.srcset source.type source.media track.src track.kind track.srclang track.label`;
// A free choice of class would let a text borrow the site's own styles, to cover the page for one.
const EDITOR_CLASSES = 'language-* ql-* alignleft aligncenter alignright image image-style-* table';
const SCHEMES = 'http https mailto tel';

const ATTRIBUTE = /^(?:[a-z][a-z\d-]*\.)?[a-z][a-z\d-]*$/;
const UNSAFE_ATTRIBUTE = /(?:^|\.)(?:on[^.]*|srcdoc|is|form|action|formaction|http-equiv|ping|imagesrcset)$/;
const SCHEME = /^[a-z][a-z\d+.-]*$/;
const UNSAFE_SCHEME = /^(?:javascript|vbscript|livescript|data|blob|filesystem)$/;
const HOST = /^[a-z\d-]+(?:\.[a-z\d-]+)*$/;

const OPTION_KEYS = ['tags', 'add', 'attributes', 'schemes', 'iframes'];

/** GUMP's tags, with harmless attributes. */
export function basicPolicy(): Policy {
  return {
    tags: words(BASIC_TAGS),
    attributes: byTag(words(BASIC_ATTRIBUTES)),
    classes: {},
    schemes: words(SCHEMES),
    iframeHosts: [],
  };
}

/** What an editor produces, changed by `key=a b c` options. Throws a ParamError for one that is unknown or unsafe. */
export function editorPolicy(options: readonly string[]): Policy {
  const chosen = readOptions(options);
  const iframeHosts = chosen.get('iframes') ?? [];
  const tags = [...(chosen.get('tags') ?? words(EDITOR_TAGS)), ...(chosen.get('add') ?? [])];
  const extraAttributes = chosen.get('attributes') ?? [];
  const schemes = chosen.get('schemes') ?? words(SCHEMES);

  if (iframeHosts.length > 0) tags.push('iframe');
  else if (tags.includes('iframe')) throw new ParamError('"iframe" needs its hosts, as in iframes=player.example.com');
  const safeTags = words(`${EDITOR_TAGS} ${OTHER_SAFE_TAGS}`);
  for (const tag of tags) checkTag(tag, safeTags);
  schemes.forEach(checkScheme);
  iframeHosts.forEach(checkHost);
  for (const attribute of extraAttributes) checkAttribute(attribute, tags);

  const attributes = byTag([...words(EDITOR_ATTRIBUTES), ...extraAttributes]);
  const classes: Policy['classes'] = { '*': words(EDITOR_CLASSES) };
  for (const [tag, names] of Object.entries(attributes)) {
    if (names.includes('class')) classes[tag] = ['*'];
  }
  return { tags, attributes: onlyFor(tags, attributes), classes, schemes, iframeHosts };
}

function readOptions(options: readonly string[]): Map<string, string[]> {
  const chosen = new Map<string, string[]>();
  for (const option of options) {
    const [head = '', ...rest] = option.toLowerCase().split('=');
    const key = head.trim();
    if (!OPTION_KEYS.includes(key)) {
      throw new ParamError(`unknown option "${key}"; the options are ${OPTION_KEYS.join(', ')}`);
    }
    const values = words(rest.join('='));
    if (values.length === 0) throw new ParamError(`the option "${key}" needs values, as in ${key}=one two`);
    chosen.set(key, [...(chosen.get(key) ?? []), ...values]);
  }
  return chosen;
}

function checkTag(tag: string, safeTags: readonly string[]): void {
  if (safeTags.includes(tag) || CUSTOM_ELEMENT.test(tag)) return;
  throw new ParamError(`"${tag}" is not a tag that is safe to allow`);
}

function checkAttribute(attribute: string, tags: readonly string[]): void {
  if (!ATTRIBUTE.test(attribute)) throw new ParamError(`"${attribute}" is not an attribute, such as id or img.id`);
  if (UNSAFE_ATTRIBUTE.test(attribute)) throw new ParamError(`the attribute "${attribute}" is not safe to allow`);
  const [tag] = splitAttribute(attribute);
  if (tag !== '*' && !tags.includes(tag)) throw new ParamError(`"${attribute}" names a tag that is not allowed`);
}

function checkScheme(scheme: string): void {
  if (!SCHEME.test(scheme)) throw new ParamError(`"${scheme}" is not the name of a URL scheme, such as https`);
  if (UNSAFE_SCHEME.test(scheme)) throw new ParamError(`the scheme "${scheme}" is not safe to allow`);
}

function checkHost(host: string): void {
  if (!HOST.test(host)) throw new ParamError(`"${host}" is not a host name, such as player.example.com`);
}

function splitAttribute(attribute: string): [tag: string, name: string] {
  const dot = attribute.indexOf('.');
  return [dot === -1 ? '*' : attribute.slice(0, dot), attribute.slice(dot + 1)];
}

function byTag(attributes: readonly string[]): Record<string, string[]> {
  const grouped: Record<string, string[]> = {};
  for (const [tag, name] of attributes.map(splitAttribute)) grouped[tag] = [...(grouped[tag] ?? []), name];
  return grouped;
}

/** sanitize-html copies the table on every call, so it should hold no more than is needed. */
function onlyFor(tags: readonly string[], attributes: Record<string, string[]>): Record<string, string[]> {
  return Object.fromEntries(Object.entries(attributes).filter(([tag]) => tag === '*' || tags.includes(tag)));
}
