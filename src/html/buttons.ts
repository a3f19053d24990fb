import { additionsAt, EDIT_LEVELS, editName, REMOVE } from './edits.ts';
import { captionOf, kindOf } from './labels.ts';
import { type Attributes, type Content, element, type Html } from './markup.ts';
import type { Sheet } from './sheet.ts';
import { handedOver, type Slot } from './slot.ts';

function editing(sheet: Sheet, field: Slot, edit: string): Attributes {
  return {
    type: 'submit',
    name: editName(field, edit),
    value: '1',
    formnovalidate: true,
    autofocus: sheet.takeFocus(),
  };
}

/** The Enter key presses a form's first button, so one that sends the form goes before any that edits it. */
export function enterButton(sheet: Sheet): Content {
  const isFirst = !sheet.hasButtons;
  sheet.hasButtons = true;
  return isFirst && element('button', { type: 'submit', hidden: true });
}

/** A button for each thing that can be added at an empty field, unless the form would find that too deep. */
export function addButtons(sheet: Sheet, field: Slot): Content {
  const { language } = sheet;
  if (field.levelsLeft < EDIT_LEVELS) return undefined;
  // The buttons of lists within lists stand one under another, so there each says which number it would add.
  const isNested = field.path.filter((key) => typeof key === 'number').length > 1;
  const buttons = additionsAt(field).map(({ edit, blank }) => {
    const added = handedOver({ ...field, value: blank });
    const kind = isNested ? undefined : kindOf(added, language);
    const words = language.say('page_add', { field: kind ?? captionOf(added, language) });
    return element('button', { ...editing(sheet, field, edit), class: 'gump-add' }, words);
  });
  return element('div', { class: 'gump-adds' }, buttons);
}

export function removeButton(sheet: Sheet, row: Slot): Html {
  const words = sheet.language.say('page_remove', { field: captionOf(row, sheet.language) });
  const button = editing(sheet, row.handover?.field ?? row, REMOVE);
  return element('button', { ...button, class: 'gump-remove', 'aria-label': words, title: words }, '×');
}
