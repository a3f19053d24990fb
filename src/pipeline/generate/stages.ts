import type { Plan } from '../../plan/plan.ts';
import { referenceStages, type Stages } from '../stages.ts';
import { js, Program } from './code.ts';
import { EmitWriter } from './emit.ts';
import { JudgeWriter } from './judge.ts';
import { PrepareWriter } from './prepare.ts';

/** Even a caught attempt is reported under a Content Security Policy, so one refusal is the last. */
let isBanned = false;

/**
 * Stages in straight-line code, or undefined where generating code is banned. They know no rule: they call the same
 * functions as the reference stages, and hand those any value that is out of the ordinary.
 */
export function generatedStages(plan: Plan): Stages | undefined {
  if (isBanned) return undefined;
  const program = new Program();
  const reference = referenceStages(plan);
  const root = { node: plan.root, value: js`value`, keys: [] };
  const { strict, dialect } = plan.settings;
  const prunes = !strict && dialect.habits.validatedOnly;

  const source = js`{
    prepare(value, run) {
      ${new PrepareWriter(program).field(root)}
      return value;
    },
    judge(value, run) {
      if (run.ledger !== undefined) return ${program.reference(reference.judge)}(value, run);
      let verdict;
      ${new JudgeWriter(program).field(root)}
    },
    emit(value, run) {
      if (${prunes ? js`true` : js`run.ledger !== undefined`}) return ${program.reference(reference.emit)}(value, run);
      ${new EmitWriter(program).field(root)}
      return value;
    },
  }`;
  try {
    return program.evaluate(source) as Stages;
  } catch (error) {
    // A syntax error would be our own mistake, and must not pass for a ban.
    if (error instanceof SyntaxError) throw error;
    isBanned = true;
    return undefined;
  }
}
