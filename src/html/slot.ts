import { type Key, type Path, type Pattern, readPath } from '../core/paths.ts';
import { isPasswordName } from '../core/secret-names.ts';
import { member } from '../core/values.ts';
import type { Phrasebook } from '../messages/phrasebook.ts';
import { nestedPlan } from '../plan/forms.ts';
import type { FieldNode, Plan } from '../plan/plan.ts';
import { isConfidential } from '../plan/questions.ts';
import { canBeExcused } from './demands.ts';

/** One concrete field on a page. */
export interface Slot {
  readonly node: FieldNode;
  /** The form that the node belongs to, which may be a nested one. */
  readonly plan: Plan;
  /** The labels of that form, and of those around it. */
  readonly phrasebook: Phrasebook;
  /** Where that form is in the outermost. */
  readonly under: Pattern;
  /** As errors and labels know it. */
  readonly path: Path;
  /** As the browser sends it. */
  readonly name: string;
  readonly value: unknown;
  /** The field that it repeats, if it has no pattern of its own. */
  readonly repeats?: Path;
  /** A rule of a group around it can excuse it from its own. */
  readonly isUnderExcuse: boolean;
  readonly isConfidential: boolean;
}

/** Brackets, which every server reads, unless the key cannot stand between them. */
function nameWith(name: string, key: Key): string {
  const text = String(key);
  if (name !== '' && /^[^\]]+$/.test(text)) return `${name}[${text.replace(/[\\*]/g, '\\$&')}]`;
  const escaped = text.replace(/[.\\*[]/g, '\\$&');
  return name === '' ? escaped : `${name}.${escaped}`;
}

export function rootSlot(plan: Plan, value: unknown): Slot {
  const name = plan.prefix.reduce(nameWith, '');
  return {
    node: plan.root,
    plan,
    phrasebook: plan.phrasebook,
    under: [],
    path: [],
    name,
    value,
    isUnderExcuse: false,
    isConfidential: false,
  };
}

export function memberSlot(parent: Slot, key: Key, node: FieldNode, value = member(parent.value, key)): Slot {
  const slot = {
    node,
    plan: parent.plan,
    phrasebook: parent.phrasebook,
    under: parent.under,
    path: [...parent.path, key],
    name: nameWith(parent.name, key),
    value,
    isUnderExcuse: parent.isUnderExcuse || canBeExcused(parent.node),
    isConfidential: parent.isConfidential || isConfidential(node) || (node.isBranch && isPasswordName(String(key))),
  };
  const nested = nestedPlan(node);
  if (nested === undefined) return slot;
  const under = [...parent.under, ...node.pattern];
  // A form that is a rule stands in for its field.
  return {
    ...slot,
    node: nested.root,
    plan: nested,
    phrasebook: parent.phrasebook.including(nested.phrasebook, under),
    under,
    name: nested.prefix.reduce(nameWith, slot.name),
    value: readPath(value, nested.prefix),
    isUnderExcuse: slot.isUnderExcuse || canBeExcused(node),
  };
}

/** A group's named members in order, each confirmation just after the field that it repeats. */
export function namedSlots(group: Slot): Slot[] {
  const { children, confirmations } = group.node;
  const slots = Array.from(children, ([key, node]) => memberSlot(group, key, node));
  for (const [key, node] of confirmations) {
    const original = slots.findIndex((slot) => slot.node === node);
    const repeats = slots[original]?.path ?? node.pattern.filter((each) => typeof each === 'string');
    slots.splice(original === -1 ? slots.length : original + 1, 0, { ...memberSlot(group, key, node), repeats });
  }
  return slots;
}
