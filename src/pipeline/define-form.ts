import { startChain } from '../plan/builder.ts';
import type { FormDefinition } from '../plan/definition.ts';
import type { RuleChain } from '../schema/infer/chain.ts';
import type { Checked, DataOf, InputOf } from '../schema/infer/definition.ts';
import { createForm, type Form } from './form.ts';

/** The data of a form's valid runs: `Infer<typeof form>`. */
export type Infer<Defined extends Form<unknown>> = NonNullable<Defined['~standard']['types']>['output'];

/**
 * Compiles a definition into a form, whose types are read from the rules. A misspelt name in a literal is a compile
 * error, and any mistake throws a DefinitionError.
 */
export function defineForm<const Definition extends FormDefinition>(
  definition: Definition & NoInfer<Checked<Definition>>,
): Form<DataOf<Definition>, InputOf<Definition>>;
export function defineForm(definition: FormDefinition): Form<unknown> {
  return createForm(definition);
}

/** Starts a chain of rules, as in `field().required().maxLen(120)`. */
export function field(): RuleChain<[]> {
  return startChain() as RuleChain<[]>;
}
