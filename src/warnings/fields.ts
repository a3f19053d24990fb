import { ANY, formatPath, type Pattern } from '../core/paths.ts';
import { isIndex } from '../core/values.ts';
import { leftOutOf } from '../plan/derive.ts';
import { type Draft, subdrafts } from '../plan/drafts.ts';
import type { Plan } from '../plan/plan.ts';
import { decidesValue, isRuleUse } from '../plan/uses.ts';
import { isNearPattern } from './nearness.ts';

/** A field that a pattern reaches. It has no draft where its rules cannot be seen, as inside another library's schema. */
export interface Reached {
  readonly draft?: Draft;
}

/** A list or object whose members have no patterns may hold any. */
function holdsAnything(draft: Draft): boolean {
  const kinds = draft.steps.filter(isRuleUse).map((use) => use.validator.gives);
  return (
    subdrafts(draft).length === 0 && kinds.some((kind) => kind === 'list' || kind === 'object' || kind === 'container')
  );
}

function within(draft: Draft, pattern: Pattern): Reached[] {
  const [key, ...rest] = pattern;
  if (key === undefined) return [{ draft }];
  if (holdsAnything(draft) && !draft.steps.some(decidesValue)) return [{}];
  // `items.qty` could be the row "qty" of `items.*`, but where rows have a `qty` it lacks its `*`.
  const row = key !== ANY && draft.each?.children.has(key) && !isIndex(key) ? undefined : draft.each;
  const members = key === ANY ? subdrafts(draft) : [draft.children.get(key) ?? row ?? []].flat();
  const inForms = draft.steps.filter(isRuleUse).flatMap(({ choice, validator }) => {
    if (validator.isSchema || (choice?.key === key && rest.length === 0)) return [{}];
    return [...(choice?.forms.values() ?? [])].flatMap(({ plan }) => fieldsAt(plan, pattern));
  });
  return [...members.flatMap((member) => within(member, rest)), ...inForms];
}

/** The fields that a pattern can stand for, in a plan and in the forms within it. */
export function fieldsAt({ source, definition }: Plan, pattern: Pattern): Reached[] {
  return leftOutOf(definition).includes(pattern[0] as string) ? [{}] : within(source.drafts.root, pattern);
}

/** The patterns that the definition gives rules to, and the levels on the way to them. */
export function ruledPatterns({ source }: Plan): Pattern[] {
  const hasRules = (draft: Draft): boolean => draft.ruled || subdrafts(draft).some(hasRules);
  return source.drafts.all.filter(hasRules).map((draft) => draft.pattern);
}

/** The name of the first of the candidates that one of the spellings is nearly. */
export function nearestField(spellings: readonly Pattern[], candidates: readonly Pattern[]): string | undefined {
  const [nearest] = spellings.flatMap((spelling) =>
    candidates
      .filter((candidate) => isNearPattern(spelling, candidate))
      .sort((a, b) => Math.abs(a.length - spelling.length) - Math.abs(b.length - spelling.length)),
  );
  return nearest && formatPath(nearest);
}
