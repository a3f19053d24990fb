import { DefinitionError } from '../core/errors.ts';
import type { Warning } from '../plan/descriptions.ts';
import type { Plan } from '../plan/plan.ts';
import { isRuleUse } from '../plan/uses.ts';
import { unknownExtensions } from './extensions.ts';
import type { Finding, Inspection } from './finding.ts';
import { unusedMessages } from './message-keys.ts';
import { nestedRules } from './nested-rules.ts';
import { emptyRanges } from './ranges.ts';
import { misspeltKeys, misspeltReferences } from './references.ts';
import { mistakenSizes } from './sizes.ts';

const INSPECTIONS: readonly Inspection[] = [
  emptyRanges,
  mistakenSizes,
  unknownExtensions,
  misspeltReferences,
  misspeltKeys,
  unusedMessages,
  nestedRules,
];

/** Where a definition is written: in which of `forms`, and under which field if it stands among that field's rules. */
interface Place {
  readonly form?: string;
  readonly under?: string;
}

const joined = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join('.');

/** A warning says where it is in the words that an error would. */
function warningOf({ field: own, rule, problem }: Finding, { form, under }: Place): Warning {
  const field = joined(under, own);
  const { message } = new DefinitionError(problem, { field: field || undefined, rule: rule || undefined });
  return Object.freeze({ field, rule, message: form === undefined ? message : `In form "${form}": ${message}` });
}

/** Every form that a plan holds, itself included, each once. */
function formsIn(plan: Plan, place: Place, found: Map<Plan, Place>): Map<Plan, Place> {
  if (found.has(plan)) return found;
  found.set(plan, place);
  const { drafts, names } = plan.source;
  for (const form of Object.keys(plan.definition.forms ?? {})) formsIn(names.form(form).plan, { form }, found);
  for (const { field, choice } of drafts.all.flatMap((draft) => draft.steps.filter(isRuleUse))) {
    const inPlace = choice?.forms.get('');
    if (inPlace !== undefined) formsIn(inPlace.plan, { ...place, under: joined(place.under, field) }, found);
  }
  return found;
}

/** What compiles but is probably a mistake, in a plan and in the forms within it. */
export function warningsOf(plan: Plan): readonly Warning[] {
  const warnings = [...formsIn(plan, {}, new Map())].flatMap(([each, place]) =>
    INSPECTIONS.flatMap((inspect) => inspect(each)).map((finding) => warningOf(finding, place)),
  );
  // The rules of a `*` are found again on each named field beside it.
  return Object.freeze([...new Map(warnings.map((warning) => [warning.message, warning])).values()]);
}
