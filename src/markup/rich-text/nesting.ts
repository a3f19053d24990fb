import { breaksLine } from '../elements.ts';

interface OpenElement {
  readonly tag: string;
  readonly isKept: boolean;
  readonly innermostKept: string | undefined;
}

/** Follows the elements that sanitize-html opens and closes, for what dropping some of them does to the rest. */
export class Nesting {
  /** Dropping `font` from `<p><font><p>` leaves one paragraph directly in another, which a parser would close. */
  mayParseDifferently = false;
  readonly #open: OpenElement[] = [];
  /** What came last on this line: no word, a word, or a word and then a line break that is dropped. */
  #after: 'space' | 'word' | 'dropped-break' = 'space';

  get depth(): number {
    return this.#open.length;
  }

  open(tag: string, isKept: boolean): void {
    const parent = this.#open.at(-1);
    const host = parent?.innermostKept;
    const changesParent = isKept && host !== undefined && host !== parent?.tag;
    // A frame has children only inside `svg` or `math`. With those gone, its content is text.
    if (host === 'iframe' || (changesParent && mayClose(tag, host))) this.mayParseDifferently = true;
    this.#open.push({ tag, isKept, innermostKept: isKept ? tag : host });
    this.#passTag(tag, isKept);
  }

  close(): void {
    const element = this.#open.pop();
    if (element) this.#passTag(element.tag, element.isKept);
  }

  /** A piece of text, after a space if only a dropped block or cell kept it from the word before. */
  keepApart(text: string): string {
    if (text === '') return text;
    const needsSpace = this.#after === 'dropped-break' && /^\S/.test(text);
    this.#after = text.slice(-1).trim() === '' ? 'space' : 'word';
    return needsSpace ? ` ${text}` : text;
  }

  #passTag(tag: string, isKept: boolean): void {
    if (this.#after !== 'space' && breaksLine(tag)) this.#after = isKept ? 'space' : 'dropped-break';
  }
}

function mayClose(tag: string, parent: string): boolean {
  return parent === 'a' ? tag === 'a' : (tag !== 'br' && breaksLine(tag)) || tag === 'rt' || tag === 'rp';
}
