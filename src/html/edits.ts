// Rows and blocks are added and removed with no script, and with no help from the handler. A button sends a list where
// the form wants a row, which no strict form passes. So the handler draws the form again, and the edit is made then.
// A spare row would be simpler, but a browser sends its empty inputs, and they would be judged.
// Only a rule that excludes the list lets such a post pass, which is why the service also looks for the edit itself.

import { ANY } from '../core/paths.ts';
import { member } from '../core/values.ts';
import { formStepOf, formsAround, isSureToRun, nameWith, type Slot } from './slot.ts';

/** An edit is sent as a key, because filters may change a value. */
export const REMOVE = '_remove';

/** One thing that can be added: the edit that asks for it, and the value that it starts with. */
export interface Addition {
  readonly edit: string;
  readonly blank: unknown;
}

/** How many keys a button's name has beyond those of its field. */
export const EDIT_LEVELS = 2;

export const editName = (field: Slot, edit: string): string => nameWith(`${field.name}[]`, edit);

export const asks = (sent: unknown, edit: string): boolean =>
  Array.isArray(sent) && sent.some((each) => member(each, edit) !== undefined);

/** What can be added at a field: a block of each type, or the one kind of row. */
export function additionsAt(field: Slot): Addition[] {
  const choice = formStepOf(field)?.choice;
  const key = choice?.key;
  if (choice === undefined || key === undefined) return [{ edit: '_add', blank: choice ? {} : null }];
  return Array.from(choice.forms.keys(), (name) => ({ edit: `_add:${name}`, blank: { [key]: name } }));
}

export function additionAsked(field: Slot): Addition | undefined {
  return Array.isArray(field.value) ? additionsAt(field).find(({ edit }) => asks(field.value, edit)) : undefined;
}

/** Whether a run is sure to fail when a button is pressed for this field. */
export function refusesEdits(field: Slot): boolean {
  const { node, form } = field;
  const step = formStepOf(field);
  if (step === undefined)
    return (
      form.plan.settings.strict && node.each === undefined && ['scalar', 'file', 'object'].includes(node.clean.shape)
    );
  const takesLists = [...step.choice.forms.values()].some(
    ({ plan: { settings, root } }) => settings.takesList || (!settings.strict && root.each !== undefined),
  );
  return isSureToRun(step, field) && (step.choice.key !== undefined || !takesLists);
}

/** Whether a field is drawn only once it is sent or asked for: its type is yet to be chosen, or it would recur for ever. */
export function waitsToBeAdded(field: Slot): boolean {
  const choice = formStepOf(field)?.choice;
  if (choice === undefined) return false;
  const [only] = choice.forms.values();
  return choice.key !== undefined || [...formsAround(field)].some(({ plan }) => plan === only?.plan);
}

/** The field of a block that stands by itself, not in a list, and that has buttons of its own for that reason. */
export function singleBlockAt({ handover }: Slot): Slot | undefined {
  const field = handover?.field;
  return field && field.node.pattern.at(-1) !== ANY && waitsToBeAdded(field) ? field : undefined;
}
