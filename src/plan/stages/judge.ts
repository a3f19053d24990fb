import { ANY } from '../../core/paths.ts';
import type { Role } from '../../core/rule.ts';
import { skipsNothing } from '../../dialects/dialect.ts';
import { type RuleSetting, ruleStepOf } from '../checks.ts';
import { demandsOfUse } from '../demands.ts';
import type { FilterStep, Step } from '../steps.ts';
import { decidesValue, isConditional, isFilterUse, type RuleUse } from '../uses.ts';
import type { Field } from './field.ts';

/** What the judge stage needs to validate a field. */
export interface JudgePart {
  /** Its rules, and the filters that are written between them, in running order. */
  readonly steps: readonly Step[];
  /** The sanitizer, for a value that was left to forms under `on` or `when`, if none of them applies. */
  readonly standIn: FilterStep | undefined;
  /** The values for which only implicit steps run. */
  readonly skips: (value: unknown) => boolean;
  /** `rules` has an entry for it. */
  readonly ruled: boolean;
  /** It has a rule that demands a value in every run. */
  readonly required: boolean;
  /** It, or a field beneath it, has a rule that a partial run does not excuse. */
  readonly evenIfPartial: boolean;
}

const roleOf = (step: Step): Role | undefined => (step.type === 'filter' ? undefined : step.role);

const isExclusion = (step: Step): boolean => roleOf(step) === 'exclusion';
const alwaysExcludes = (step: Step): boolean =>
  step.type === 'check' && isExclusion(step) && step.validator.params === undefined;
const guardsRequest = (step: Step): boolean => step.type !== 'filter' && step.validator.evenIfPartial === true;
const verifiesPassword = (step: Step): boolean => step.type === 'check' && step.waits && step.facts.secret === true;

/** Moves the steps that are `late` to just after the last that is `first`. */
function putAfter(steps: readonly Step[], late: (step: Step) => boolean, first: (step: Step) => boolean): Step[] {
  const early = steps.slice(0, steps.findLastIndex(first) + 1);
  return [...early.filter((step) => !late(step)), ...early.filter(late), ...steps.slice(early.length)];
}

/**
 * Leaving a field out of the data must not be a way round its token or its password. An exclusion with a condition may
 * still excuse a password, which a form can ask for only when the e-mail address changes.
 */
function withLateExclusions(steps: readonly Step[]): readonly Step[] {
  return putAfter(putAfter(steps, isExclusion, guardsRequest), alwaysExcludes, verifiesPassword);
}

/** Guards go first. A rule that waits goes after the others, up to the next filter, which changes the value. */
function inRunningOrder(steps: readonly Step[]): Step[] {
  const guards: Step[] = [];
  const ordered: Step[] = [];
  const waiting: Step[] = [];
  for (const step of steps.some(isExclusion) ? withLateExclusions(steps) : steps) {
    const role = roleOf(step);
    if (step.type === 'filter' || role === 'gate' || role === 'exclusion') ordered.push(...waiting.splice(0));
    if (role === 'guard' || role === 'skip') guards.push(step);
    else if (role !== 'bail') (step.type !== 'filter' && step.waits ? waiting : ordered).push(step);
  }
  return guards.concat(ordered, waiting);
}

const demandsValue = (use: RuleUse): boolean =>
  use.validator.presence === 'required' && !isConditional(use) && !use.options.allowEmpty;

function skipsOf({ draft, settings, rules }: Field, required: boolean): JudgePart['skips'] {
  const { skips, requiredRunsAll } = settings.dialect.habits;
  // A row that is sent must be what its named form describes.
  if (draft.pattern.at(-1) === ANY && rules.some((use) => use.validator.forms)) return (value) => value === undefined;
  // A form or a schema may be about lists, so it judges an empty one itself.
  if (rules.some(decidesValue)) return (value) => !Array.isArray(value) && skips(value);
  return required && requiredRunsAll ? skipsNothing : skips;
}

export function judgePart(field: Field): JudgePart {
  const { draft, settings, rules, profile, isSecret } = field;
  const setting: RuleSetting = {
    settings,
    isSecret,
    bails: settings.bail || rules.some((use) => use.validator.role === 'bail'),
    spellsBooleans: settings.cast && profile.kind === 'text' && !rules.some((use) => use.validator.gives),
  };
  const steps: Step[] = [];
  for (const use of draft.steps) {
    if (isFilterUse(use)) steps.push(...field.filters.steps([use]));
    else steps.push(ruleStepOf(use, field.siteOf(use), setting));
  }
  const required = rules.some(demandsValue);
  return {
    steps: inRunningOrder(steps),
    standIn: field.filters.standIn(),
    skips: skipsOf(field, required),
    ruled: draft.ruled,
    required,
    evenIfPartial:
      rules.some((use) => (use.choice ? demandsOfUse(use) : use.validator).evenIfPartial) ||
      field.members.some((each) => each.judge.evenIfPartial),
  };
}
