import { entryOf } from '../core/names.ts';
import { matches } from '../core/paths.ts';
import type { Facts } from '../core/rule.ts';
import { booleanOf, isContainer, membersOf } from '../core/values.ts';
import type { FieldNode } from '../plan/plan.ts';
import { isConfidential } from '../plan/questions.ts';
import { isFile } from '../uploads/recognize.ts';
import { localSpelling } from './dates.ts';
import { defaultOf, separatorOf } from './filtering.ts';
import { Frame } from './frame.ts';
import { constraintsOf, holdsFile, textTypeOf } from './input-type.ts';
import { type Attributes, type Content, element, type Html, hiddenInput, textarea } from './markup.ts';
import { spellings } from './sent.ts';
import type { Sheet } from './sheet.ts';
import { memberSlot, type Slot } from './slot.ts';

const ADDRESS_TYPES: readonly string[] = ['email', 'url', 'tel'];

export const isList = ({ each, profile: { kind } }: FieldNode): boolean =>
  kind === 'list' || (kind !== 'object' && (each !== undefined || kind === 'container'));

/** The facts of a field, or for a list those of its members, whichever pattern declares them. */
function factsOf(sheet: Sheet, slot: Slot): Facts {
  const { each } = slot.node;
  return { ...sheet.demands(slot).facts, ...(each && sheet.demands(memberSlot(slot, 0, each)).facts) };
}

/** The texts to show in a control. */
function shown(sheet: Sheet, slot: Slot): string[] {
  const { node, value } = slot;
  const { type, attributes } = sheet.input(slot);
  if (slot.isConfidential || (node.each && isConfidential(node.each)) || type === 'password') return [];
  const current = value === undefined ? (attributes?.value ?? defaultOf(node)) : value;
  return spellings(
    isList(node) && isContainer(current) ? membersOf(current) : (localSpelling(slot, current) ?? current),
  );
}

/** A control's attributes: the frame's, its own, the definition's, and last its value. */
function attributesOf(sheet: Sheet, slot: Slot, frame: Frame, own: Attributes, value?: string): Attributes {
  const common = { id: frame.id, name: slot.name, autofocus: sheet.takeFocus() };
  return { type: own.type, ...common, ...own, ...frame.aria, ...sheet.input(slot).attributes, value };
}

function checkbox(sheet: Sheet, slot: Slot): Html {
  const { node, path, name } = slot;
  const frame = new Frame(sheet, slot);
  const own = {
    type: 'checkbox',
    checked: shown(sheet, slot).some(booleanOf),
    required: sheet.demands(slot).refusesNo,
  };
  // An unticked box sends nothing. Where that would mean a default, a missing answer or a missing row, it says no.
  const saysNo = node.profile.kind === 'boolean' && (node.read.box !== 'optional' || path.length > 1);
  return frame.besideBox([
    element('input', attributesOf(sheet, slot, frame, own, '1')),
    saysNo && hiddenInput(name, '0'),
  ]);
}

function fileInput(sheet: Sheet, slot: Slot): Html {
  const { required, optional } = sheet.demands(slot);
  const multiple = isList(slot.node);
  const note = [slot.value].flat().some(isFile) ? sheet.language.say('page_reattach') : undefined;
  const frame = new Frame(sheet, slot, { optional, note });
  const name = multiple ? `${slot.name}[]` : slot.name;
  const own = { type: 'file', name, multiple, required, accept: factsOf(sheet, slot).accept?.join(',') };
  sheet.hasFiles = true;
  return frame.around(element('input', attributesOf(sheet, slot, frame, own)));
}

