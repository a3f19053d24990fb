import type { Services } from '../core/services.ts';
import type { FormCheck } from './definition.ts';
import type { FormChoice, FormRef } from './forms.ts';
import type { Demands, Place } from './plan.ts';
import { isAsyncFunction } from './registry.ts';
import { isRuleUse, type RuleUse, type Use } from './uses.ts';

export function serviceOf({ validator, parsed }: RuleUse): keyof Services | undefined {
  return validator.needs?.(parsed ?? { options: [] });
}

export const NO_DEMANDS: Demands = { waits: undefined, mayWait: false, needs: new Map(), evenIfPartial: false };

function together(all: readonly Demands[]): Demands {
  if (all.length === 0) return NO_DEMANDS;
  return {
    waits: all.find((each) => each.waits)?.waits,
    mayWait: all.some((each) => each.mayWait),
    needs: new Map(all.toReversed().flatMap((each) => [...each.needs])),
    evenIfPartial: all.some((each) => each.evenIfPartial),
  };
}

/** The demands of the forms that a rule refers to are put down to that rule. */
function demandsOfChoice({ forms }: FormChoice, place: Place, seen = new Set<FormRef>()): Demands {
  const inner = together(Array.from(forms.values(), (form) => form.demands(seen)));
  return {
    ...inner,
    waits: inner.waits && place,
    needs: new Map([...inner.needs.keys()].map((name) => [name, place])),
  };
}

/** What one rule or filter demands. */
export function demandsOfUse(use: Use, seen?: Set<FormRef>): Demands {
  const place: Place = { field: use.field, rule: use.written.name };
  if (isRuleUse(use) && use.choice !== undefined) return demandsOfChoice(use.choice, place, seen);
  const record = use.validator ?? use.filter;
  const service = isRuleUse(use) ? serviceOf(use) : undefined;
  const waits = Boolean(record.waits) || service !== undefined;
  const evenIfPartial = use.validator?.evenIfPartial === true;
  if (!waits && !record.opaque && !evenIfPartial) return NO_DEMANDS;
  return {
    waits: waits ? place : undefined,
    mayWait: waits || record.opaque === true,
    needs: new Map(service === undefined ? [] : [[service, place]]),
    evenIfPartial,
  };
}

export function demandsOfForm(uses: readonly Use[], checks: readonly FormCheck[], seen: Set<FormRef>): Demands {
  const all = uses.map((use) => demandsOfUse(use, seen)).filter((each) => each !== NO_DEMANDS);
  const waits = checks.some(isAsyncFunction) ? { field: '', rule: 'checks' } : undefined;
  return together(checks.length > 0 ? [...all, { ...NO_DEMANDS, waits, mayWait: true }] : all);
}
