import { escapeHtml } from '../markup/escape.ts';

/** Finished HTML. A plain string is always text, so nothing reaches a page unescaped by oversight. */
export class Html {
  constructor(readonly source: string) {}
}

export type Content = Html | string | false | undefined | readonly Content[];

/** `true` is an attribute with no value. `false` and undefined leave it out. */
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

const ATTRIBUTE_NAME = /^[a-z_:@][\w:.@-]*$/i;
const VOID_ELEMENTS: readonly string[] = ['input', 'meta'];

export function toHtml(content: Content): string {
  if (content instanceof Html) return content.source;
  if (typeof content === 'string') return escapeHtml(content);
  // Unlike `join`, `+` copies no text, so a tree costs its size and not that times its depth.
  return content ? content.reduce<string>((html, each) => html + toHtml(each), '') : '';
}

function attribute([name, value]: [string, Attributes[string]]): string {
  if (!ATTRIBUTE_NAME.test(name)) throw new TypeError(`${JSON.stringify(name)} cannot be the name of an attribute.`);
  if (value === undefined || value === false) return '';
  return value === true ? ` ${name}` : ` ${name}="${escapeHtml(String(value))}"`;
}

export function element(tag: string, attributes: Attributes, ...content: Content[]): Html {
  const start = `<${tag}${Object.entries(attributes).map(attribute).join('')}>`;
  return new Html(VOID_ELEMENTS.includes(tag) ? start : `${start}${toHtml(content)}</${tag}>`);
}

/** A parser drops the line end that follows the start tag, so the text's own first one is safe. */
export const textarea = (attributes: Attributes, text: string): Html =>
  element('textarea', { rows: 6, ...attributes }, `\n${text}`);

export const hiddenInput = (name: string, value: string): Html => element('input', { type: 'hidden', name, value });
