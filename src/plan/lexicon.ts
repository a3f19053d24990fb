import type { Catalogue } from '../core/catalogue.ts';
import { ParamError } from '../core/errors.ts';
import type { Delimitable } from '../dialects/delimiters.ts';
import type { Dialect } from '../dialects/dialect.ts';
import type { LanguageSet } from '../messages/language-set.ts';

/** What a name in a definition may stand for. `step` is a rule or a filter, and `feature` an option or a service. */
export type Topic = 'step' | 'language' | 'feature';

/** The names that a definition is compiled against. The engine imports none of them, so a build may leave any out. */
export interface Lexicon {
  readonly catalogue: Catalogue;
  readonly dialects: Record<string, Dialect | Delimitable>;
  readonly languages: LanguageSet;
  isTimeZone(name: string): boolean;
  /** If the package has the name but this build leaves it out, the words that say so, and how to add it. */
  howToAdd(topic: Topic, name: string): string | undefined;
}

/** Throws a ParamError for a name that the build leaves out. */
export function refuseLeftOut({ howToAdd }: Lexicon, topic: Topic, name: string): undefined {
  const words = howToAdd(topic, name);
  if (words !== undefined) throw new ParamError(words);
}
