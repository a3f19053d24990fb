import type { Loss } from '../core/cleaned.ts';
import { pageTexts } from './page-texts.ts';
import type { Phrasebook } from './phrasebook.ts';

/** What a field lost, in sentences for the person who wrote it: one for each kind of loss. */
export function noticesOf(losses: readonly Loss[], phrasebook: Phrasebook, lang: string): string[] {
  const names = new Map<Loss['kind'], Set<string>>();
  for (const { kind, what } of losses) names.set(kind, (names.get(kind) ?? new Set<string>()).add(what));
  return Array.from(names, ([kind, all]) =>
    pageTexts(phrasebook).say(`page_removed_${kind}`, lang, { names: [...all].join(', ') }),
  );
}
