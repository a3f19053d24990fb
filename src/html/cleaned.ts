import type { Key, Path } from '../core/paths.ts';
import { isPasswordName } from '../core/secret-names.ts';
import { isContainer, isEmpty, keysOf, member, membersOf, textOf } from '../core/values.ts';
import { isFile } from '../uploads/recognize.ts';
import { holdsFile } from './input-type.ts';
import { captionOf, kindOf } from './labels.ts';
import { type Content, element, type Html } from './markup.ts';
import type { Sheet } from './sheet.ts';
import { memberSlot, type Slot } from './slot.ts';

/** The data, or a member of it. What no pattern describes has no slot. */
interface Entry {
  readonly path: Path;
  readonly value: unknown;
  readonly slot: Slot | undefined;
}

function isWithheld(sheet: Sheet, { path, value, slot }: Entry): boolean {
  if (isFile(value)) return true;
  if (slot === undefined) return isPasswordName(String(path.at(-1)));
  const { node, isConfidential } = slot;
  return isConfidential || holdsFile(node.each ?? node) || sheet.input(slot).type === 'password';
}

function memberEntry({ path, value: container, slot: parent }: Entry, key: Key): Entry {
  const node =
    parent?.node.children.get(String(key)) ?? parent?.node.confirmations.get(String(key)) ?? parent?.node.each;
  const value = member(container, key);
  return { path: [...path, key], value, slot: parent && node && memberSlot(parent, key, node, value) };
}

/** A block's key is left out, since its caption says the same. */
function entriesOf(sheet: Sheet, parent: Entry): Entry[] {
  const { value, slot } = parent;
  return (isContainer(value) ? keysOf(value) : [])
    .filter((key) => !(slot?.handover?.isChosen && key === slot.handover.step.choice.key))
    .map((key) => memberEntry(parent, key))
    .filter((entry) => !isWithheld(sheet, entry));
}

/** Whether each member of a value gets lines of its own, where its notices can stand. */
const isGroup = (value: unknown): boolean =>
  isContainer(value) && (!Array.isArray(value) || membersOf(value).some(isContainer));

function drawNoticed(sheet: Sheet, entry: Entry): Content {
  const notices = sheet.notices(entry.path, isGroup(entry.value) ? 'own' : 'all');
  const lines = notices.map((text) => element('p', {}, sheet.language.isolate(text)));
  return [drawValue(sheet, entry), lines.length > 0 && element('div', { class: 'gump-removed' }, lines)];
}

function drawItem(sheet: Sheet, entry: Entry): Html {
  const { language } = sheet;
  const { slot } = entry;
  const caption = slot && kindOf(slot, language) && element('strong', {}, language.isolate(captionOf(slot, language)));
  return element('li', {}, caption, drawNoticed(sheet, entry));
}

function drawPair(sheet: Sheet, entry: Entry): Html {
  const { language } = sheet;
  const label = entry.slot ? captionOf(entry.slot, language) : String(entry.path.at(-1));
  return element(
    'div',
    { class: isGroup(entry.value) && 'group' },
    element('dt', {}, language.isolate(label)),
    element('dd', {}, drawNoticed(sheet, entry)),
  );
}

function drawValue(sheet: Sheet, entry: Entry): Content {
  const { value, slot = sheet.root } = entry;
  const text = textOf(value);
  if (isEmpty(value)) return element('span', { class: 'nothing' }, '—');
  if (typeof value === 'boolean') return element('code', {}, String(value));
  if (value instanceof Date && text !== undefined)
    return element('time', { datetime: text }, sheet.language.moment(value, slot.form.plan.settings.timeZone));
  if (!isContainer(value)) return element('bdi', {}, text);
  const entries = entriesOf(sheet, entry);
  const each = (draw: typeof drawItem): Html[] => entries.map((one) => draw(sheet, one));
  if (!Array.isArray(value)) return element('dl', {}, each(drawPair));
  return isGroup(value) ? element('ol', {}, each(drawItem)) : element('ul', {}, each(drawChip));
}

const drawChip = (sheet: Sheet, entry: Entry): Html => element('li', {}, drawValue(sheet, entry));

/** A run's data under its labels, as text, without passwords, tokens and files. */
export function drawCleaned(sheet: Sheet, data: unknown): Content {
  return element('div', { class: 'cleaned' }, drawNoticed(sheet, { path: [], value: data, slot: sheet.root }));
}
