import { isPasswordName } from '../core/secret-names.ts';
import { isContainer, isEmpty, keysOf, member, textOf } from '../core/values.ts';
import { isFile } from '../uploads/upload.ts';
import { holdsFile } from './input-type.ts';
import { type Content, element } from './markup.ts';
import type { Sheet } from './sheet.ts';
import { memberSlot, type Slot } from './slot.ts';

/** A member of the data. What no pattern describes has no slot. */
interface Entry {
  readonly label: string;
  readonly value: unknown;
  readonly slot: Slot | undefined;
}

function isWithheld(sheet: Sheet, key: string, { value, slot }: Entry): boolean {
  if (isFile(value)) return true;
  if (slot === undefined) return isPasswordName(key);
  const { node, isConfidential } = slot;
  return isConfidential || holdsFile(node.each ?? node) || sheet.input(slot).type === 'password';
}

function entriesOf(sheet: Sheet, container: unknown, parent: Slot | undefined): Entry[] {
  return (isContainer(container) ? keysOf(container) : []).flatMap((key) => {
    const node =
      parent?.node.children.get(String(key)) ?? parent?.node.confirmations.get(String(key)) ?? parent?.node.each;
    const slot = parent && node && memberSlot(parent, key, node);
    const label = typeof key === 'number' ? '' : slot ? sheet.label(slot) : key;
    const entry = { label, value: member(container, key), slot };
    return isWithheld(sheet, String(key), entry) ? [] : [entry];
  });
}

function drawNotices(sheet: Sheet, slot: Slot | undefined): Content {
  const notices = slot === undefined ? [] : sheet.notices(slot, slot.node.isBranch ? 'own' : 'all');
  const lines = notices.map((text) => element('p', {}, sheet.language.isolate(text)));
  return lines.length > 0 && element('div', { class: 'gump-removed' }, lines);
}

function drawValue(sheet: Sheet, value: unknown, slot: Slot | undefined): Content {
  if (isEmpty(value)) return element('span', { class: 'nothing' }, '—');
  if (typeof value === 'boolean') return element('code', {}, String(value));
  if (!isContainer(value)) return element('bdi', {}, textOf(value));
  const entries = entriesOf(sheet, value, slot);
  const drawn = (entry: Entry): Content => [drawValue(sheet, entry.value, entry.slot), drawNotices(sheet, entry.slot)];
  if (Array.isArray(value))
    return element(
      'ul',
      {},
      entries.map((entry) => element('li', {}, drawn(entry))),
    );
  const pair = (entry: Entry): Content =>
    element('div', {}, element('dt', {}, sheet.language.isolate(entry.label)), element('dd', {}, drawn(entry)));
  return element('dl', {}, entries.map(pair));
}

/** A run's data under its labels, as text, without passwords, tokens and files. */
export function drawCleaned(sheet: Sheet, data: unknown): Content {
  return element('div', { class: 'cleaned' }, drawValue(sheet, data, sheet.root));
}
