/** A stretch of text, from a `<` to just before `end`, that a browser would not show as typed. */
export interface Markup {
  /** `aside` is a comment, declaration or instruction. `broken` is a lone `<` that opens something it never finishes. */
  readonly kind: 'open' | 'self-closing' | 'close' | 'aside' | 'broken';
  /** A tag's name in lower case, otherwise `''`. */
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

// With no slash, equals sign, double quote or space, a browser can find neither an attribute nor a known element in it.
const ADDRESS = /<[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.%+'-]{0,63}@[\p{L}\p{M}\p{N}.-]{1,255}>/uy;

/** Whether a bare address such as `<ada@example.com>` starts at `index`. */
export function isAddressAt(text: string, index: number): boolean {
  return matchEnd(ADDRESS, text, index) !== undefined;
}

const OPENER = /<(?:\/?[a-z]|[!?])/gi;
// A name cannot end in a colon, which keeps `<https://example.com>` from passing for a tag.
const TAG_NAME = /<\/?[a-z][\w:.-]*(?<!:)(?=[\s/>])/iy;
// The tag's end, or an attribute as a browser reads it, up to the quote that opens its value. Neither holds a `<`.
const TAG_PART = /[\t-\r /]*(?:(>)|[^\t-\r /<>][^\t-\r /<>=]*(?:[\t-\r ]*=[\t-\r ]*(?:(["'])|[^\t-\r <>]*))?)/y;
// The rest of nearly every tag, which one test then reads.
const ORDINARY_REST = /(?:[ \r\n]+[\w:-]+=(?:"[^"<]*"|'[^'<]*'|[\w#%.-]+(?=[ \r\n>]))){0,12}>/y;
const DECLARATION = /<[!?][^<>]*>/y;

/** Asides that may hold `<` and `>`, each with its ending. */
const SECTIONS: readonly (readonly [opening: RegExp, ending: RegExp])[] = [
  [/<!(?=---?>)/y, />/g],
  [/<!--/y, /--!?>/g],
  [/<!\[CDATA\[/y, /]]>/g],
  [/<\?(?:php|=)/iy, /\?>/g],
];

const RAW_TEXT_ENDINGS: ReadonlyMap<string, RegExp> = new Map([
  ['script', /(?=<\/script[\s/>])/gi],
  ['style', /(?=<\/style[\s/>])/gi],
  ['textarea', /(?=<\/textarea[\s/>])/gi],
  ['title', /(?=<\/title[\s/>])/gi],
]);

/** Whether an element's content is not read as markup. */
export function holdsRawText(name: string): boolean {
  return RAW_TEXT_ENDINGS.has(name);
}

/**
 * Finds the markup in a text, left to right. Unlike a browser it never lets an unfinished construct swallow what
 * follows: it reports the `<` as broken and reads on. It remembers the searches that failed, so this stays linear.
 */
export class MarkupReader {
  readonly #text: string;
  readonly #absentEndings = new Set<RegExp>();
  readonly #enteredQuotes = new Set<number>();
  #position = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Where reading goes on. */
  get position(): number {
    return this.#position;
  }

  next(): Markup | undefined {
    for (;;) {
      const openerEnd = matchEnd(OPENER, this.#text, this.#position);
      if (openerEnd === undefined) return undefined;
      const start = this.#text.lastIndexOf('<', openerEnd - 1);
      const markup = this.#tagAt(start) ?? this.#asideAt(start);
      this.#position = markup?.end ?? start + 1;
      if (markup) return markup;
      if (!isAddressAt(this.#text, start)) return { kind: 'broken', name: '', start, end: start + 1 };
    }
  }

  /** Moves to the end tag of the raw-text element just opened. With no such tag, stays put and returns false. */
  skipRawText(name: string): boolean {
    const ending = RAW_TEXT_ENDINGS.get(name);
    const end = ending && this.#find(ending, this.#position);
    this.#position = end ?? this.#position;
    return end !== undefined;
  }

  #tagAt(start: number): Markup | undefined {
    const text = this.#text;
    const nameEnd = matchEnd(TAG_NAME, text, start);
    if (nameEnd === undefined) return undefined;
    const closes = text[start + 1] === '/';
    const name = text.slice(start + (closes ? 2 : 1), nameEnd).toLowerCase();
    const ordinaryEnd = text[nameEnd] === '>' ? nameEnd + 1 : matchEnd(ORDINARY_REST, text, nameEnd);
    if (ordinaryEnd !== undefined) return { kind: closes ? 'close' : 'open', name, start, end: ordinaryEnd };

    TAG_PART.lastIndex = nameEnd;
    for (let match = TAG_PART.exec(text); match; match = TAG_PART.exec(text)) {
      const [found, ending, quote] = match;
      const end = TAG_PART.lastIndex;
      if (ending) {
        const kind = closes ? 'close' : found.endsWith('/>') ? 'self-closing' : 'open';
        return { kind, name, start, end };
      }
      if (!quote) continue;
      // A finished tag is never read again, so whoever entered this quote before found no end beyond it.
      if (this.#enteredQuotes.has(end)) return undefined;
      this.#enteredQuotes.add(end);
      const closingQuote = text.indexOf(quote, end);
      if (closingQuote === -1) return undefined;
      TAG_PART.lastIndex = closingQuote + 1;
    }
    return undefined;
  }

  #asideAt(start: number): Markup | undefined {
    const end = this.#asideEnd(start);
    return end === undefined ? undefined : { kind: 'aside', name: '', start, end };
  }

  #asideEnd(start: number): number | undefined {
    for (const [opening, ending] of SECTIONS) {
      const content = matchEnd(opening, this.#text, start);
      if (content !== undefined) return this.#find(ending, content);
    }
    return matchEnd(DECLARATION, this.#text, start);
  }

  #find(ending: RegExp, from: number): number | undefined {
    if (this.#absentEndings.has(ending)) return undefined;
    const end = matchEnd(ending, this.#text, from);
    if (end === undefined) this.#absentEndings.add(ending);
    return end;
  }
}

/** Where the match of a global or sticky pattern ends, when it is tried from `from`. */
function matchEnd(pattern: RegExp, text: string, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}
