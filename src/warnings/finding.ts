import type { Draft } from '../plan/drafts.ts';
import type { Plan } from '../plan/plan.ts';
import type { Use } from '../plan/uses.ts';

/** A probable mistake in one definition, before it is known where that definition stands among others. */
export interface Finding {
  readonly field: string;
  readonly rule: string;
  readonly problem: string;
}

/** Looks for one kind of mistake in a plan, and not in the forms within it. */
export type Inspection = (plan: Plan) => Finding[];

export const about = ({ field, written }: Use, problem: string): Finding => ({ field, rule: written.name, problem });

export const usesOf = ({ filters, steps, finish }: Draft): Use[] => [...filters, ...steps, ...finish];

/** Whether it is the catalogue's, and not a rule or filter of the user's that has the same name. */
export const isBuiltIn = (use: Use): boolean => !(use.validator ?? use.filter).opaque;

export const didYouMean = (name: string | undefined): string => (name === undefined ? '' : ` Did you mean "${name}"?`);
