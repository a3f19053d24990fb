import type { Profile } from '../../core/rule.ts';
import type { Draft } from '../drafts.ts';
import type { FormChoice } from '../forms.ts';
import { isConditional, isRuleUse, type Use } from '../uses.ts';
import type { Field } from './field.ts';

/** What the read stage allows for in a form body, where a browser cannot say what it means. */
export interface ReadPart {
  /** A repeated name is a box and its hidden partner. An `optional` box that is absent was left unticked. */
  readonly box: 'optional' | 'demanded' | undefined;
  /** One value is a list of one. */
  readonly makesList: boolean;
  /** It is a list of choices, in which a blank is the hidden input that stands for "none". */
  readonly dropsBlanks: boolean;
  /** It is made even if nothing in it was sent, for the sake of its unticked boxes. */
  readonly makesGroup: boolean;
  /** The form that reads its members. One under `on` or `when` does so only once it is known to apply. */
  readonly form: FormChoice | undefined;
  /** Any of this holds of it, or of a field beneath it. */
  readonly isNeeded: boolean;
}

const AS_SENT: ReadPart = {
  box: undefined,
  makesList: false,
  dropsBlanks: false,
  makesGroup: false,
  form: undefined,
  isNeeded: false,
};

/** Whether a step has nothing to say about a box's being there. `sometimes` has: an absent field stays absent. */
function isNeutral(use: Use): boolean {
  if (!isRuleUse(use)) return false;
  const { role, presence, gives, implicit } = use.validator;
  if (role !== undefined) return role !== 'guard' || presence !== 'may-be-absent';
  return gives === 'boolean' && !implicit && !use.meaning?.implicit;
}

function boxOf({ draft, settings, profile, isBranch }: Field): ReadPart['box'] {
  if (profile.kind !== 'boolean' || isBranch) return undefined;
  const isOptional = settings.cast && !draft.filters.some((use) => use.filter.implicit) && draft.steps.every(isNeutral);
  return isOptional ? 'optional' : 'demanded';
}

function isChosen({ choices, isPicked }: Profile, { input }: Draft): boolean {
  return choices !== undefined || isPicked === true || input?.choices !== undefined;
}

export function readPart(field: Field): ReadPart {
  const { draft, settings, rules, profile, members } = field;
  if (settings.faithful) return AS_SENT;
  const { kind } = profile;
  const { children, each } = draft;
  const isList =
    kind === 'list' || (children.size === 0 && (kind === 'container' || (each !== undefined && kind !== 'object')));
  const row = each && members.at(-1);
  const box = boxOf(field);
  const form = rules.find((use) => use.choice && !isConditional(use))?.choice;
  const isNeeded = isList || box !== undefined || form !== undefined || members.some((member) => member.read.isNeeded);
  if (!isNeeded) return AS_SENT;
  return {
    box,
    // A filter such as `split` makes the list itself.
    makesList: isList && !draft.filters.some(({ filter }) => filter.accepts === 'whole' && filter.gives !== undefined),
    dropsBlanks: isList && (isChosen(profile, draft) || (row !== undefined && isChosen(row.profile, each as Draft))),
    // A group with rules of its own must answer for its absence.
    makesGroup: !draft.ruled && each === undefined,
    form,
    isNeeded,
  };
}
