// Definitions that are made from other definitions.
import { DefinitionError } from '../core/errors.ts';
import { suggestion } from '../core/names.ts';
import { ANY, formatPath, parsePattern } from '../core/paths.ts';
import { isRecord } from '../core/values.ts';
import type { FormDefinition, FormOptions } from './definition.ts';
import type { Plan } from './plan.ts';
import { checkDefinition } from './settings.ts';

type Table = Readonly<Record<string, unknown>>;

/** The options that say how a form behaves, as opposed to which fields it has. */
const BEHAVIOUR = [
  'dialect',
  'delimiters',
  'faithful',
  'sanitize',
  'unknown',
  'shapes',
  'cast',
  'bail',
  'lang',
  'timeZone',
  'limits',
  'generate',
] as const satisfies (keyof FormOptions)[];

/** The tables whose keys are field patterns. */
const BY_PATTERN = ['rules', 'filters', 'finish', 'labels', 'inputs'] as const;

const defined = <Options extends object>(options: Options): Options =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;

function behaviourOf(definition: FormDefinition): FormOptions {
  return defined(Object.fromEntries(BEHAVIOUR.map((option) => [option, definition[option]])));
}

/** A copy that later changes to the definition's tables do not reach. */
export function snapshot(definition: FormDefinition): FormDefinition {
  const copy: Record<string, unknown> = { ...definition };
  for (const option of BY_PATTERN) if (copy[option] !== undefined) copy[option] = { ...definition[option] };
  return copy as unknown as FormDefinition;
}

/** A named definition, with the options of the one around it wherever it sets none. */
export function inheriting(own: FormDefinition, outer: FormDefinition): FormDefinition {
  checkDefinition(own);
  const delimiters = own.delimiters ?? (own.dialect === undefined ? outer.delimiters : undefined);
  return { ...behaviourOf(outer), ...defined(own), delimiters, limits: { ...outer.limits, ...own.limits } };
}

/** The definition of a list whose rows are judged by `row`, the form that was made from `definition`. */
export function listDefinition(definition: FormDefinition, row: FormDefinition['rules'][string]): FormDefinition {
  const { title, description, redirect, services } = definition;
  const options = { ...behaviourOf(definition), title, description, redirect, services };
  return { ...options, shapes: 'strict', rules: { '*': row } };
}

/** One text for `a[b]` and `a.b`. */
const spellingOf = (pattern: string): string => formatPath(parsePattern(pattern));

/** `b` over `a`. A pattern that both have keeps its place. */
function overlaid(a: Table = {}, b: Table = {}): Table {
  const entries = new Map<string, [string, unknown]>();
  for (const entry of [...Object.entries(a), ...Object.entries(b)]) entries.set(spellingOf(entry[0]), entry);
  return Object.fromEntries(entries.values());
}

/**
 * The same definition with one entry for each pattern, and its labels apart from its rules. As written, a pattern may
 * have two spellings, and in some dialects a key names several.
 */
function patternByPattern<Definition extends Partial<FormDefinition>>(
  definition: Definition,
  { settings: { dialect } }: Plan,
): Definition {
  const labels: [string, unknown][] = [];
  const gathered = (table: Table = {}): Table => {
    const entries = new Map<string, [string, unknown]>();
    for (const [key, written] of Object.entries(table)) {
      const isLabelled = table === definition.rules && isRecord(written) && Object.hasOwn(written, 'rules');
      const spec = isLabelled ? written.rules : written;
      for (const field of dialect.fields?.(key) ?? [key]) {
        if (isLabelled && written.label !== undefined) labels.push([field, written.label]);
        const earlier = entries.get(spellingOf(field));
        entries.set(spellingOf(field), [field, earlier ? [{ rule: earlier[1] }, { rule: spec }] : spec]);
      }
    }
    return Object.fromEntries(entries.values());
  };
  const [rules, filters, finish] = [definition.rules, definition.filters, definition.finish].map(gathered);
  return { ...definition, rules, filters, finish, labels: overlaid(Object.fromEntries(labels), definition.labels) };
}

/** The extension's messages go first, since of two that fit an error the first is used. */
function messagesOf(base: Table = {}, more: Table = {}): Table {
  return { ...more, ...base, ...more };
}

export function extended(definition: FormDefinition, plan: Plan, extension: Partial<FormDefinition>): FormDefinition {
  checkDefinition(extension);
  const [base, more] = [patternByPattern(definition, plan), patternByPattern(extension, plan)];
  if ((more.dialect ?? base.dialect ?? 'gump') !== (base.dialect ?? 'gump') || more.delimiters !== undefined)
    throw new DefinitionError(
      'An extension cannot change "dialect" or "delimiters": the form has rules written in them.',
    );
  const both = <Option extends 'forms' | 'aliases' | 'services' | 'limits'>(option: Option) => ({
    ...base[option],
    ...more[option],
  });
  return {
    ...base,
    ...defined(more),
    ...Object.fromEntries(BY_PATTERN.map((option) => [option, overlaid(base[option], more[option])])),
    messages: messagesOf(base.messages, more.messages),
    forms: both('forms'),
    aliases: both('aliases'),
    services: both('services'),
    limits: both('limits'),
    custom: {
      validators: { ...base.custom?.validators, ...more.custom?.validators },
      filters: { ...base.custom?.filters, ...more.custom?.filters },
    },
    checks: [base.checks ?? [], more.checks ?? []].flat(),
  } as FormDefinition;
}

/** The plan's top-level fields among `names`, or those that are not. */
export function fieldsNamed({ root }: Plan, names: readonly string[], among: boolean): string[] {
  const fields = [...root.children.keys()];
  const stray = names.find((name) => !fields.includes(name));
  if (stray !== undefined)
    throw new DefinitionError(`The form has no top-level field "${stray}".${suggestion(String(stray), fields)}`);
  return fields.filter((field) => names.includes(field) === among);
}

/** Where a definition lists the fields that `pick` and `omit` took out. Their messages stay, and are no mistake. */
const LEFT_OUT: unique symbol = Symbol('left out');

export const leftOutOf = (definition: FormDefinition): readonly string[] =>
  (definition as { [LEFT_OUT]?: readonly string[] })[LEFT_OUT] ?? [];

/** The plan's definition without some top-level fields. */
export function without(written: FormDefinition, plan: Plan, fields: readonly string[]): FormDefinition {
  const definition = patternByPattern(written, plan);
  const isKept = (pattern: string): boolean => {
    const [head = ANY] = parsePattern(pattern);
    return head === ANY || !fields.includes(head);
  };
  const kept = (table: Table = {}): Table =>
    Object.fromEntries(Object.entries(table).filter(([pattern]) => isKept(pattern)));
  const smaller = {
    ...definition,
    [LEFT_OUT]: [...leftOutOf(definition), ...fields],
    ...Object.fromEntries(BY_PATTERN.map((option) => [option, kept(definition[option])])),
  };
  if (plan.root.each === undefined && plan.settings.unknown !== 'keep') return smaller;
  // A form that takes every key would go on taking these, unchecked.
  const excluded = fields.map((field) => [field.replace(/[.\\*[]/g, '\\$&'), [{ exclude: true }]]);
  return { ...smaller, rules: { ...smaller.rules, ...Object.fromEntries(excluded) } };
}
