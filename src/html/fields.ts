import { ANY } from '../core/paths.ts';
import { isContainer } from '../core/values.ts';
import type { FieldNode } from '../plan/plan.ts';
import { addButtons, enterButton, removeButton } from './buttons.ts';
import { choicesOf, drawControl, isList } from './controls.ts';
import { asks, REMOVE, refusesEdits, singleBlockAt, waitsToBeAdded } from './edits.ts';
import { separatorOf } from './filtering.ts';
import { Frame } from './frame.ts';
import { holdsFile } from './input-type.ts';
import { type Content, element, type Html, hiddenInput } from './markup.ts';
import { blockAt, hasGroups, isEditable, lostLastRow, type Row, rowsOf } from './rows.ts';
import type { Sheet } from './sheet.ts';
import { fieldSlot, type Handover, namedSlots, nameWith, type Slot } from './slot.ts';
import { drawUnchosen } from './unchosen.ts';

const demandsValue = (node: FieldNode): boolean =>
  node.judge.required || [...node.children.values()].some(demandsValue);

/** How many rows a list cannot pass without. */
function leastRows(sheet: Sheet, list: Slot, each: FieldNode): number {
  const { required, facts } = sheet.demands(list);
  const { wildcardNeedsRows } = list.form.plan.settings.dialect.habits;
  const needsRows = required || (wildcardNeedsRows && !list.node.judge.ruled && demandsValue(each));
  return needsRows ? Math.max(1, facts.minItems ?? 1) : 0;
}

function drawRow(sheet: Sheet, { slot, hasFocus }: Row, isRemovable: boolean): Html {
  sheet.wantsFocus ||= hasFocus;
  return element('div', { class: 'gump-row' }, drawPresent(sheet, slot), isRemovable && removeButton(sheet, slot));
}

function drawRows(sheet: Sheet, list: Slot, each: FieldNode): Content {
  const least = waitsToBeAdded(fieldSlot(list, 0, each)) ? 0 : leastRows(sheet, list, each);
  const rows = rowsOf(list, each, least);
  const editable = isEditable(list);
  sheet.countRows(rows.length);
  const enter = editable && enterButton(sheet);
  const drawn = rows.map((row) => drawRow(sheet, row, editable && rows.length > least));
  if (!editable) return drawn;
  const { maxItems = Infinity } = sheet.demands(list).facts;
  sheet.wantsFocus ||= lostLastRow(list);
  return [enter, drawn, rows.length < maxItems && addButtons(sheet, fieldSlot(list, rows.length, each))];
}

/** A block that is in no list: itself if it is there, and otherwise the buttons that add it. */
function drawSingleBlock(sheet: Sheet, field: Slot): Content {
  const block = blockAt(field);
  const editable = refusesEdits(field);
  const enter = editable && enterButton(sheet);
  sheet.countRows(1);
  if (block !== undefined) return [enter, element('div', { class: 'gump-single' }, drawRow(sheet, block, editable))];
  sheet.wantsFocus ||= asks(field.value, REMOVE);
  const frame = new Frame(sheet, field, { optional: sheet.demands(field).optional });
  return editable && [enter, frame.fieldset('gump-group', addButtons(sheet, field))];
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
  if (!isList(node) || node.children.size > 0 || hasGroups(node)) return false;
  const isHidden = sheet.input(slot).type === 'hidden';
  return isHidden || holdsFile(node.each ?? node) || (choicesOf(sheet, slot) ?? separatorOf(node)) !== undefined;
}

export function drawMembers(sheet: Sheet, group: Slot): Content {
  const { each } = group.node;
  return [namedSlots(group).map((slot) => drawField(sheet, slot)), each && drawRows(sheet, group, each)];
}

/** What a form judges: that form's fields, after the key that chose it. */
function drawHandedOver(sheet: Sheet, slot: Slot, handover: Handover): Content {
  const { key } = handover.step.choice;
  if (key === undefined) return drawMembers(sheet, slot);
  if (!handover.isChosen) return drawUnchosen(sheet, handover, key);
  return [hiddenInput(nameWith(handover.field.name, key), slot.form.name), drawMembers(sheet, slot)];
}

function drawPresent(sheet: Sheet, slot: Slot): Content {
  const { node, handover } = slot;
  if (handover !== undefined) {
    const className = handover.step.choice.forms.has('') ? 'gump-group' : 'gump-group gump-block';
    return new Frame(sheet, slot, { reach: 'own' }).fieldset(className, drawHandedOver(sheet, slot, handover));
  }
  if (fitsOneControl(sheet, slot)) return drawControl(sheet, slot);
  if (node.isBranch) return new Frame(sheet, slot, { reach: 'own' }).fieldset('gump-group', drawMembers(sheet, slot));
  if (isList(node)) return drawBareList(sheet, slot);
  // Nothing says what the members of such an object are, and an empty text in its place would not be one.
  return node.profile.kind === 'object' && !node.clean.takesScalar ? undefined : drawControl(sheet, slot);
}

export function drawField(sheet: Sheet, slot: Slot): Content {
  const single = singleBlockAt(slot);
  return single === undefined ? drawPresent(sheet, slot) : drawSingleBlock(sheet, single);
}
