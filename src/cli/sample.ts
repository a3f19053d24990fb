import { formatPath } from '../core/paths.ts';
import type { Profile } from '../core/rule.ts';
import type { Fields } from '../core/values.ts';
import type { Form } from '../pipeline/form.ts';
import { type FormChoice, formStepsOf } from '../plan/forms.ts';
import { type FieldNode, type Plan, planOf } from '../plan/plan.ts';

const BY_FORMAT: Readonly<Record<string, string>> = {
  email: 'ada@example.com',
  url: 'https://example.com',
  phone: '555-555-0100',
  date: '2030-01-31',
  datetime: '2030-01-31T09:30',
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
  // No rule tells of a `to_date` that comes after them, so a date is always the last resort.
  return [BY_FORMAT[format ?? (kind === 'date' ? 'date' : '')], ...fitted, BY_FORMAT.date].filter(
    (guess) => guess !== undefined,
  );
}

const isNeeded = (node: FieldNode): boolean => node.judge.required || [...node.children.values()].some(isNeeded);

/** Whether a sample of it must hold a sample of another form. */
const needsForm = (node: FieldNode): boolean =>
  formStepsOf(node).length > 0 ||
  (node.each !== undefined && needsForm(node.each)) ||
  [...node.children.values()].some((child) => isNeeded(child) && needsForm(child));

const ROUNDS_PER_FORM = 8;
const MOST_ROUNDS = 3 * ROUNDS_PER_FORM;
const MOST_ROWS = 10;

/** A place in a sample that is being made. */
interface Place {
  readonly path: readonly string[];
  /** The forms that it is within, which it must not enter again. */
  readonly around: readonly Plan[];
  /** For each field, how many samples have been refused at it or beneath it. */
  readonly refusals: ReadonlyMap<string, number>;
}

const within = (place: Place, key: string): Place => ({ ...place, path: [...place.path, key] });
const refusalsAt = ({ path, refusals }: Place): number => refusals.get(formatPath(path)) ?? 0;

function sampleOfForm(plan: Plan, place: Place): unknown {
  const fields = sampleOfField(plan.root, { ...place, around: [...place.around, plan] });
  return plan.prefix.reduceRight((inner, key) => ({ [key]: inner }), fields);
}

/** Forms that need no other are tried first. Undefined if each would lead back to itself. */
function sampleOfChoice({ key, forms }: FormChoice, place: Place): unknown {
  const open = [...forms]
    .filter(([, { plan }]) => !place.around.includes(plan))
    .sort(([, a], [, b]) => Number(needsForm(a.plan.root)) - Number(needsForm(b.plan.root)));
  const chosen = open[Math.floor(refusalsAt(place) / ROUNDS_PER_FORM) % open.length];
  if (chosen === undefined) return undefined;
  const [name, { plan }] = chosen;
  const value = sampleOfForm(plan, place);
  return key === undefined ? value : Object.assign({ [key]: name }, value, { [key]: name });
}

function sampleOfList({ each, profile: { minItems = 1, choices } }: FieldNode, place: Place): unknown[] {
  const rowAt = (i: number): unknown =>
    each ? sampleOfField(each, within(place, String(i))) : (choices?.[i] ?? 'hello');
  return Array.from({ length: Math.min(minItems, MOST_ROWS) }, (_, i) => rowAt(i)).filter((row) => row !== undefined);
}

function sampleOfGroup({ children }: FieldNode, place: Place): Fields {
  const fields: Fields = {};
  for (const [key, child] of children) {
    const inner = within(place, key);
    if (isNeeded(child) || refusalsAt(inner) > 0) fields[key] ??= sampleOfField(child, inner);
    const repeat = child.profile.repeatedIn?.at(-1);
    if (typeof repeat === 'string' && key in fields) fields[repeat] = fields[key];
  }
  return fields;
}

/** A value with all that `node` requires. */
function sampleOfField(node: FieldNode, place: Place): unknown {
  const { children, each, profile, isBranch } = node;
  const [step] = formStepsOf(node);
  if (step !== undefined) return sampleOfChoice(step.choice, place);
  // Under loose shapes, only its members say what a field is.
  const hasOnlyRows = each !== undefined && children.size === 0 && profile.kind !== 'object';
  if (profile.kind === 'list' || hasOnlyRows) return sampleOfList(node, place);
  if (profile.kind === 'object' || isBranch) return sampleOfGroup(node, place);
  const options = guesses(profile);
  return options[refusalsAt(place) % options.length];
}

/** A small input for a form, and whether it passes. A form that may call the outside world is never tried. */
export function sampleFor(form: Form): { readonly input: unknown; readonly passes: boolean } {
  const plan = planOf(form);
  const refusals = new Map<string, number>();
  const guess = (): unknown => sampleOfForm(plan, { path: [], around: [], refusals });
  const first = guess();
  for (let round = 0; round < MOST_ROUNDS && !plan.mayWait; round++) {
    const input = guess();
    const { ok, errors } = form.run(input);
    if (ok) return { input, passes: true };
    const refused = errors.items.flatMap(({ path }) => path.map((_, i) => formatPath(path.slice(0, i + 1))));
    for (const field of new Set(refused)) refusals.set(field, (refusals.get(field) ?? 0) + 1);
  }
  return { input: first, passes: false };
}
