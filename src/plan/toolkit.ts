import type { Catalogue } from '../core/catalogue.ts';
import type { Delimitable } from '../dialects/delimiters.ts';
import type { Dialect } from '../dialects/dialect.ts';
import type { LanguageSet } from '../messages/language-set.ts';
import type { Plan } from './plan.ts';

export type JsonSchema = Record<string, unknown>;

/** `output` is the data that a form returns, and `input` is what a client may send it. */
export type Io = 'input' | 'output';

/** Something that compiles, but is probably a mistake. `field` or `rule` is `''` where there is none. */
export interface Warning {
  readonly field: string;
  readonly rule: string;
  readonly message: string;
}

/** All that the engine is handed. It imports no rule, filter, dialect or language, so a build may leave any out. */
export interface Toolkit {
  readonly catalogue: Catalogue;
  readonly dialects: Readonly<Record<string, Dialect | Delimitable>>;
  readonly languages: LanguageSet;
  isTimeZone(name: string): boolean;
  jsonSchemaOf(plan: Plan, io: Io, target?: string): JsonSchema;
  warningsOf(plan: Plan): readonly Warning[];
}
