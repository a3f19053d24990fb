import { SUSPECT_CHARACTERS } from '../characters.ts';
import { VOID_ELEMENTS, words } from '../elements.ts';
import { REQUIREMENTS, vetAttribute, withNoOpener } from './attributes.ts';
import { vetComment } from './comments.ts';
import { characterOf } from './entities.ts';
import type { Cleaning, Policy } from './policy.ts';

const TEXT = new RegExp(`[^<>&${SUSPECT_CHARACTERS}]*`, 'y');
const PLAIN_VALUE = new RegExp(`[^"<>&${SUSPECT_CHARACTERS}]*`, 'y');
// With the `u` flag, only half of a surrogate pair is suspect, and a whole one is not.
const SUSPECT = new RegExp(`[${SUSPECT_CHARACTERS}]`, 'u');
const ESCAPED: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const MAX_ENTITY = 10;

const [SPACE, QUOTE, AMPERSAND, SLASH, SEMICOLON, LESS, EQUALS, GREATER, BANG] = [32, 34, 38, 47, 59, 60, 61, 62, 33];

const HEADINGS = 'h1 h2 h3 h4 h5 h6';
/** Start tags, and the parents that sanitize-html's parser would close on meeting one. */
const IMPLIED_ENDS: readonly (readonly [tags: string, parents: string])[] = [
  ['p address article aside blockquote details div dl figcaption figure footer header hr main nav ol pre', 'p'],
  ['section table ul', 'p'],
  [HEADINGS, `p ${HEADINGS}`],
  ['tr', 'tr th td'],
  ['th', 'th'],
  ['td', 'thead th td'],
  ['tbody tfoot', 'thead tbody'],
  ['dd dt', 'dd dt'],
  ['rt rp', 'rt rp'],
  ['li', 'li'],
  ['a', 'a'],
];

interface Element {
  readonly name: string;
  /** Undefined for a void element. */
  readonly endTag: string | undefined;
  readonly closes: readonly string[];
  readonly requirement: ((attributes: Record<string, string>) => boolean) | undefined;
}

const elementsByPolicy = new WeakMap<Policy, ReadonlyMap<string, Element>>();

/**
 * What `sanitizeHtml` would give, much sooner, for the usual text: well nested, plainly spelled, and with nothing to
 * lose. It only ever accepts. At anything else it gives undefined, and what it has reported is to be forgotten.
 */
export function scan(html: string, cleaning: Cleaning): string | undefined {
  return new Scanner(html, cleaning).run();
}

/** Each `read` method takes the index of what it reads, and gives the index after it, or -1 to give up. */
class Scanner {
  private readonly elements: ReadonlyMap<string, Element>;
  private readonly open: Element[] = [];
  /** The output is the input with some stretches respelled. This is all of it that comes before `copied`. */
  private output = '';
  private copied = 0;
  /** The attribute value that was read last, decoded. */
  private value = '';

  constructor(
    private readonly html: string,
    private readonly cleaning: Cleaning,
  ) {
    this.elements = elementsOf(cleaning.policy);
  }

  run(): string | undefined {
    const { html } = this;
    for (let index = 0; index < html.length; ) {
      const code = html.charCodeAt(index);
      if (code === LESS) index = this.readMarkup(index);
      else if (code === AMPERSAND) index = this.readEntity(index);
      else if (code === GREATER) index = this.respell(index, index + 1, '&gt;');
      else index = this.readText(index);
      if (index === -1) return undefined;
    }
    return this.open.length === 0 && this.cleaning.losses.count === 0
      ? this.output + html.slice(this.copied)
      : undefined;
  }

  private readText(start: number): number {
    TEXT.lastIndex = start;
    TEXT.test(this.html);
    if (TEXT.lastIndex > start) return TEXT.lastIndex;
    return (this.html.codePointAt(start) as number) > 0xffff ? start + 2 : -1;
  }

  private readEntity(start: number): number {
    const { html } = this;
    if (html.charCodeAt(start + 1) === SPACE) return this.respell(start, start + 1, '&amp;');
    const end = entityEnd(html, start);
    const character = characterOf(html.slice(start + 1, end - 1));
    if (character === undefined) return -1;
    if (character === '&' || character === '<' || character === '>')
      return this.respell(start, end, ESCAPED[character] as string);
    return this.respell(start, end, character);
  }

  private readMarkup(start: number): number {
    const next = this.html.charCodeAt(start + 1);
    if (next !== SLASH) return next === BANG ? this.readComment(start) : this.readStartTag(start);
    const endTag = this.open.pop()?.endTag;
    return endTag !== undefined && this.html.startsWith(endTag, start) ? start + endTag.length : -1;
  }

  private readComment(start: number): number {
    const end = this.html.indexOf('>', start) + 1;
    const comment = this.html.slice(start, end);
    if (SUSPECT.test(comment) || vetComment(comment, this.cleaning) !== comment) return -1;
    return end;
  }

