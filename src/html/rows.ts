// Rows are added and removed with no script, and with no help from the handler. A row's button sends a list where the
// form wants a row, which no strict form passes. So the handler draws the form again, and the edit is made then.
// A spare row would be simpler, but a browser sends its empty inputs, and they would be judged.

import type { Key } from '../core/paths.ts';
import { isContainer, isIndex, isRecord, keysOf, member } from '../core/values.ts';
import { nestedPlan } from '../plan/forms.ts';
import type { FieldNode } from '../plan/plan.ts';
import { memberSlot, namedSlots, type Slot } from './slot.ts';

type Edit = '_add' | '_remove';

/** The edit is a key, because filters may change a value. */
export const editName = (row: Slot, edit: Edit): string => `${row.name}[][${edit}]`;

const asks = (row: unknown, edit: Edit): boolean =>
  Array.isArray(row) && row.some((each) => member(each, edit) !== undefined);

const isKeyed = ({ profile, pattern }: FieldNode): boolean => profile.kind === 'object' || pattern.length === 0;

/** Whether a run is sure to fail when one of the list's buttons is pressed. */
export function isEditable({ node, plan }: Slot): boolean {
  const { each } = node;
  if (each === undefined || isKeyed(node) || node.children.size > 0 || !plan.settings.strict) return false;
  const row = nestedPlan(each)?.root ?? each;
  return (
    !nestedPlan(each)?.prefix.length && row.each === undefined && ['scalar', 'file', 'object'].includes(row.clean.shape)
  );
}

function sentRows({ node, value }: Slot): [Key, unknown][] {
  if (!isContainer(value)) return value === undefined || value === null || value === '' ? [] : [[0, value]];
  const keys = keysOf(value).filter((key) => !node.children.has(String(key)) && !node.confirmations.has(String(key)));
  if (isRecord(value) && !isKeyed(node) && keys.every(isIndex)) keys.sort((a, b) => Number(a) - Number(b));
  return keys.map((key) => [key, member(value, key)]);
}

export interface Row {
  readonly slot: Slot;
  readonly isNew: boolean;
}

/** The rows to draw: those that were sent, after any edit, and empty ones up to `least`. */
export function rowsOf(list: Slot, each: FieldNode, least = 0): Row[] {
  const { node } = list;
  const editable = isEditable(list);
  const rows = sentRows(list).filter(([, value]) => !(editable && asks(value, '_remove')));
  const keepsKeys = isKeyed(node) || node.children.size > 0 || !rows.every(([key]) => isIndex(key));
  while (!keepsKeys && rows.length < least) rows.push([rows.length, null]);
  return rows.map(([key, value], position) => {
    const isNew = editable && asks(value, '_add');
    return { slot: memberSlot(list, keepsKeys ? key : position, each, isNew ? null : value), isNew };
  });
}

/** Whether the form was sent by a row's button, in which case its errors are not yet anybody's mistake. */
export function wasEdited(slot: Slot): boolean {
  const { each } = slot.node;
  if (!isContainer(slot.value)) return false;
  if (isEditable(slot) && sentRows(slot).some(([, row]) => asks(row, '_add') || asks(row, '_remove'))) return true;
  const rows = each?.isBranch || (each && nestedPlan(each)) ? rowsOf(slot, each) : [];
  return namedSlots(slot).some(wasEdited) || rows.some((row) => wasEdited(row.slot));
}
