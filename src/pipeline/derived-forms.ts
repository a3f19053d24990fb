import { compile } from '../plan/compile.ts';
import { extended, fieldsNamed, listDefinition, without } from '../plan/derive.ts';
import { planOf } from '../plan/plan.ts';
import { type Assembled, assemble, compiled, type Derivations, type Parent } from './form.ts';

function listOf({ form: row, toolkit }: Parent): Assembled {
  const definition = listDefinition(planOf(row).definition, row);
  const plan = compile(definition, toolkit, { takesList: true, habits: { skips: (value) => value === undefined } });
  return assemble(plan, toolkit, { row });
}

/** A form's `extend`, `pick`, `omit` and `list`. Deriving from a list derives from its rows. */
export function derivationsOf(parent: Parent): Derivations {
  const { form, toolkit, origin } = parent;
  const list = (): Assembled => listOf(parent);
  if ('row' in origin) {
    const { row } = origin;
    return {
      extend: (more) => row.extend(more).list(),
      pick: (...fields) => row.pick(...fields).list(),
      omit: (...fields) => row.omit(...fields).list(),
      list,
    };
  }
  const plan = planOf(form);
  // The compact build takes no snapshots until it has loaded this module's pack, and a form may be older than that.
  const definition = origin.definition || plan.definition;
  return {
    extend: (more) => compiled(extended(definition, plan, more), toolkit),
    pick: (...fields) => compiled(without(definition, plan, fieldsNamed(plan, fields, false)), toolkit),
    omit: (...fields) => compiled(without(definition, plan, fieldsNamed(plan, fields, true)), toolkit),
    list,
  };
}
