import { ANY, type Key, type Pattern, parsePattern } from '../core/paths.ts';
import { isSecretName } from '../core/secret-names.ts';
import { isContainer, keysOf, member } from '../core/values.ts';
import type { Text } from '../messages/texts.ts';
import type { Run } from '../pipeline/run.ts';
import type { FilterSpec, RuleSpec } from '../plan/definition.ts';
import { type FieldNode, memberNode } from '../plan/plan.ts';

/** A field as `setFields` takes it. `type` is kept for the caller's own templates. */
export interface GumpField {
  readonly label?: Text;
  readonly rule?: RuleSpec;
  readonly filter?: FilterSpec;
  readonly type?: string;
  /** What the last run had in the field, valid or not. It is not escaped. */
  readonly value?: unknown;
}

export type GumpFields = Readonly<Record<string, GumpField>>;

/** One property of each field that has it. */
export function column<Name extends keyof GumpField>(
  fields: GumpFields,
  name: Name,
): Record<string, NonNullable<GumpField[Name]>> {
  return Object.fromEntries(
    Object.entries(fields).flatMap(([field, { [name]: cell }]) =>
      cell === undefined || cell === null ? [] : [[field, cell]],
    ),
  );
}

/** What a page may show of the value at `keys`. A `*` gives a list, and a secret is blank. */
function shown(value: unknown, node: FieldNode | undefined, keys: Pattern): unknown {
  const [next, ...rest] = keys;
  if (next === undefined) return value ?? '';
  const shownAt = (key: Key): unknown => {
    const child = node && memberNode(node, key);
    const isSecret = child ? child.profile.secret : isSecretName(String(key));
    return isSecret ? '' : shown(member(value, key), child, rest);
  };
  if (next !== ANY) return shownAt(next);
  return isContainer(value) ? keysOf(value).map(shownAt) : [];
}

/** The fields, each with the `value` to fill its input with again. */
export function withValues(fields: GumpFields, { values, plan }: Run): GumpFields {
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [
      name,
      { ...field, value: field.type === 'password' ? '' : shown(values, plan.root, parsePattern(name)) },
    ]),
  );
}
