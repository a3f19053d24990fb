import { type Form, formOf, type Result } from '../pipeline/form.ts';
import type { DefineForm } from '../pipeline/form-interface.ts';
import { type CheckOptions, checkValue, isValue } from '../pipeline/single.ts';
import { chainStarter } from '../plan/builder.ts';
import type { FormDefinition, FormOptions, RuleSpec } from '../plan/definition.ts';
import type { RuleChain } from '../schema/infer/chain.ts';
import { fullToolkit } from './toolkit.ts';

/** `defineForm` for a definition whose type is not known, such as one from a file. */
export function createForm(definition: FormDefinition): Form {
  return formOf(definition, fullToolkit);
}

/**
 * Compiles a definition into a form, whose types are read from the rules. A misspelt name in a literal is a compile
 * error, and any mistake throws a DefinitionError.
 */
export const defineForm = createForm as DefineForm;

/** Starts a chain of rules, as in `field().required().maxLen(120)`. */
export const field = /* @__PURE__ */ chainStarter(fullToolkit) as () => RuleChain<[]>;

/** Sanitizes, filters and validates one value, as the field `value` of a form. */
export function check(value: unknown, rules: RuleSpec, options: CheckOptions = {}): Result<unknown> {
  return checkValue(fullToolkit, value, rules, options);
}

/** Whether a value, as it is, passes the rules. An empty one is not skipped, so `is('', 'valid_email')` is false. */
export function is(value: unknown, rules: RuleSpec, { dialect }: Pick<FormOptions, 'dialect'> = {}): boolean {
  return isValue(fullToolkit, value, rules, dialect);
}