function choiceControl(sheet: Sheet, slot: Slot, type: string, choices: readonly string[]): Html {
  const { language } = sheet;
  const { required, optional } = sheet.demands(slot);
  const { spell } = factsOf(sheet, slot);
  const multiple = isList(slot.node);
  const name = multiple ? `${slot.name}[]` : slot.name;
  const chosen = new Set(shown(sheet, slot).map((text) => spell?.(text) ?? text));
  const labels = sheet.input(slot).choices;
  const labelOf = (choice: string): string => language.choose(entryOf(labels, choice) ?? choice);
  const frame = new Frame(sheet, slot, { optional });

  if (type === 'select') {
    const prompt = !multiple && element('option', { value: '' }, language.say('page_choose'));
    const options = choices.map((value) => element('option', { value, selected: chosen.has(value) }, labelOf(value)));
    return frame.around(
      element('select', attributesOf(sheet, slot, frame, { name, multiple, required }), prompt, options),
    );
  }
  const boxes = choices.map((value, i) => {
    // On checkboxes, `required` would demand every one.
    const own = {
      type,
      id: sheet.id(slot.path, i),
      name,
      checked: chosen.has(value),
      required: required && type === 'radio',
    };
    const box = element('input', attributesOf(sheet, slot, frame, own, value));
    return element('label', { class: 'gump-choice' }, box, element('span', {}, language.isolate(labelOf(value))));
  });
  return frame.fieldset('gump-control', element('div', { class: 'gump-choices' }, boxes));
}

/** A password that is confirmed, hashed or held to a length is being chosen. */
function passwordPurpose({ node, form }: Slot): string {
  const isRepeated = (other: FieldNode): boolean =>
    (other.profile.repeatedIn !== undefined && matches(other.profile.repeatedIn, node.pattern)) ||
    [...other.children.values()].some(isRepeated);
  const { repeatedIn, minLength } = node.profile;
  const isNew =
    repeatedIn !== undefined || minLength !== undefined || node.finish.isNeeded || isRepeated(form.plan.root);
  return isNew ? 'new-password' : 'current-password';
}

function textControl(sheet: Sheet, slot: Slot, givenType: string | undefined): Html {
  const { node } = slot;
  const demands = sheet.demands(slot);
  const separator = separatorOf(node);
  const text = shown(sheet, slot).join(separator ?? ', ');
  const usualType = node.profile.secret
    ? 'password'
    : separator === '\n'
      ? 'textarea'
      : textTypeOf(node, demands, text);
  const type = givenType ?? usualType;
  const isAddress = ADDRESS_TYPES.includes(type);
  const frame = new Frame(sheet, slot, { optional: demands.optional });
  const own = {
    required: demands.required,
    ...constraintsOf(node, demands, type),
    autocomplete: type === 'password' ? passwordPurpose(slot) : isAddress && type,
    dir: isAddress ? 'ltr' : (type === 'text' || type === 'textarea') && 'auto',
  };
  if (type === 'textarea') return frame.around(textarea(attributesOf(sheet, slot, frame, own), text));
  return frame.around(element('input', attributesOf(sheet, slot, frame, { type, ...own }, text || undefined)));
}

/** The choices of a field or of a list's members: those that the rules allow, or else those that have labels. */
export function choicesOf(sheet: Sheet, slot: Slot): readonly string[] | undefined {
  const labelled = sheet.input(slot).choices;
  return factsOf(sheet, slot).choices ?? (labelled && Object.keys(labelled));
}

/** A field that one control, or one set of choices, can hold. */
export function drawControl(sheet: Sheet, slot: Slot): Content {
  const { node, name } = slot;
  const { type } = sheet.input(slot);
  if (node.profile.format === 'token') return hiddenInput(name, sheet.token(slot));
  if (type === 'hidden') {
    const texts = shown(sheet, slot);
    return isList(node) ? texts.map((text) => hiddenInput(`${name}[]`, text)) : hiddenInput(name, texts[0] ?? '');
  }
  if (type === 'file' || (type === undefined && holdsFile(node.each ?? node))) return fileInput(sheet, slot);

  const choices = choicesOf(sheet, slot);
  const isBox = type === 'checkbox' || (type === undefined && node.profile.kind === 'boolean');
  if (isBox && (choices === undefined || node.profile.kind === 'boolean')) return checkbox(sheet, slot);
  const choiceType = type ?? (choices && (isList(node) ? 'checkbox' : 'select'));
  if (choiceType === 'select' || choiceType === 'radio' || choiceType === 'checkbox')
    return choiceControl(sheet, slot, choiceType, choices ?? []);
  return textControl(sheet, slot, type);
}
