import { suggestion } from '../core/names.ts';
import { parsePattern } from '../core/paths.ts';
import { isIndex } from '../core/values.ts';
import type { Text } from '../messages/texts.ts';
import type { Form } from '../pipeline/form.ts';
import { planOf } from '../plan/plan.ts';
import { drawField, drawMembers } from './fields.ts';
import { type Attributes, element, type Html, toHtml } from './markup.ts';
import { type RenderFieldOptions, Sheet } from './sheet.ts';
import { memberSlot, namedSlots, type Slot } from './slot.ts';
import { errorSummary } from './summary.ts';

export interface RenderFormOptions extends RenderFieldOptions {
  /** By default, the page's own address. */
  readonly action?: string;
  readonly method?: 'post' | 'get';
  /** The words on the button. */
  readonly submit?: Text;
}

export function drawForm(sheet: Sheet, options: RenderFormOptions, attributes: Attributes = {}): Html {
  const { action, method = 'post', submit } = options;
  const { language } = sheet;
  const fields = drawMembers(sheet, sheet.root);
  const enctype = sheet.hasFiles && 'multipart/form-data';
  const words = submit === undefined ? language.say('page_submit') : language.choose(submit);
  return element(
    'form',
    { class: 'gump-form', method, action, enctype, lang: language.code, dir: language.dir, ...attributes },
    errorSummary(sheet),
    fields,
    element('button', { type: 'submit', class: 'gump-submit' }, words),
  );
}

/** A whole `<form>`: a summary of the errors, every field, and a button. */
export function renderForm(form: Form<unknown>, options: RenderFormOptions = {}): string {
  return toHtml(drawForm(new Sheet(planOf(form), options), options));
}

function slotNamed(root: Slot, name: string): Slot {
  return parsePattern(name).reduce((parent, key) => {
    if (typeof key !== 'string') throw new TypeError(`"${name}" is a pattern. Name one row, or the whole list.`);
    const { each, children } = parent.node;
    const named = namedSlots(parent).find((slot) => slot.path.at(-1) === key);
    const found = named ?? (each && memberSlot(parent, isIndex(key) ? Number(key) : key, each));
    if (found === undefined) throw new TypeError(`The form has no field "${name}".${suggestion(key, children.keys())}`);
    return found;
  }, root);
}

/** One field, group or list, with its label, hint and errors. `name` is as in errors, without the form's prefix. */
export function renderField(form: Form<unknown>, name: string, options: RenderFieldOptions = {}): string {
  const sheet = new Sheet(planOf(form), options);
  return toHtml(drawField(sheet, slotNamed(sheet.root, name)));
}
