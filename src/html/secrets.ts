import { ANY, type Key, type Pattern } from '../core/paths.ts';
import { isSecretName } from '../core/secret-names.ts';
import { plansAt } from '../plan/forms.ts';
import { type FieldNode, membersOfNode, type Plan } from '../plan/plan.ts';
import { isConfidential } from '../plan/questions.ts';
import type { Inputs } from './inputs.ts';

/** For a block that may have been meant for any form: whether a key is that of a secret in one of them. */
export function secretKeyTest(outermost: Plan, inputs: Inputs): (key: Key) => boolean {
  const plans = new Set([outermost]);
  const secrets: Pattern[] = [];
  const visit = (node: FieldNode): void => {
    if (isConfidential(node)) secrets.push(node.pattern);
    for (const [name, original] of node.confirmations) if (isConfidential(original)) secrets.push([name]);
    for (const plan of plansAt(node)) plans.add(plan);
    membersOfNode(node).forEach(visit);
  };
  for (const { root } of plans) visit(root);
  secrets.push(...inputs.passwordsIn([...plans]));
  const names = new Set(secrets.map((pattern) => pattern.findLast((key) => key !== ANY) ?? ANY));
  return (key) => names.has(ANY) || names.has(String(key)) || isSecretName(String(key));
}
