import type { Filter } from '../core/filter.ts';
import type { Eventually } from '../core/promises.ts';
import type { Validator } from '../core/rule.ts';
import type { Locales } from '../messages/language-set.ts';
import type { Io, JsonSchema, Warning } from '../plan/descriptions.ts';
import type { Lexicon } from '../plan/lexicon.ts';
import type { Plan } from '../plan/plan.ts';
import type { FormStep } from '../plan/steps.ts';
import type { Examine, Phases } from './examine.ts';
import type { Derivations, Parent } from './form.ts';
import type { ReadPost } from './read.ts';
import type { FieldInHand, InnerData } from './steps.ts';

/** Writes code that does the reference runner's work for one plan, but quicker. Undefined where it cannot. */
interface Generator {
  reader(plan: Plan): ReadPost | undefined;
  examine(plan: Plan, phases: Phases): Examine | undefined;
}

/** The parts of the engine that a build may do without. */
export interface Features extends Pick<Lexicon, 'isTimeZone'> {
  readonly generator?: Generator;
  handOver(step: FormStep, field: FieldInHand): Eventually<InnerData | undefined>;
  derivationsOf(parent: Parent): Derivations;
  jsonSchemaOf(plan: Plan, io: Io, target?: string): JsonSchema;
  warningsOf(plan: Plan): readonly Warning[];
}

/** All that the engine is handed. */
export interface Toolkit extends Lexicon, Features {}

/** A part of a toolkit. */
export interface Pack {
  readonly name: string;
  readonly rules?: Readonly<Record<string, Validator>>;
  readonly filters?: Readonly<Record<string, Filter>>;
  readonly dialects?: Lexicon['dialects'];
  readonly locales?: Locales;
  readonly features?: Partial<Features>;
}

export function addPack(toolkit: Toolkit, { rules = {}, filters = {}, dialects, locales = {}, features }: Pack): void {
  toolkit.catalogue.add(rules, filters);
  toolkit.languages.add(locales);
  Object.assign(toolkit.dialects, dialects);
  Object.assign(toolkit, features);
}
