import { balanceIsolates, dropControls, hasSuspect } from '../characters.ts';
import { findHtml } from '../find-html.ts';
import { vetComment } from './comments.ts';
import type { Cleaning } from './policy.ts';

// Stands for a comment while sanitize-html runs. The input has lost its own NULs, and no entity spells one.
const STAND_IN = /\0(\d+)\0/g;

/** A text made ready for sanitize-html, which drops all comments and takes `x<y` or `<ada@example.com>` for a tag. */
export class Source {
  /** In this, every `<` opens HTML, and prose has `&lt;`. */
  readonly html: string;
  readonly #comments: string[] = [];

  constructor(input: string, cleaning: Cleaning) {
    // Quill fences its formulas with byte-order marks, which are nobody's writing.
    const text = hasSuspect(input) ? dropControls(input.replaceAll('\ufeff', ''), cleaning.losses) : input;
    let html = '';
    let copied = 0;
    let bracket = text.indexOf('<');
    const escapeUpTo = (limit: number): void => {
      for (; bracket !== -1 && bracket < limit; bracket = text.indexOf('<', bracket + 1)) {
        html += `${text.slice(copied, bracket)}&lt;`;
        copied = bracket + 1;
      }
    };
    for (const { kind, start, end } of findHtml(text)) {
      escapeUpTo(start);
      if (kind === 'aside') {
        html += text.slice(copied, start) + this.#setAside(text.slice(start, end), cleaning);
        copied = end;
      }
      bracket = text.indexOf('<', kind === 'aside' ? end : start + 1);
    }
    escapeUpTo(text.length);
    this.html = html + text.slice(copied);
  }

  /** Puts the comments that are kept back into the sanitized text. */
  restoreComments(sanitized: string): string {
    if (this.#comments.length === 0) return sanitized;
    return sanitized.replace(STAND_IN, (_, index: string) => this.#comments[Number(index)] ?? '');
  }

  #setAside(aside: string, cleaning: Cleaning): string {
    const comment = vetComment(balanceIsolates(aside, cleaning.losses), cleaning);
    // An empty comment keeps the text on either side from joining up into a tag or an entity.
    return comment === undefined ? '<!---->' : `\0${this.#comments.push(comment) - 1}\0`;
  }
}
