import { ANY } from '../core/paths.ts';
import { isContainer } from '../core/values.ts';
import { nestedPlan } from '../plan/forms.ts';
import type { FieldNode } from '../plan/plan.ts';
import { choicesOf, drawControl, isList } from './controls.ts';
import { separatorOf } from './filtering.ts';
import { Frame } from './frame.ts';
import { holdsFile } from './input-type.ts';
import { type Content, element, type Html } from './markup.ts';
import { editName, isEditable, rowsOf } from './rows.ts';
import type { Sheet } from './sheet.ts';
import { memberSlot, namedSlots, type Slot } from './slot.ts';

const demandsValue = (node: FieldNode): boolean =>
  node.judge.required || [...node.children.values()].some(demandsValue);

/** How many rows a list cannot pass without. */
function leastRows(sheet: Sheet, list: Slot, each: FieldNode): number {
  const { required, facts } = sheet.demands(list);
  const { wildcardNeedsRows } = list.plan.settings.dialect.habits;
  const needsRows = required || (wildcardNeedsRows && !list.node.judge.ruled && demandsValue(each));
  return needsRows ? Math.max(1, facts.minItems ?? 1) : 0;
}

function editButton(sheet: Sheet, row: Slot, edit: '_add' | '_remove'): Html {
  const label = sheet.label(row);
  const button = { type: 'submit', name: editName(row, edit), value: '1', formnovalidate: true };
  return edit === '_add'
    ? element('button', { ...button, class: 'gump-add' }, '+ ', sheet.language.isolate(label))
    : element('button', { ...button, class: 'gump-remove', 'aria-label': `− ${label}` }, '−');
}

function drawRows(sheet: Sheet, list: Slot, each: FieldNode): Content {
  const least = leastRows(sheet, list, each);
  const rows = rowsOf(list, each, least);
  const editable = isEditable(list);
  sheet.countRows(rows.length);
  const drawn = rows.map(({ slot, isNew }) => {
    sheet.wantsFocus ||= isNew;
    const remove = editable && rows.length > least && editButton(sheet, slot, '_remove');
    return element('div', { class: 'gump-row' }, drawField(sheet, slot), remove);
  });
  if (!editable) return drawn;
  const hasRoom = rows.length < (sheet.demands(list).facts.maxItems ?? Infinity);
  // The Enter key presses a form's first button, which must not be a row's.
  const send = element('button', { type: 'submit', hidden: true });
  return [send, drawn, hasRoom && editButton(sheet, memberSlot(list, rows.length, each), '_add')];
}

/** A list whose members have no pattern: a plain input for each that was sent, or one that may stay empty. */
function drawBareList(sheet: Sheet, list: Slot): Content {
  const { node, value } = list;
  if (!isContainer(value) || rowsOf(list, node).length < 2) return drawControl(sheet, list);
  const row: FieldNode = {
    ...node,
    pattern: [...node.pattern, ANY],
    profile: { kind: 'text' },
    clean: { ...node.clean, filters: [] },
    judge: { ...node.judge, steps: [] },
  };
  return new Frame(sheet, list, { reach: 'own' }).fieldset('gump-group', drawRows(sheet, list, row));
}

/** Whether one control holds all of a list: boxes to tick, files to pick, or a text that a filter splits. */
function fitsOneControl(sheet: Sheet, slot: Slot): boolean {
  const { node } = slot;
  if (!isList(node) || node.children.size > 0 || node.each?.isBranch || (node.each && nestedPlan(node.each)))
    return false;
  const isHidden = sheet.input(slot).type === 'hidden';
  return isHidden || holdsFile(node.each ?? node) || (choicesOf(sheet, slot) ?? separatorOf(node)) !== undefined;
}

export function drawMembers(sheet: Sheet, group: Slot): Content {
  const { each } = group.node;
  return [namedSlots(group).map((slot) => drawField(sheet, slot)), each && drawRows(sheet, group, each)];
}

export function drawField(sheet: Sheet, slot: Slot): Content {
  const { node } = slot;
  if (fitsOneControl(sheet, slot)) return drawControl(sheet, slot);
  if (node.isBranch) return new Frame(sheet, slot, { reach: 'own' }).fieldset('gump-group', drawMembers(sheet, slot));
  if (isList(node)) return drawBareList(sheet, slot);
  // Nothing says what the members of such an object are, and an empty text in its place would not be one.
  return node.profile.kind === 'object' && !node.clean.takesScalar ? undefined : drawControl(sheet, slot);
}
