import { booleanOf, type Fields, isContainer, isRecord, keysOf, member } from '../core/values.ts';
import { planChosen } from '../plan/forms.ts';
import { type FieldNode, memberNode } from '../plan/plan.ts';

function adaptMembers(node: FieldNode, value: unknown, partial: boolean): unknown {
  const container = value === undefined && node.read.makesGroup ? {} : value;
  if (!isContainer(container)) return value;
  const keys = isRecord(container) ? new Set([...keysOf(container), ...node.children.keys()]) : keysOf(container);
  for (const key of keys) {
    const child = memberNode(node, key);
    const adapted = child && adaptToForm(child, member(container, key), partial);
    if (adapted !== undefined) (container as Fields)[key] = adapted;
  }
  return value === undefined && keysOf(container).length === 0 ? undefined : container;
}

/** Allows, in place, for what a browser cannot say: that one value is a list, or that a box is not ticked. */
export function adaptToForm(node: FieldNode, value: unknown, partial: boolean): unknown {
  const { box, makesList, form } = node.read;
  if (form !== undefined) {
    const plan = value === undefined ? undefined : planChosen(form, value);
    return plan === undefined ? value : adaptToForm(plan.root, value, partial);
  }
  if (box !== undefined) {
    if (value === undefined) return !partial && box === 'optional' ? false : undefined;
    const isRepeated = Array.isArray(value) && value.every((each) => each === '' || booleanOf(each) !== undefined);
    return isRepeated ? (value.find(booleanOf) ?? value[0]) : value;
  }
  const listed = makesList && value !== undefined && !isContainer(value) ? (value === '' ? [] : [value]) : value;
  return node.isBranch ? adaptMembers(node, listed, partial) : listed;
}
