import type { Catalogue } from '../core/catalogue.ts';
import type { Delimitable } from '../dialects/delimiters.ts';
import type { Dialect } from '../dialects/dialect.ts';
import type { LanguageSet } from '../messages/language-set.ts';
import type { FormDefinition } from './definition.ts';

/** What a name in a definition may stand for. `step` is a rule or a filter. */
export type Topic = 'step' | 'dialect' | 'language';

/** The names that a definition is compiled against. The engine imports none of them, so a build may leave any out. */
export interface Lexicon {
  readonly catalogue: Catalogue;
  readonly dialects: Record<string, Dialect | Delimitable>;
  readonly languages: LanguageSet;
  isTimeZone(name: string): boolean;
  /** A definition in `forms`, with the options of the one around it wherever it sets none. */
  inheriting(own: FormDefinition, outer: FormDefinition): FormDefinition;
  /** If the package has the name but this build leaves it out, the words that say how to add it. */
  howToAdd(topic: Topic, name: string): string | undefined;
}
