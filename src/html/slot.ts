import { type Key, type Path, type Pattern, readPath } from '../core/paths.ts';
import { isPasswordName } from '../core/secret-names.ts';
import { member } from '../core/values.ts';
import type { Phrasebook } from '../messages/phrasebook.ts';
import { formStepsOf, nameChosen } from '../plan/forms.ts';
import type { FieldNode, Plan } from '../plan/plan.ts';
import { isConfidential } from '../plan/questions.ts';
import type { FormStep } from '../plan/steps.ts';
import { canBeExcused } from './demands.ts';
import { SPARE_LEVELS, TooLargeToDraw } from './limits.ts';

/** A form where it stands on a page: the outermost one, or one that judges a value within it. */
export interface PlacedForm {
  readonly plan: Plan;
  /** Its name in `forms`. The outermost form, and one that is written in place, have the name `''`. */
  readonly name: string;
  /** The pattern of its value in the outermost form. */
  readonly under: Pattern;
  /** Its labels, and those of the forms around it. */
  readonly phrasebook: Phrasebook;
  readonly outer: PlacedForm | undefined;
}

/** A field whose rule hands its value to a form. */
export interface Handover {
  /** The field as the form around it has it. */
  readonly field: Slot;
  readonly step: FormStep;
  /** False if the value's key names none of the step's forms. */
  readonly isChosen: boolean;
}

/** One concrete field on a page. */
export interface Slot {
  readonly node: FieldNode;
  /** The form that the node belongs to. */
  readonly form: PlacedForm;
  /** As labels know it, and as errors will once the page is sent. */
  readonly path: Path;
  /** Where it was when it was sent, before any row above it was removed. */
  readonly sentPath: Path;
  /** As the browser sends it. */
  readonly name: string;
  readonly value: unknown;
  /** The field that it repeats, if it has no pattern of its own. */
  readonly repeats?: Path;
  /** Set if a form judges it. That form, once chosen, stands in for the field: `node` is its root. */
  readonly handover?: Handover;
  /** How many more keys a name beneath it may have. */
  readonly levelsLeft: number;
  /** The scenario that the post will be run in. */
  readonly scenario: string | undefined;
  /** A rule of a group around it can excuse it from its own. */
  readonly isUnderExcuse: boolean;
  readonly isConfidential: boolean;
}

/** Brackets, which every server reads, unless the key cannot stand between them. */
export function nameWith(name: string, key: Key): string {
  const text = String(key);
  if (name !== '' && /^[^\]]+$/.test(text)) return `${name}[${text.replace(/[\\*]/g, '\\$&')}]`;
  const escaped = text.replace(/[.\\*[]/g, '\\$&');
  return name === '' ? escaped : `${name}.${escaped}`;
}

export function rootSlot(plan: Plan, value: unknown, scenario: string | undefined): Slot {
  return {
    node: plan.root,
    form: { plan, name: '', under: [], phrasebook: plan.phrasebook, outer: undefined },
    path: [],
    sentPath: [],
    name: plan.prefix.reduce(nameWith, ''),
    value,
    levelsLeft: plan.settings.limits.depth - plan.prefix.length,
    scenario,
    isUnderExcuse: false,
    isConfidential: false,
  };
}

/** The form that a slot belongs to and those around it, from the inside out. */
export function* formsAround({ form }: Slot): Generator<PlacedForm> {
  for (let each: PlacedForm | undefined = form; each; each = each.outer) yield each;
}

export const isSureToRun = ({ conditional, scenarios }: FormStep, { scenario }: Slot): boolean =>
  !conditional || scenarios?.includes(scenario as string) === true;

/** The rule that hands a field to a form. Of several, a page can show only one. */
export function formStepOf(field: Slot): FormStep | undefined {
  const steps = formStepsOf(field.node);
  return steps.find((step) => isSureToRun(step, field)) ?? steps[0];
}

/** A member as its own form has it, before any form that judges it stands in for it. */
export function fieldSlot(parent: Slot, key: Key, node: FieldNode, value = member(parent.value, key)): Slot {
  if (parent.levelsLeft <= -SPARE_LEVELS && value !== undefined)
    throw new TooLargeToDraw('The values are nested too deeply to be drawn.');
  return {
    node,
    form: parent.form,
    path: [...parent.path, key],
    sentPath: [...parent.sentPath, key],
    name: nameWith(parent.name, key),
    value,
    levelsLeft: parent.levelsLeft - 1,
    scenario: parent.scenario,
    isUnderExcuse: parent.isUnderExcuse || canBeExcused(parent.node),
    isConfidential: parent.isConfidential || isConfidential(node) || (node.isBranch && isPasswordName(String(key))),
  };
}

/** The slot in which the form that judges a field's value stands in for it, or the field itself if there is none. */
export function handedOver(field: Slot): Slot {
  const step = formStepOf(field);
  if (step === undefined) return field;
  const name = nameChosen(step.choice, field.value);
  const plan = step.choice.forms.get(name)?.plan;
  if (plan === undefined) return { ...field, handover: { field, step, isChosen: false } };
  const outer = field.form;
  const under = [...outer.under, ...field.node.pattern];
  return {
    ...field,
    node: plan.root,
    form: { plan, name, under, phrasebook: outer.phrasebook.including(plan.phrasebook, under), outer },
    name: plan.prefix.reduce(nameWith, field.name),
    value: readPath(field.value, plan.prefix),
    handover: { field, step, isChosen: true },
    levelsLeft: field.levelsLeft - plan.prefix.length,
    isUnderExcuse: field.isUnderExcuse || canBeExcused(field.node),
  };
}

export function memberSlot(parent: Slot, key: Key, node: FieldNode, value?: unknown): Slot {
  return handedOver(fieldSlot(parent, key, node, value));
}

/** Whether a member of a block is the key that chose its form, which is drawn apart from the rest. */
export function isChoosingKey({ handover, form }: Slot, key: Key): boolean {
  return key === handover?.step.choice.key && form.plan.prefix.length === 0;
}

/** A group's named members in order, each confirmation just after the field that it repeats. */
export function namedSlots(group: Slot): Slot[] {
  const { children, confirmations } = group.node;
  const slots = [...children].flatMap(([key, node]) => (isChoosingKey(group, key) ? [] : memberSlot(group, key, node)));
  for (const [key, node] of confirmations) {
    const original = slots.findIndex((slot) => slot.node === node);
    const repeats = slots[original]?.path ?? node.pattern.filter((each) => typeof each === 'string');
    slots.splice(original === -1 ? slots.length : original + 1, 0, { ...memberSlot(group, key, node), repeats });
  }
  return slots;
}
