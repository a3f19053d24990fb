import { words } from '../elements.ts';
import type { Losses } from '../losses.ts';
import type { Allowances } from './allowances.ts';
import { NameList } from './name-list.ts';

/** What a definition chose, besides the tables. */
export interface Choices {
  readonly tags: readonly string[];
  readonly schemes: readonly string[];
  readonly frameHosts: readonly string[];
  readonly keepsPastedImages: boolean;
}

/** What rich text may hold, ready to be looked up. The sanitizer and the scanner both follow it. */
export interface Policy extends Choices {
  readonly attributes: NameList;
  readonly incidental: NameList;
  readonly styles: NameList;
  /** Matches one class that is allowed. */
  readonly classes: RegExp;
  readonly comments: readonly RegExp[];
  readonly textKeys: readonly string[];
  readonly drawings: readonly RegExp[];
}

/** One text being cleaned. */
export interface Cleaning {
  readonly policy: Policy;
  readonly maxDepth: number;
  readonly losses: Losses;
  /** Cleans HTML that is held in JSON. It is absent while that is done, since such HTML may hold no JSON in turn. */
  readonly cleanEmbedded: ((html: string, outer: Cleaning) => string) | undefined;
}

export const SCHEMES: readonly string[] = ['http', 'https', 'mailto', 'tel'];

/** The sum of some tables. They give the tags too, unless those are chosen. */
export function policyOf(tables: readonly Allowances[], choices: Partial<Choices> = {}): Policy {
  const all = (key: Exclude<keyof Allowances, 'comments' | 'drawings'>): string[] =>
    tables.flatMap((table) => words(table[key] ?? ''));
  const classes = all('classes').map((name) => name.replace('*', '\\S*'));
  return {
    tags: choices.tags ?? all('tags'),
    schemes: choices.schemes ?? SCHEMES,
    frameHosts: choices.frameHosts ?? [],
    keepsPastedImages: choices.keepsPastedImages ?? false,
    attributes: new NameList(all('attributes')),
    incidental: new NameList(all('incidental')),
    styles: new NameList(all('styles')),
    classes: new RegExp(`^(?:${classes.join('|')})$`),
    comments: tables.flatMap((table) => table.comments ?? []),
    textKeys: all('textKeys'),
    drawings: tables.flatMap((table) => table.drawings ?? []),
  };
}
