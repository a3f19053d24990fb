// A block whose key names no form has no fields to draw. It gets a choice of type, and an input for all that it held.
import type { Key } from '../core/paths.ts';
import { isContainer, keysOf, member } from '../core/values.ts';
import { Frame } from './frame.ts';
import { kindOf } from './labels.ts';
import { type Content, element, type Html, textarea } from './markup.ts';
import { spelling } from './sent.ts';
import type { Sheet } from './sheet.ts';
import { fieldSlot, type Handover, handedOver, type Slot } from './slot.ts';

function typeControl(sheet: Sheet, { field, step: { choice } }: Handover, key: string): Html {
  const { language } = sheet;
  const slot = fieldSlot(field, key, field.node);
  const frame = new Frame(sheet, slot, { label: language.wordsOf([key]) });
  const options = Array.from(choice.forms.keys(), (value) =>
    element('option', { value }, kindOf(handedOver({ ...field, value: { [key]: value } }), language)),
  );
  const attributes = { id: frame.id, name: slot.name, required: true, autofocus: sheet.takeFocus(), ...frame.aria };
  return frame.around(
    element('select', attributes, element('option', { value: '' }, language.say('page_choose')), options),
  );
}

/** `from` is where the block's own keys start in the path. */
function drawHeld(sheet: Sheet, parent: Slot, key: Key, value: unknown, from: number): Content {
  if (sheet.isSecretKey(key)) return undefined;
  const slot = fieldSlot(parent, key, parent.node, value);
  sheet.countRows(1);
  if (isContainer(value)) return keysOf(value).map((each) => drawHeld(sheet, slot, each, member(value, each), from));
  const text = spelling(value);
  if (!text || slot.isConfidential) return undefined;
  const frame = new Frame(sheet, slot, { label: sheet.language.wordsOf(slot.path.slice(from)) });
  const attributes = { id: frame.id, name: slot.name, dir: 'auto', ...frame.aria };
  return frame.around(
    /[\r\n]/.test(text) ? textarea(attributes, text) : element('input', { type: 'text', ...attributes, value: text }),
  );
}

export function drawUnchosen(sheet: Sheet, handover: Handover, key: string): Content {
  const { field } = handover;
  const held = isContainer(field.value) ? field.value : [field.value];
  const keys = keysOf(held).filter((each) => each !== key);
  return [
    typeControl(sheet, handover, key),
    keys.map((each) => drawHeld(sheet, field, each, member(held, each), field.path.length)),
  ];
}
