// What the edges may ask about a form without knowing its nodes.

import { ANY, parsePattern } from '../core/paths.ts';
import { isPasswordName } from '../core/secret-names.ts';
import { type Fields, isContainer, keysOf, member } from '../core/values.ts';
import { formStepsOf, planChosen, plansAt } from './forms.ts';
import { type FieldNode, memberNode, membersOfNode, type Plan } from './plan.ts';

/** The nodes that a value sent under a name may come to, and whether it may come to a group that has no pattern for it. */
function destinations(plan: Plan, name: string): { readonly nodes: FieldNode[]; readonly groups: FieldNode[] } {
  const keys = parsePattern(name);
  const [nodes, groups]: [FieldNode[], FieldNode[]] = [[], []];
  // Forms that choose among each other would otherwise be visited once for each way to them.
  const visited = Array.from({ length: keys.length + 1 }, () => new Set<FieldNode>());

  const enter = ({ prefix, root }: Plan, at: number): void => {
    if (prefix.every((key, i) => (keys[at + i] ?? key) === key)) visit(root, Math.min(at + prefix.length, keys.length));
  };
  const visit = (node: FieldNode, at: number): void => {
    if (visited[at]?.has(node) || at > plan.settings.limits.depth) return;
    visited[at]?.add(node);
    const key = keys[at];
    for (const inner of plansAt(node)) enter(inner, at);
    if (!node.isBranch && (!node.read.form || node.read.form.key === key)) nodes.push(node);
    if (!node.isBranch) return;
    const child = key === undefined || key === ANY ? (node.each ?? node.children.get('0')) : memberNode(node, key);
    if (child !== undefined) visit(child, key === undefined ? at : at + 1);
    else (key === undefined ? nodes : groups).push(node);
  };
  enter(plan, 0);
  return { nodes, groups };
}

const looksAtUnknown = ({ clean }: FieldNode): boolean =>
  clean.seesUnknown || clean.filters.some((step) => !step.shallow);

/** Whether a part of a form body with this name could reach the data, the values or a rule. */
export function mayKeep(plan: Plan, name: string): boolean {
  const { nodes, groups } = destinations(plan, name);
  // A name that is too deep must be kept, so that the form can say so.
  return nodes.length > 0 || groups.some(looksAtUnknown) || parsePattern(name).length > plan.settings.limits.depth;
}

/** Whether anything could want the content of a file that is sent under this name. */
export function mayTakeFile(plan: Plan, name: string): boolean {
  const { nodes, groups } = destinations(plan, name);
  const takesFile = ({ isBranch, clean }: FieldNode): boolean =>
    !isBranch && (clean.shape !== 'scalar' || clean.filters.some((step) => step.accepts === 'whole'));
  return nodes.some(takesFile) || groups.some(looksAtUnknown);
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

const plansFor = (node: FieldNode, value: unknown): Plan[] =>
  formStepsOf(node).flatMap(({ choice }) => planChosen(choice, value) ?? []);

function openPart(nodes: readonly FieldNode[], value: unknown): unknown {
  if (!isContainer(value)) return value;
  // Which form made the data is not always known, so a secret of any that might have is left out.
  const groups = nodes.flatMap((node) => [node, ...plansFor(node, value).map(({ root }) => root)]);
  const entries = keysOf(value).flatMap((key) => {
    const children = groups.flatMap((group) => group.confirmations.get(String(key)) ?? memberNode(group, key) ?? []);
    const isNamedSo = typeof key === 'string' && isPasswordName(key) && typeof member(value, key) !== 'boolean';
    return isNamedSo || children.some(isConfidential) ? [] : [[key, openPart(children, member(value, key))] as const];
  });
  return Array.isArray(value) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
}

/** A copy of a form's data without its secrets and tokens. */
export function withoutSecrets(plan: Plan, data: unknown): Fields {
  return openPart([plan.root], data) as Fields;
}
