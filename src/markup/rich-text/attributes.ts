import { cleanCharacters } from '../characters.ts';
import { words } from '../elements.ts';
import { vetJson } from './embedded-json.ts';
import { NameList } from './name-list.ts';
import type { Cleaning } from './policy.ts';
import { isReservedName } from './reserved-names.ts';
import { isHarmlessValue, vetStyle } from './styles.ts';
import { acceptsFrame, acceptsImage, acceptsUrl, vetSourceSet } from './urls.ts';

/** Gives the value to keep, or undefined to refuse it. */
type Vet = (value: string, tag: string, cleaning: Cleaning) => string | undefined;

const url: Vet = (value, _, cleaning) => (acceptsUrl(value, cleaning) ? value : undefined);
const image: Vet = (value, _, cleaning) => (acceptsImage(value, cleaning) ? value : undefined);
const frame: Vet = (value, _, cleaning) => (acceptsFrame(value, cleaning) ? value : undefined);
const json: Vet = (value, _, cleaning) => vetJson(value, cleaning);
const unreserved: Vet = (value) => (isReservedName(value) ? undefined : value);

const URL_ATTRIBUTES = `href cite data poster background longdesc usemap codebase classid archive profile manifest itemid
  dynsrc lowsrc data-link data-full-url`;

/** The attributes whose values must be judged, by whichever table or option they are allowed. */
const VETS: ReadonlyMap<string, Vet> = new Map<string, Vet>([
  ...words(URL_ATTRIBUTES).map((name): [string, Vet] => [name, url]),
  ['src', (value, tag, cleaning) => (tag === 'img' ? image : tag === 'iframe' ? frame : url)(value, tag, cleaning)],
  ['url', (value, tag, cleaning) => (tag === 'oembed' ? frame : image)(value, tag, cleaning)],
  ['data-oembed-url', frame],
  ['srcset', (value, _, cleaning) => vetSourceSet(value, cleaning)],
  ['style', (value, tag, cleaning) => vetStyle(tag, value, cleaning)],
  // TipTap writes it into a style when it loads the text.
  ['data-color', (value) => (isHarmlessValue(value) ? value : undefined)],
  ['data-trix-attachment', json],
  ['data-trix-attributes', json],
  ['id', unreserved],
  // A tick box with a name would add to a form that the text is shown in.
  ['name', (value, tag, cleaning) => (tag === 'input' ? undefined : unreserved(value, tag, cleaning))],
]);

/** The attributes that say nothing when they are empty. Any other is a flag, as `checked` is. */
const NEED_A_VALUE: ReadonlySet<string> = new Set([
  ...VETS.keys(),
  ...words(`abbr allow class color colspan datetime decoding dir headers height kind label lang loading media preload rel
    rowspan scope sizes span srclang start target title type value width`),
]);

// What video players ask for. The camera, the microphone, payments and the like are not among them.
const PLAYER_FEATURE =
  /^(?:accelerometer|autoplay|clipboard-write|encrypted-media|fullscreen|gyroscope|picture-in-picture|web-share)$/;

/** The attributes that, unless they are allowed outright, keep the items of their list that are. */
export const LIST_ATTRIBUTES: readonly string[] = ['class', 'allow'];

/** The value that an attribute keeps, or undefined if it goes. Whatever is lost of it is reported. */
export function vetAttribute(tag: string, name: string, value: string, cleaning: Cleaning): string | undefined {
  const { policy, losses } = cleaning;
  const before = losses.count;
  let kept: string | undefined;
  if (policy.attributes.has(tag, name, value)) {
    const vet = VETS.get(name);
    kept = vet && value !== '' ? vet(value, tag, cleaning) : value;
  } else if (name === 'class') {
    kept = policy.classes.test(value)
      ? value
      : keepItems(words(value), policy.classes, `${tag}.class`, cleaning).join(' ');
  } else if (name === 'allow' && tag === 'iframe') {
    kept = keepItems(words(value.replaceAll(';', ' ')), PLAYER_FEATURE, 'iframe.allow', cleaning).join('; ');
  } else if (policy.incidental.has(tag, name, value)) {
    return undefined;
  }
  if (kept === undefined && losses.count === before) losses.add('attribute', `${tag}.${name}`);
  return kept === '' && NEED_A_VALUE.has(name) ? undefined : kept;
}

function keepItems(items: readonly string[], allowed: RegExp, what: string, { losses }: Cleaning): string[] {
  const kept = items.filter((item) => allowed.test(item));
  if (kept.length < items.length) losses.add('attribute', what);
  return kept;
}

/** The `rel` of a link with a target: the page that it opens gets no hold on this one. */
export function withNoOpener(rel: string): string {
  if (/^(?:no[a-z]+ ){0,2}noopener(?: no[a-z]+){0,2}$/.test(rel)) return rel;
  const relations = words(rel.toLowerCase()).filter((relation) => relation !== 'opener');
  return (relations.includes('noopener') ? relations : [...relations, 'noopener']).join(' ');
}

/** An element that is named here is kept only if it keeps one of these. */
export const ESSENTIAL_ATTRIBUTES = new NameList(words('img.src img.srcset iframe.src oembed.url input.type=checkbox'));

export type Attributes = Record<string, string>;

/** Amends the decoded attributes of an allowed tag, in place. False if the element must go with those that it lost. */
export function vetElement(tag: string, attributes: Attributes, cleaning: Cleaning): boolean {
  const { losses } = cleaning;
  const before = losses.count;
  const hadSource = attributes.src !== undefined || attributes.url !== undefined;
  for (const name in attributes) {
    // A URL without the controls that its entities spell may have another scheme, so they go first.
    const kept = vetAttribute(tag, name, cleanCharacters(attributes[name] as string, losses), cleaning);
    if (kept === undefined) delete attributes[name];
    else attributes[name] = kept;
  }
  if (tag === 'a' && attributes.target) attributes.rel = withNoOpener(attributes.rel ?? '');
  if (hasEssentials(tag, attributes)) return true;

  const isUntouched = losses.count === before;
  // An image that never had a source is an editor's placeholder.
  if (tag === 'img' && isUntouched && !hadSource) return true;
  if (isUntouched || !hadSource) losses.add('tag', tag);
  return false;
}

function hasEssentials(tag: string, attributes: Attributes): boolean {
  if (!ESSENTIAL_ATTRIBUTES.namesTag(tag)) return true;
  return Object.entries(attributes).some(([name, value]) => ESSENTIAL_ATTRIBUTES.has(tag, name, value));
}

/** An attribute as sanitize-html writes it, with the space before it. */
export function spellAttribute(name: string, value: string): string {
  if (value === '' && name !== 'alt') return ` ${name}`;
  const escaped = /[&<>"]/.test(value)
    ? value.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;')
    : value;
  return ` ${name}="${escaped}"`;
}
