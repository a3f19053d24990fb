import type { Form, Result } from '../pipeline/form.ts';
import { formOf } from '../pipeline/form.ts';
import type { DefineForm } from '../pipeline/form-interface.ts';
import type { CheckOptions } from '../pipeline/single.ts';
import { checkValue, isValue } from '../pipeline/single.ts';
import { chainStarter } from '../plan/builder.ts';
import type { FormDefinition, FormOptions, RuleSpec } from '../plan/definition.ts';
import type { RuleChain } from '../schema/infer/chain.ts';
import { liteToolkit } from './toolkit.ts';

export type { Infer } from '../pipeline/form.ts';
export { use } from './toolkit.ts';
export type { Form, FormDefinition, Result };

/** Compiles a definition into a form. A name whose pack is missing throws a DefinitionError that gives the import. */
export const defineForm = ((definition: FormDefinition): Form => formOf(definition, liteToolkit)) as DefineForm;

/** Starts a chain of rules, as in `field().required().maxLen(120)`. */
export const field = /* @__PURE__ */ chainStarter(liteToolkit) as () => RuleChain<[]>;

/** Sanitizes, filters and validates one value, as the field `value` of a form. */
export function check(value: unknown, rules: RuleSpec, options: CheckOptions = {}): Result<unknown> {
  return checkValue(liteToolkit, value, rules, options);
}

/** Whether a value, as it is, passes the rules. An empty one is not skipped, so `is('', 'valid_email')` is false. */
export function is(value: unknown, rules: RuleSpec, { dialect }: Pick<FormOptions, 'dialect'> = {}): boolean {
  return isValue(liteToolkit, value, rules, dialect);
}
