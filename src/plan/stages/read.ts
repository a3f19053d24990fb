import type { FormChoice } from '../forms.ts';
import type { RuleUse } from '../uses.ts';
import { isConditional, isRuleUse } from '../uses.ts';
import type { Field } from './field.ts';

/** What the read stage allows for in a form body, where a browser cannot say what it means. */
export interface ReadPart {
  /** A repeated name is a box and its hidden partner. An `optional` box that is absent was left unticked. */
  readonly box: 'optional' | 'demanded' | undefined;
  /** One value is a list of one. */
  readonly makesList: boolean;
  /** It is made even if nothing in it was sent, for the sake of its unticked boxes. */
  readonly makesGroup: boolean;
  /** The form that reads its members. One under `on` or `when` does so only once it is known to apply. */
  readonly form: FormChoice | undefined;
}

/** Whether a rule has nothing to say about a box's being there. */
function isNeutral({ validator, meaning }: RuleUse): boolean {
  return validator.role !== undefined || (validator.gives === 'boolean' && !validator.implicit && !meaning?.implicit);
}

function boxOf({ draft, profile, isBranch }: Field): ReadPart['box'] {
  if (profile.kind !== 'boolean' || isBranch) return undefined;
  const isOptional =
    !draft.filters.some((use) => use.filter.implicit) && draft.steps.every((use) => isRuleUse(use) && isNeutral(use));
  return isOptional ? 'optional' : 'demanded';
}

export function readPart(field: Field): ReadPart {
  const { draft, rules, profile } = field;
  const { kind } = profile;
  const wantsList =
    kind === 'list' ||
    (draft.children.size === 0 && (kind === 'container' || (draft.each !== undefined && kind !== 'object')));
  // A filter such as `split` makes the list itself.
  const isMade = draft.filters.some(({ filter }) => filter.accepts === 'whole' && filter.gives !== undefined);
  return {
    box: boxOf(field),
    makesList: wantsList && !isMade,
    // A group with rules of its own must answer for its absence.
    makesGroup: !draft.ruled && draft.each === undefined,
    form: rules.find((use) => use.choice && !isConditional(use))?.choice,
  };
}
