import type { Key } from '../core/paths.ts';
import { isContainer, isEmpty, isIndex, isRecord, keysOf, member } from '../core/values.ts';
import { formStepsOf } from '../plan/forms.ts';
import type { FieldNode } from '../plan/plan.ts';
import { additionAsked, asks, REMOVE, refusesEdits, singleBlockAt } from './edits.ts';
import { MAX_SILENT_ROWS } from './limits.ts';
import { fieldSlot, handedOver, isChoosingKey, namedSlots, type Slot } from './slot.ts';

const isKeyed = ({ profile: { kind }, pattern }: FieldNode): boolean =>
  kind === 'object' || (pattern.length === 0 && kind !== 'list');

/** Whether each row of a list is a group of fields. */
export const hasGroups = ({ each }: FieldNode): boolean =>
  each !== undefined && (each.isBranch || formStepsOf(each).length > 0);

/** Whether a list can have buttons. */
export function isEditable(list: Slot): boolean {
  const { node } = list;
  if (node.each === undefined || isKeyed(node) || node.children.size > 0) return false;
  return refusesEdits(fieldSlot(list, 0, node.each));
}

function sentRows(list: Slot): [Key, unknown][] {
  const { node, value } = list;
  if (!isContainer(value)) return value === undefined || value === null || value === '' ? [] : [[0, value]];
  const keys = keysOf(value).filter(
    (key) => !node.children.has(String(key)) && !node.confirmations.has(String(key)) && !isChoosingKey(list, key),
  );
  if (isRecord(value) && !isKeyed(node) && keys.every(isIndex)) keys.sort((a, b) => Number(a) - Number(b));
  return keys.map((key) => [key, member(value, key)]);
}

const holdsEdit = (field: Slot): boolean => asks(field.value, REMOVE) || additionAsked(field) !== undefined;

const isEditedRow = (list: Slot, each: FieldNode, key: Key, value: unknown): boolean =>
  Array.isArray(value) && holdsEdit(fieldSlot(list, key, each, value));

/** A row or a single block, after any edit. */
export interface Row {
  readonly slot: Slot;
  /** It was just added, or has taken the place of one that was just removed. */
  readonly hasFocus: boolean;
}

interface SentRow {
  readonly key: Key;
  readonly value: unknown;
  /** Its place among the rows that the run saw, or -1. */
  readonly position: number;
}

const emptyRow = (key: number): SentRow => ({ key, value: null, position: -1 });

/** A row of empty file inputs and unticked choices sends nothing, but the number in a later row's button shows that it was there. */
function withSilentRows(sent: readonly SentRow[], pressed: SentRow | undefined): readonly SentRow[] {
  const count = Number(pressed?.key);
  if (!(count < sent.length + MAX_SILENT_ROWS && sent.every(({ key }) => isIndex(key)))) return sent;
  const byNumber = new Map(sent.map((row) => [Number(row.key), row]));
  const before = Array.from({ length: count }, (_, key) => byNumber.get(key) ?? emptyRow(key));
  return [...before, ...sent.filter(({ key }) => Number(key) >= count)];
}

/** The rows to draw: those that were sent, after any edit, and empty ones up to `least`. */
export function rowsOf(list: Slot, each: FieldNode, least = 0): Row[] {
  const { node } = list;
  const editable = isEditable(list);
  const sent = sentRows(list).map(([key, value], position): SentRow => ({ key, value, position }));
  const isRemoved = (row: SentRow | undefined): boolean => editable && asks(row?.value, REMOVE);
  const pressed = editable ? sent.find(({ key, value }) => isEditedRow(list, each, key, value)) : undefined;
  const rows = withSilentRows(sent, pressed).filter((row) => !isRemoved(row));
  const keepsKeys = isKeyed(node) || node.children.size > 0 || !rows.every(({ key }) => isIndex(key));
  while (!keepsKeys && rows.length < least) rows.push(emptyRow(rows.length));
  return rows.map(({ key, value, position }, i) => {
    const sentPath = [...list.sentPath, keepsKeys ? key : position];
    const field = { ...fieldSlot(list, keepsKeys ? key : i, each, value), sentPath };
    const added = editable ? additionAsked(field) : undefined;
    return {
      slot: handedOver(added ? { ...field, value: added.blank } : field),
      hasFocus: added !== undefined || isRemoved(sent[position - 1]),
    };
  });
}

/** Whether the button that was pressed removed a list's last row. */
export const lostLastRow = (list: Slot): boolean => asks(sentRows(list).at(-1)?.[1], REMOVE);

/** A single block after any edit, or undefined if there is none. */
export function blockAt(field: Slot): Row | undefined {
  const added = additionAsked(field);
  if (added !== undefined) return { slot: handedOver({ ...field, value: added.blank }), hasFocus: true };
  return isEmpty(field.value) || asks(field.value, REMOVE) ? undefined : { slot: handedOver(field), hasFocus: false };
}

/** Whether the form was sent by a button that adds or removes, in which case its errors are not yet anybody's mistake. */
export function wasEdited(slot: Slot): boolean {
  const { node, value } = slot;
  const { each } = node;
  const single = singleBlockAt(slot);
  if (single !== undefined && refusesEdits(single) && holdsEdit(single)) return true;
  if (!isContainer(value)) return false;
  if (namedSlots(slot).some(wasEdited)) return true;
  if (each === undefined) return false;
  if (isEditable(slot) && sentRows(slot).some(([key, row]) => isEditedRow(slot, each, key, row))) return true;
  return hasGroups(node) && rowsOf(slot, each).some((row) => wasEdited(row.slot));
}
