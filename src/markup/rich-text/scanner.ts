import { endOfRun, hasSuspect, isPairAt, runOf, SUSPECT_CHARACTERS } from '../characters.ts';
import { ESSENTIAL_ATTRIBUTES, spellAttribute, vetAttribute, withNoOpener } from './attributes.ts';
import { vetComment } from './comments.ts';
import { entityAt } from './entities.ts';
import type { Cleaning } from './policy.ts';
import { type Element, type Vocabulary, vocabularyOf } from './vocabulary.ts';

// Text and values that need no thought.
const TEXT_RUN = runOf(`[^<>&${SUSPECT_CHARACTERS}]`);
const VALUE_RUN = runOf(`[^"<>&${SUSPECT_CHARACTERS}]`);

const SPACE = 32;
const BANG = 33;
const QUOTE = 34;
const AMPERSAND = 38;
const SLASH = 47;
const LESS = 60;
const EQUALS = 61;
const GREATER = 62;
const GIVE_UP = -1;
const AS_WRITTEN = '';

/**
 * What `sanitizeHtml` would give, much sooner, for the usual text: well nested, plainly spelled, and with nothing to
 * lose. It only ever accepts. At anything else it gives undefined, and what it has reported is to be forgotten.
 */
export function scan(html: string, cleaning: Cleaning): string | undefined {
  return new Scanner(html, cleaning).run();
}

/** Each `read` method takes the index of what it reads, and gives the index after it, or GIVE_UP. */
class Scanner {
  private readonly vocabulary: Vocabulary;
  private readonly open: Element[] = [];
  /** An editor writes the same few tags and comments over and over. Each is judged once in a text. */
  private readonly spellings = new Map<string, string>();
  /** The output is the input with some stretches respelled. This is all of it that comes before `copied`. */
  private output = '';
  private copied = 0;
  /** The attribute value that was read last, decoded, and whether sanitize-html would spell it as it was written. */
  private value = '';
  private isValueAsWritten = true;

  constructor(
    private readonly html: string,
    private readonly cleaning: Cleaning,
  ) {
    this.vocabulary = vocabularyOf(cleaning.policy);
  }

  run(): string | undefined {
    const { html } = this;
    for (let index = 0; index < html.length; ) {
      const code = html.charCodeAt(index);
      if (code === LESS) index = this.readMarkup(index);
      else if (code === AMPERSAND) index = this.readEntity(index);
      else if (code === GREATER) index = this.respell(index, index + 1, '&gt;');
      else index = readCharacters(TEXT_RUN, html, index);
      if (index === GIVE_UP) return undefined;
    }
    const isClean = this.open.length === 0 && this.cleaning.losses.count === 0;
    return isClean ? this.output + html.slice(this.copied) : undefined;
  }

  private readEntity(start: number): number {
    const entity = entityAt(this.html, start);
    if (!entity) return GIVE_UP;
    const end = start + entity.length;
    return entity.inText === undefined ? end : this.respell(start, end, entity.inText);
  }

  private readMarkup(start: number): number {
    const next = this.html.charCodeAt(start + 1);
    if (next === SLASH) return this.readEndTag(start);
    return next === BANG ? this.readComment(start) : this.readStartTag(start);
  }

  private readEndTag(start: number): number {
    const element = this.open.pop();
    if (!element || this.vocabulary.elements.at(this.html, start + 2) !== element) return GIVE_UP;
    const end = start + 2 + element.name.length;
    return this.html.charCodeAt(end) === GREATER ? end + 1 : GIVE_UP;
  }

  private readComment(start: number): number {
    const end = this.html.indexOf('>', start) + 1;
    const comment = this.html.slice(start, end);
    if (this.spellings.has(comment)) return end;
    this.spellings.set(comment, comment);
    return !hasSuspect(comment) && vetComment(comment, this.cleaning) === comment ? end : GIVE_UP;
  }

