import { captionOf } from './labels.ts';
import { type Attributes, type Content, element, type Html } from './markup.ts';
import type { Sheet } from './sheet.ts';
import type { Slot } from './slot.ts';

interface FrameOptions {
  readonly reach?: 'own' | 'all';
  readonly optional?: boolean;
  /** For what no form describes. */
  readonly label?: string;
  /** A hint beside the definition's. */
  readonly note?: string;
}

/** What stands around a control or a group: its label, hints, errors and notices of what was removed, and the attributes that tie them to it. */
export class Frame {
  readonly id: string;
  readonly aria: Attributes;
  readonly #caption: Content;
  readonly #hint: Content;
  readonly #error: Content;
  readonly #removed: Content;

  constructor(sheet: Sheet, slot: Slot, { reach = 'all', optional, label, note }: FrameOptions = {}) {
    const { language } = sheet;
    const { hint } = sheet.input(slot);
    const hints = [hint && language.choose(hint), note].filter((text): text is string => Boolean(text));
    const errors = sheet.claimErrors(slot, reach);
    const lines = (part: string, texts: readonly string[]): Content =>
      texts.length > 0 &&
      element(
        'div',
        { class: `gump-${part}`, id: sheet.id(slot.path, part) },
        texts.map((text) => element('p', {}, language.isolate(text))),
      );

    this.id = sheet.id(slot.path);
    this.#hint = lines('hint', hints);
    this.#error = lines('error', errors);
    this.#removed = lines('removed', sheet.notices(slot.sentPath, reach));
    this.#caption = [
      language.isolate(label ?? captionOf(slot, language)),
      optional && [' ', element('span', { class: 'gump-optional' }, language.say('page_optional'))],
    ];
    const descriptions = [this.#hint && 'hint', this.#error && 'error', this.#removed && 'removed'].filter(
      (part) => typeof part === 'string',
    );
    this.aria = {
      'aria-invalid': errors.length > 0 && 'true',
      'aria-describedby': descriptions.length > 0 && descriptions.map((part) => sheet.id(slot.path, part)).join(' '),
    };
  }

  around(control: Html): Html {
    const label = element('label', { class: 'gump-label', for: this.id }, this.#caption);
    return element('div', { class: 'gump-control' }, label, this.#hint, control, this.#error, this.#removed);
  }

  besideBox(box: Content): Html {
    const label = element('label', { class: 'gump-choice', for: this.id }, box, element('span', {}, this.#caption));
    return element('div', { class: 'gump-control gump-box' }, label, this.#hint, this.#error, this.#removed);
  }

  fieldset(className: string, content: Content): Html {
    const attributes = { class: className, id: this.id, 'aria-describedby': this.aria['aria-describedby'] };
    const legend = element('legend', { class: 'gump-label' }, this.#caption);
    return element('fieldset', attributes, legend, this.#hint, content, this.#error, this.#removed);
  }
}
