// Members that have no pattern are stripped unseen, unless a rule may look at them. This finds out where one may.

import { ANY, type Path, type Pattern } from '../core/paths.ts';
import { type FieldNode, membersOfNode } from './plan.ts';
import { isScalarKind } from './profile.ts';
import type { RuleUse } from './uses.ts';

/** The user's code, and a parameter that is taken from a field, may read anything. */
export function mayReadAnything({ validator, parsed, options }: RuleUse): boolean {
  return parsed === undefined || validator.opaque === true || options.when !== undefined;
}

/** The fields that a rule's parameters name. */
export function fieldsNamedBy({ validator: { params }, parsed }: RuleUse): Pattern[] {
  const patterns: Pattern[] = [];
  for (const name in params) {
    const value = params[name]?.isField === true ? parsed?.[name] : undefined;
    if (value !== undefined) patterns.push(...((params[name]?.arity === 'rest' ? value : [value]) as Pattern[]));
  }
  return patterns;
}

/** Keeps, for the rules to see, whatever a reference could reach that has no pattern. */
export function keepInSight(node: FieldNode, reference: Pattern): void {
  if (!node.isBranch) return;
  const [key, ...rest] = reference;
  const named = typeof key === 'string' ? node.children.get(key) : undefined;
  if (named === undefined && node.each === undefined) node.clean.seesUnknown = true;
  const reached = typeof key === 'string' ? [named ?? node.each] : membersOfNode(node);
  for (const member of reached) if (member !== undefined) keepInSight(member, rest);
}

/** The places that flat keys such as `address[city]` could stand for: each nested field, and each list or form. */
export function nestedPaths(node: FieldNode, references: readonly Pattern[]): Path[] {
  const upToWildcard = (pattern: Pattern): Path =>
    pattern.slice(0, pattern.includes(ANY) ? pattern.indexOf(ANY) : undefined) as Path;
  const paths = references.filter((pattern) => pattern.length > 1 && pattern[0] !== ANY).map(upToWildcard);
  const visit = ({ children, path = [], isBranch, profile }: FieldNode): void => {
    for (const child of children.values()) visit(child);
    const holdsMembers = isBranch || !isScalarKind(profile.kind);
    if (children.size === 0 && path.length > (holdsMembers ? 0 : 1)) paths.push(path);
  };
  visit(node);
  return paths;
}
