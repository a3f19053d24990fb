// What the edges may ask about a form without knowing its nodes.

import { ANY, type Pattern, parsePattern } from '../core/paths.ts';
import { isPasswordName } from '../core/secret-names.ts';
import { type Fields, isContainer, keysOf, member } from '../core/values.ts';
import { plansAt } from './forms.ts';
import { type FieldNode, memberNode, membersOfNode, type Plan } from './plan.ts';

/** What becomes of a value under a name: dropped, read as text or a shape error, or perhaps taken as a file. */
type Reach = 'nothing' | 'value' | 'file';

function reachInForm({ prefix, root }: Plan, keys: Pattern): Reach {
  const isUnderPrefix = prefix.every((key, i) => i >= keys.length || keys[i] === key);
  return isUnderPrefix ? reachIn(root, keys.slice(prefix.length)) : 'nothing';
}

function reachIn(node: FieldNode, keys: Pattern): Reach {
  const forms = plansAt(node);
  if (forms.length > 0) {
    if (node.judge.steps.length > 1) return 'file';
    const reaches = forms.map((plan) => reachInForm(plan, keys));
    return reaches.includes('file') ? 'file' : reaches.includes('value') ? 'value' : 'nothing';
  }
  if (!node.isBranch)
    return node.clean.shape === 'scalar' && node.clean.filters.every((step) => step.accepts !== 'whole')
      ? 'value'
      : 'file';
  const [key, ...rest] = keys;
  if (key === undefined) return node.each ? reachIn(node.each, rest) : 'value';
  const child = key === ANY ? (node.each ?? node.children.get('0')) : memberNode(node, key);
  if (child !== undefined) return reachIn(child, rest);
  return node.clean.seesUnknown || node.clean.filters.some((step) => !step.shallow) ? 'file' : 'nothing';
}

/** Whether a part of a form body with this name could reach the data, the values or a rule. */
export function mayKeep(plan: Plan, name: string): boolean {
  return reachInForm(plan, parsePattern(name)) !== 'nothing';
}

/** Whether anything could want the content of a file that is sent under this name. */
export function mayTakeFile(plan: Plan, name: string): boolean {
  return reachInForm(plan, parsePattern(name)) === 'file';
}

/** Whether a form, or one within it, has a field for a file. */
export function holdsFiles(plan: Plan): boolean {
  const nodes = new Set([plan.root]);
  for (const node of nodes) {
    if (node.clean.shape === 'file') return true;
    for (const inner of [...membersOfNode(node), ...plansAt(node).map(({ root }) => root)]) nodes.add(inner);
  }
  return false;
}

/** Never refilled and never shown: a secret, or what guards one request, such as a token. */
export function isConfidential({ profile, judge: { steps } }: FieldNode): boolean {
  // A box such as `change_password` is a password in name only.
  if (profile.kind === 'boolean') return false;
  return profile.secret === true || steps.some((step) => step.type === 'check' && step.validator.evenIfPartial);
}

function openPart(node: FieldNode | undefined, value: unknown): unknown {
  if (!isContainer(value)) return value;
  const group = node && (plansAt(node)[0]?.root ?? node);
  const entries = keysOf(value).flatMap((key) => {
    const child = group && (group.confirmations.get(String(key)) ?? memberNode(group, key));
    const isNamedSo = typeof key === 'string' && isPasswordName(key) && child?.profile.kind !== 'boolean';
    return isNamedSo || (child && isConfidential(child)) ? [] : [[key, openPart(child, member(value, key))] as const];
  });
  return Array.isArray(value) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
}

/** A copy of a form's data without its secrets and tokens. */
export function withoutSecrets(plan: Plan, data: unknown): Fields {
  return openPart(plan.root, data) as Fields;
}
