import { Cleaned, type Loss } from '../core/cleaned.ts';

/** What one cleaning has taken out so far, each kind and name once. */
export class Losses {
  /** Counts repeats too, so that comparing two readings tells whether anything was lost between them. */
  count = 0;
  #names: Map<Loss['kind'], Set<string>> | undefined;

  add(kind: Loss['kind'], what: string): void {
    this.count++;
    this.#names ??= new Map();
    const names = this.#names.get(kind);
    if (names) names.add(what);
    else this.#names.set(kind, new Set([what]));
  }

  /** A filter's result: the bare text, unless there is something to report. */
  with(text: string): string | Cleaned {
    if (!this.#names) return text;
    const losses: Loss[] = [];
    for (const [kind, names] of this.#names) for (const what of names) losses.push({ kind, what });
    return new Cleaned(text, losses);
  }
}