  private readStartTag(start: number): number {
    const { html, open } = this;
    let index = nameEnd(html, start + 1);
    const element = this.elements.get(html.slice(start + 1, index));
    if (!element || (open.length > 0 && element.closes.includes((open[open.length - 1] as Element).name))) return -1;
    if (element.requirement || html.charCodeAt(index) === SPACE) index = this.readAttributes(index, element);
    if (index === -1) return -1;

    if (element.endTag === undefined) {
      const ending = html.charCodeAt(index) === GREATER ? '>' : html.charCodeAt(index) === SLASH ? '/>' : ' />';
      return html.startsWith(ending, index) ? this.respell(index, index + ending.length, ' />') : -1;
    }
    if (html.charCodeAt(index) !== GREATER || open.push(element) > this.cleaning.maxDepth) return -1;
    return element.name === 'iframe' && !html.startsWith(element.endTag, index + 1) ? -1 : index + 1;
  }

  private readAttributes(start: number, { name: tag, endTag, requirement }: Element): number {
    const { html, cleaning } = this;
    const names: string[] = [];
    const values: (string | undefined)[] = [];
    let isAsWritten = true;
    let hasValue = false;
    let index = start;
    while (html.charCodeAt(index) === SPACE && html.charCodeAt(index + 1) !== SLASH) {
      const afterName = nameEnd(html, index + 1);
      const name = html.slice(index + 1, afterName);
      const isFlag = html.charCodeAt(afterName) !== EQUALS;
      index = isFlag ? afterName : this.readValue(afterName + 1);
      if (index === -1 || name === '' || names.includes(name)) return -1;
      const value = isFlag ? '' : this.value;
      const kept = vetAttribute(tag, name, value, cleaning);
      if (cleaning.losses.count > 0) return -1;
      // Only a value without entities is as long as its spelling.
      isAsWritten &&= kept === value && value !== '' && value.length === index - afterName - '=""'.length;
      hasValue ||= !isFlag;
      names.push(name);
      values.push(kept);
    }
    // With flags alone and no end tag, `<hr foo>` may be prose.
    if (names.length > 0 && !hasValue && endTag === undefined) return -1;
    if (requirement && !requirement(Object.fromEntries(names.map((name, i) => [name, values[i] as string])))) return -1;
    if (tag === 'a' && values[names.indexOf('target')]) {
      const rel = names.includes('rel') ? names.indexOf('rel') : names.push('rel') - 1;
      if (rel < values.length && values[rel] === undefined) return -1;
      const relations = withNoOpener(values[rel] ?? '');
      isAsWritten &&= relations === values[rel];
      values[rel] = relations;
    }
    return isAsWritten ? index : this.respell(start, index, spell(names, values));
  }

  private readValue(quote: number): number {
    const { html } = this;
    if (html.charCodeAt(quote) !== QUOTE) return -1;
    this.value = '';
    for (let index = quote + 1; ; ) {
      PLAIN_VALUE.lastIndex = index;
      PLAIN_VALUE.test(html);
      const stop = PLAIN_VALUE.lastIndex;
      this.value += html.slice(index, stop);
      const code = html.charCodeAt(stop);
      if (code === QUOTE) return stop + 1;
      index = code === AMPERSAND ? entityEnd(html, stop) : stop + 2;
      const character = code === AMPERSAND ? characterOf(html.slice(stop + 1, index - 1)) : pairAt(html, stop);
      if (character === undefined) return -1;
      this.value += character;
    }
  }

  private respell(start: number, end: number, spelling: string): number {
    if (end - start !== spelling.length || !this.html.startsWith(spelling, start)) {
      this.output += this.html.slice(this.copied, start) + spelling;
      this.copied = end;
    }
    return end;
  }
}

/** The end of a name in lower case. */
function nameEnd(html: string, start: number): number {
  for (let index = start; ; index++) {
    const code = html.charCodeAt(index);
    if (!((code >= 97 && code <= 122) || (code >= 48 && code <= 57) || code === 45 || code === 95)) return index;
  }
}

/** The index after an entity's semicolon. Without one nearby, this leaves the entity an empty name. */
function entityEnd(html: string, start: number): number {
  for (let index = start + 1; index < start + MAX_ENTITY; index++) {
    if (html.charCodeAt(index) === SEMICOLON) return index + 1;
  }
  return start + 2;
}

function pairAt(html: string, index: number): string | undefined {
  return (html.codePointAt(index) ?? 0) > 0xffff ? html.slice(index, index + 2) : undefined;
}

/** Attributes as sanitize-html writes them. */
function spell(names: readonly string[], values: readonly (string | undefined)[]): string {
  let spelling = '';
  for (const [i, name] of names.entries()) {
    const value = values[i];
    if (value === undefined) continue;
    const escaped = value.replace(/[&<>"]/g, (character) => ESCAPED[character] as string);
    spelling += value === '' && name !== 'alt' ? ` ${name}` : ` ${name}="${escaped}"`;
  }
  return spelling;
}

function elementsOf(policy: Policy): ReadonlyMap<string, Element> {
  const elements = elementsByPolicy.get(policy) ?? new Map(policy.tags.map((name) => [name, elementNamed(name)]));
  elementsByPolicy.set(policy, elements);
  return elements;
}

function elementNamed(name: string): Element {
  return {
    name,
    endTag: VOID_ELEMENTS.includes(name) ? undefined : `</${name}>`,
    closes: words(IMPLIED_ENDS.find(([tags]) => words(tags).includes(name))?.[1] ?? ''),
    requirement: REQUIREMENTS.get(name),
  };
}
