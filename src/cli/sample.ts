import type { Profile } from '../core/rule.ts';
import type { Fields } from '../core/values.ts';
import type { Form } from '../pipeline/form.ts';
import { nestedPlan } from '../plan/forms.ts';
import { type FieldNode, planOf } from '../plan/plan.ts';

const BY_FORMAT: Readonly<Record<string, string>> = {
  email: 'ada@example.com',
  url: 'https://example.com',
  phone: '555-555-0100',
  date: '2030-01-31',
  time: '09:30',
  color: '#336699',
};

/** What might pass a field's rules, likeliest first. */
function guesses({ kind, choices, format, secret, minimum, maximum, minLength = 0, maxLength }: Profile): unknown[] {
  if (kind === 'boolean') return [true, false];
  if (choices !== undefined) return [...choices];
  if (kind === 'integer' || kind === 'number' || kind === 'numeric') return [minimum ?? maximum ?? 1, 42];
  const texts = [...(secret ? ['Correct-horse-42'] : []), 'Hello', 'Hello, is anybody there?', 'hello', '12345'];
  const long = texts.filter((text) => text.length >= minLength);
  const fitted = [...long, 'Hello'.padEnd(Math.min(minLength, 200), 'o')].map((text) => text.slice(0, maxLength));
  return [BY_FORMAT[format ?? ''], ...fitted].filter((guess) => guess !== undefined);
}

const isNeeded = (node: FieldNode): boolean => node.judge.required || [...node.children.values()].some(isNeeded);

/** A value with all that `node` requires. `attempts` says how many guesses each field has had refused. */
function build(node: FieldNode, attempts: ReadonlyMap<string, number>, field: string): unknown {
  const within = (key: string): string => (field === '' ? key : `${field}.${key}`);
  const { children, each, profile } = nestedPlan(node)?.root ?? node;
  if (profile.kind === 'list') return [each === undefined ? 'hello' : build(each, attempts, within('0'))];
  if (profile.kind !== 'object') {
    const options = guesses(profile);
    return options[(attempts.get(field) ?? 0) % options.length];
  }
  const fields: Fields = {};
  for (const [key, child] of children) {
    if (isNeeded(child) || attempts.has(within(key))) fields[key] ??= build(child, attempts, within(key));
    const repeatedIn = child.profile.repeatedIn?.at(-1);
    if (typeof repeatedIn === 'string' && key in fields) fields[repeatedIn] = fields[key];
  }
  return fields;
}

const MOST_ROUNDS = 8;

/** A small input for a form, and whether it passes. A form that may call the outside world is never tried. */
export function sampleFor(form: Form): { readonly input: unknown; readonly passes: boolean } {
  const { root, prefix, mayWait } = planOf(form);
  const attempts = new Map<string, number>();
  const guess = (): unknown => prefix.reduceRight((inner, key) => ({ [key]: inner }), build(root, attempts, ''));
  const first = guess();
  for (let round = 0; round < MOST_ROUNDS && !mayWait; round++) {
    const input = guess();
    const { ok, errors } = form.run(input);
    if (ok) return { input, passes: true };
    for (const field of Object.keys(errors.byField())) attempts.set(field, (attempts.get(field) ?? 0) + 1);
  }
  return { input: first, passes: false };
}
