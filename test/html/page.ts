import assert from 'node:assert/strict';
import { type DefaultTreeAdapterMap, parse } from 'parse5';
import { createForm } from '../../src/full/define-form.ts';
import { renderForm } from '../../src/html/index.ts';
import type { Form } from '../../src/pipeline/form.ts';
import type { FormDefinition } from '../../src/plan/definition.ts';

export const formOf = (rules: FormDefinition['rules'], rest: Partial<FormDefinition> = {}): Form =>
  createForm({ rules, ...rest });

export interface Tag {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly text: string;
  readonly inside: readonly Tag[];
}

type Node = DefaultTreeAdapterMap['node'];

const childrenOf = (node: Node): Node[] => ('childNodes' in node ? node.childNodes : []);
const textOf = (node: Node): string => ('value' in node ? node.value : childrenOf(node).map(textOf).join(''));

function tagsIn(node: Node): Tag[] {
  const inside = childrenOf(node).flatMap(tagsIn);
  if (!('tagName' in node)) return inside;
  const attributes = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
  return [{ tag: node.tagName, attributes, text: textOf(node), inside }, ...inside];
}

/** Every element, as a browser's parser sees it. */
export const tagsOf = (html: string, tag?: string): Tag[] =>
  tagsIn(parse(html)).filter((each) => tag === undefined || each.tag === tag);

export function control(html: string, name: string): Tag {
  const found = tagsOf(html).find(({ attributes }) => attributes.name === name);
  assert.ok(found, `No control is named ${name} in ${html}`);
  return found;
}

export const namesIn = (html: string): string[] =>
  tagsOf(html).flatMap(({ tag, attributes: { name } }) => (tag === 'button' ? [] : (name ?? [])));

/** What a browser sends, once `typed` has been typed, ticked or chosen, and the button with the text `press` pressed. */
export function submit(html: string, typed: Record<string, string | string[]> = {}, press?: string): FormData {
  const sent = new FormData();
  for (const name of Object.keys(typed)) control(html, name);
  for (const { tag, attributes, text, inside } of tagsOf(html)) {
    const { name, type, value = '' } = attributes;
    if (name === undefined || tag === 'meta') continue;
    const given = Object.hasOwn(typed, name) && type !== 'hidden' ? [typed[name] ?? []].flat() : undefined;
    if (tag === 'button') {
      if ((attributes['aria-label'] ?? text) === press) sent.append(name, value);
    } else if (type === 'checkbox' || type === 'radio') {
      if (given?.includes(value) ?? 'checked' in attributes) sent.append(name, value);
    } else if (tag === 'select') {
      const chosen =
        given ?? inside.filter((each) => 'selected' in each.attributes).map((each) => each.attributes.value);
      for (const each of chosen.length > 0 || 'multiple' in attributes ? chosen : ['']) sent.append(name, each ?? '');
    } else if (type === 'file') sent.append(name, new File([], ''));
    else sent.append(name, given?.[0] ?? (tag === 'textarea' ? text : value));
  }
  return sent;
}

export const buttonsIn = (html: string): string[] =>
  tagsOf(html, 'button').flatMap(({ attributes, text }) => (attributes.name ? (attributes['aria-label'] ?? text) : []));

export const REFILLS = ['what was typed', "the result's values"] as const;

/** Presses a row's button on a handler that knows nothing of them, and gives the form that it draws. */
export const presser =
  (refilledFrom: (typeof REFILLS)[number]) =>
  (form: Form, html: string, button: string, typed = {}): string => {
    assert.ok(buttonsIn(html).includes(button), `${button} is not among ${buttonsIn(html)}`);
    const sent = submit(html, typed, button);
    const { ok, errors, values, removed } = form.run(sent);
    assert.equal(ok, false);
    const drawn = renderForm(form, { errors, removed, values: refilledFrom === 'what was typed' ? sent : values });
    assert.doesNotMatch(drawn, /gump-summary|aria-invalid/);
    return drawn;
  };

/** The lines that `aria-describedby` ties to a control. */
export function descriptionOf(html: string, name: string): string[] {
  const ids = control(html, name).attributes['aria-describedby']?.split(' ') ?? [];
  const parts = tagsOf(html).filter(({ attributes: { id = '' } }) => ids.includes(id));
  return parts.flatMap(({ inside }) => inside.filter(({ tag }) => tag === 'p').map(({ text }) => text));
}

/** The form as a handler draws it after a run. */
export function redrawn(form: Form, values: unknown, lang?: string): string {
  const { errors, removed } = form.run(values);
  return renderForm(form, { values, errors, removed, lang });
}
