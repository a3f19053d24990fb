import type { Loss } from '../core/cleaned.ts';
import { formatPath, type Path } from '../core/paths.ts';

/** Something that cleaning took out of a field. It holds names alone, never what was written. */
export interface Removal extends Loss {
  /** The concrete name, such as `blocks.2.body`. */
  readonly field: string;
  readonly path: Path;
}

export const NO_REMOVALS: readonly Removal[] = Object.freeze([]);

/** A client chooses the names of its tags, so they are kept short enough to show. */
const MAX_NAME = 40;

/** The removals of one run: one for each field, kind and name, up to a limit. */
export class Removals {
  readonly #items = new Map<string, Removal>();

  constructor(private readonly limit: number) {}

  add(path: Path, losses: readonly Loss[]): void {
    const field = formatPath(path);
    for (const { kind, what: name } of losses) {
      if (this.#items.size >= this.limit) return;
      const what = name.slice(0, MAX_NAME).toWellFormed();
      this.#items.set(JSON.stringify([field, kind, what]), { field, path, kind, what });
    }
  }

  all(): Removal[] {
    return [...this.#items.values()];
  }
}
