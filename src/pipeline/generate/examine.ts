import type { FieldNode, Plan } from '../../plan/plan.ts';
import type { Examine, Phases } from '../examine.ts';
import { writeBranch, writeInTwoWalks } from './branch.ts';
import { js, Program } from './code.ts';
import { writeLeaf } from './leaf.ts';
import { Visit, type WriteField } from './visit.ts';

/** Whether each field can be judged as soon as it is cleaned, because no rule looks beyond its own. */
function standsAlone({ judge: { steps }, children, each }: FieldNode): boolean {
  const areLocal = steps.every(
    (step) => step.type === 'check' && !step.needsScope && step.applies === undefined && step.role !== 'exclusion',
  );
  return areLocal && [...children.values(), ...(each ? [each] : [])].every(standsAlone);
}

/**
 * The reference runner's work in straight-line code, or undefined where generating code is banned. It knows no rule:
 * it calls the same functions, and hands the reference runner any value that is out of the ordinary.
 */
export function generatedExamine(plan: Plan, wanted: Phases): Examine | undefined {
  const { strict, dialect } = plan.settings;
  const prunes = !strict && dialect.habits.validatedOnly;
  const phases = { ...wanted, emit: wanted.emit && !plan.mayWait && !prunes };
  const writeField: WriteField = (visit, now) =>
    visit.node.isBranch ? writeBranch(visit, now, writeField) : writeLeaf(visit, now);

  const root = new Visit(new Program(), plan.root, []);
  const needsTwoWalks = phases.clean && phases.judge && !standsAlone(plan.root);
  const source = js`function examine(${root.value}, run) {
    let verdict, amount, ${root.data};
    ${needsTwoWalks ? writeInTwoWalks(root, phases, writeField) : writeField(root, phases)}
    run.values = ${root.value};
    return ${root.data};
  }`;
  return root.program.evaluate(source) as Examine | undefined;
}
