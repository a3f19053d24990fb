import type { Test } from '../../core/rule.ts';
import type { Check, Step } from '../../plan/plan.ts';
import { judgeField, judgeUnknown } from '../judge.ts';
import { runSteps } from '../steps.ts';
import { type Code, joined, js } from './code.ts';
import { isGroup, isRows, type Visit, Walk } from './walk.ts';

const excludes = (step: Step): boolean => step.type === 'check' && step.role === 'exclusion';

/** It always applies, answers at once, and leaves the value alone. */
function isSimple(step: Step): step is Check {
  if (step.type !== 'check' || step.applies !== undefined || step.waits || step.validator.opaque) return false;
  return step.role === undefined || (!excludes(step) && step.onText.length < 2);
}

/** Writes `judgeField`, unrolled for the usual values. */
export class JudgeWriter extends Walk {
  field(visit: Visit): Code {
    const { node, value } = visit;
    const otherwise = js`${this.delegate(judgeField, visit)};`;
    if (!node.isBranch)
      return !node.rewrites && node.steps.every(isSimple) ? this.#leaf(visit, node.steps, otherwise) : otherwise;
    if (node.steps.some(excludes)) return otherwise;

    const own = node.steps.length > 0 && js`${this.delegate(runSteps, visit)};`;
    if (isRows(node)) {
      const rows = this.rows(visit, (row) => this.field(row));
      return js`if (Array.isArray(${value}) && ${value}.length > 0) { ${own} ${rows} } else ${otherwise}`;
    }
    if (!isGroup(node)) return otherwise;
    const strangers = node.unknown === 'reject' && js`${this.delegate(judgeUnknown, visit)};`;
    const { code } = this.members(visit, (member) => this.field(member));
    return js`if (${this.isPlainObject(visit)}) { ${own} ${code} ${strangers} } else ${otherwise}`;
  }

  #leaf(visit: Visit, steps: readonly Check[], otherwise: Code): Code {
    const { node, value } = visit;
    const checks = steps.filter((step) => step.role === undefined);
    const isSkipped = js`${this.ref(node.skips)}(${value})`;
    // A value that would steer the field, as null does under `nullable`, is an unusual one.
    const steers = steps.filter((step) => step.role !== undefined).map((step) => js`${this.ref(step.test)}(${value})`);
    const isUsual = js`!(${joined([isSkipped, ...steers], '||')})`;
    const isIdle = !checks.some((check) => check.implicit) && js`if (!${isSkipped})`;
    return js`if (typeof ${value} === 'string' && ${isUsual}) ${this.#checks(visit, checks, (check) => check.onText as Test)}
      else if ((typeof ${value} === 'number' || typeof ${value} === 'boolean') && ${isUsual})
        ${this.#checks(visit, checks, (check) => check.onScalar)}
      else ${isIdle} ${otherwise}`;
  }

  #checks(visit: Visit, checks: readonly Check[], testOf: (check: Check) => Test): Code {
    const [label, path] = [this.program.variable(), this.path(visit)];
    const lines = checks.map((check) => {
      const test = testOf(check);
      const scope = test.length > 1 && js`, { path: ${path}, run }`;
      return js`if ((verdict = ${this.ref(test)}(${visit.value}${scope})) !== true) {
        run.report(${this.ref(check.complaint)}, verdict, ${path}, ${visit.value});
        ${check.stops && js`break ${label};`}
      }`;
    });
    return js`${label}: { ${lines} }`;
  }
}