  private readStartTag(start: number): number {
    const { html, open } = this;
    const element = this.vocabulary.elements.at(html, start + 1);
    const parent = open.length > 0 ? open[open.length - 1] : undefined;
    if (!element || (parent && element.closes.includes(parent.name))) return GIVE_UP;
    if (!element.isVoid && open.push(element) > this.cleaning.maxDepth) return GIVE_UP;

    const afterName = start + 1 + element.name.length;
    if (html.charCodeAt(afterName) === GREATER && !element.hasEssentials) {
      return element.isVoid ? this.respell(afterName, afterName + 1, ' />') : afterName + 1;
    }
    const end = html.indexOf('>', afterName) + 1;
    // A frame's content is not read as markup.
    if (end === 0 || (element.name === 'iframe' && !html.startsWith('</iframe>', end))) return GIVE_UP;
    const tag = html.slice(start, end);
    const mayRepeat = element.name !== 'a' && element.name !== 'img';
    let spelling = mayRepeat ? this.spellings.get(tag) : undefined;
    if (spelling === undefined) {
      spelling = this.spellTag(element, afterName, end);
      if (spelling === undefined) return GIVE_UP;
      if (mayRepeat) this.spellings.set(tag, spelling);
    }
    return spelling === AS_WRITTEN ? end : this.respell(afterName, end, spelling);
  }

  /** How sanitize-html would write the rest of a start tag, after its name. */
  private spellTag({ name: tag, isVoid, hasEssentials }: Element, start: number, end: number): string | undefined {
    const { html, cleaning } = this;
    const names: string[] = [];
    let spelling = '';
    let copied = start;
    let index = start;
    let hasValue = false;
    let isComplete = !hasEssentials;
    let hasTarget = false;
    let rel: string | undefined;
    while (html.charCodeAt(index) === SPACE && html.charCodeAt(index + 1) !== SLASH) {
      const name = this.vocabulary.attributes.at(html, index + 1);
      if (name === undefined || names.includes(name)) return undefined;
      names.push(name);
      const afterName = index + 1 + name.length;
      const isFlag = html.charCodeAt(afterName) !== EQUALS;
      const next = isFlag ? afterName : this.readValue(afterName + 1);
      if (next === GIVE_UP) return undefined;
      const value = isFlag ? '' : this.value;
      const kept = vetAttribute(tag, name, value, cleaning);
      if (cleaning.losses.count > 0) return undefined;

      if (kept !== value || value === '' || !this.isValueAsWritten) {
        spelling += html.slice(copied, index) + (kept === undefined ? '' : spellAttribute(name, kept));
        copied = next;
      }
      hasValue ||= !isFlag;
      isComplete ||= kept !== undefined && ESSENTIAL_ATTRIBUTES.has(tag, name, kept);
      if (name === 'target') hasTarget = tag === 'a' && kept !== undefined;
      else if (name === 'rel') rel = kept ?? '';
      index = next;
    }

    const ending = html.slice(index, end);
    if (!isComplete || (ending !== '>' && !(isVoid && (ending === '/>' || ending === ' />')))) return undefined;
    // With flags alone and no end tag, `<hr foo>` may be prose.
    if (isVoid && names.length > 0 && !hasValue) return undefined;
    if (hasTarget && rel !== undefined && withNoOpener(rel) !== rel) return undefined;
    const rightEnding = isVoid ? ' />' : hasTarget && rel === undefined ? ' rel="noopener">' : '>';
    return copied === start && ending === rightEnding ? AS_WRITTEN : spelling + html.slice(copied, index) + rightEnding;
  }

  private readValue(quote: number): number {
    const { html } = this;
    if (html.charCodeAt(quote) !== QUOTE) return GIVE_UP;
    let value = '';
    this.isValueAsWritten = true;
    let index = quote + 1;
    for (let code = html.charCodeAt(index); code !== QUOTE; code = html.charCodeAt(index)) {
      const entity = code === AMPERSAND ? entityAt(html, index) : undefined;
      const end = entity ? index + entity.length : readCharacters(VALUE_RUN, html, index);
      if (end === GIVE_UP) return GIVE_UP;
      if (entity && !entity.isKeptInValue) this.isValueAsWritten = false;
      value += entity ? entity.character : html.slice(index, end);
      index = end;
    }
    this.value = value;
    return index + 1;
  }

  private respell(start: number, end: number, spelling: string): number {
    this.output += this.html.slice(this.copied, start) + spelling;
    this.copied = end;
    return end;
  }
}

/** The end of a run of harmless characters, or of one surrogate pair. */
function readCharacters(run: RegExp, html: string, start: number): number {
  const end = endOfRun(run, html, start);
  if (end > start) return end;
  return isPairAt(html, start) ? start + 2 : GIVE_UP;
}
