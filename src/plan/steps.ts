import type { Markup } from '../core/filter.ts';
import type { Key } from '../core/paths.ts';
import type { Accepts, Facts, Kind, Role, Surely, Verdict } from '../core/rule.ts';
import type { Scope } from '../core/scope.ts';
import type { Complaint } from '../messages/issue.ts';
import type { FormChoice } from './forms.ts';
import type { AnyValidator } from './registry.ts';

/** Whether a step applies to this value in this run. */
export type Applies = (value: unknown, scope: Scope) => boolean;

export interface FilterStep {
  readonly type: 'filter';
  readonly apply: (value: unknown, scope: Scope) => unknown;
  readonly needsScope: boolean;
  /** As a filter declares, or `string` for text alone, never a number. */
  readonly accepts: Accepts | 'string';
  readonly gives?: Kind;
  readonly markup?: Markup;
  readonly recases?: boolean;
  readonly applies?: Applies;
  readonly implicit?: boolean;
  readonly refuses?: boolean;
  readonly waits?: boolean;
  /** The user's code. */
  readonly opaque?: boolean;
  /** A pass of the sanitizer. */
  readonly sanitizes?: boolean;
  /** The members of a list or object that it leaves alone. */
  readonly spares?: (key: Key | undefined) => boolean;
  /** It leaves a list or object to the patterns of its members. */
  readonly shallow?: boolean;
}

/** What every rule of a field has: when it runs, and how it fails. */
interface Rule {
  readonly validator: AnyValidator;
  readonly role: Role | undefined;
  readonly implicit: boolean;
  readonly waits: boolean | 'batched';
  readonly applies: Applies | undefined;
  /** It has `on` or `when`, so nothing can be concluded from it. */
  readonly conditional: boolean;
  /** The scenarios that it runs in, when `on` is its only condition. */
  readonly scenarios: readonly string[] | undefined;
  /** Its failure ends the field. */
  readonly stops: boolean;
  readonly facts: Facts;
  readonly complaint: Complaint;
}

export type Judge<Value = unknown> = (value: Value, scope: Scope) => Verdict | Promise<Verdict>;

/** A rule that tests the value. */
export interface Check extends Rule {
  readonly type: 'check';
  /** Takes any value. */
  readonly test: Judge;
  /** The same verdict for a string, and for a number or boolean, without asking what the value is. */
  readonly onText: Judge<string>;
  readonly onScalar: Judge;
  readonly needsScope: boolean;
  surely(): Surely;
}

/** "This value is judged by that form", whose data then takes its place. The form may be nested, named or chosen. */
export interface FormStep extends Rule {
  readonly type: 'form';
  readonly choice: FormChoice;
}

export type RuleStep = Check | FormStep;
export type Step = FilterStep | RuleStep;

export const isRuleStep = (step: Step): step is RuleStep => step.type !== 'filter';

/** Whether a step can put another value in the field's place. */
export const replacesValue = (step: Step): boolean => step.type !== 'check' || step.validator.isSchema === true;
