import { compile } from '../plan/compile.ts';
import type { FilterSpec, FormOptions, RuleSpec } from '../plan/definition.ts';
import { sharedRegistry } from '../plan/registry.ts';
import { ContentCache } from './content-cache.ts';
import { createForm, type Form, type Result } from './form.ts';
import { makeResult } from './result.ts';
import type { RunOptions } from './run.ts';
import { Runner } from './runner.ts';

export interface CheckOptions
  extends Omit<FormOptions, 'prefix' | 'title' | 'description' | 'inputs'>,
    Pick<RunOptions, 'on' | 'context'> {
  readonly filters?: FilterSpec;
  /** What messages call the value. */
  readonly label?: string;
}

const forms = new ContentCache<Form>();
const judges = new ContentCache<Runner>();

/** Sanitizes, filters and validates one value, as the field `value` of a form. */
export function check(value: unknown, rules: RuleSpec, options: CheckOptions = {}): Result<unknown> {
  const { filters = [], label, on, context, services, ...rest } = options;
  const labels = label === undefined ? rest.labels : { value: label };
  const form = forms.get([sharedRegistry.version, rules, filters, label, rest], () =>
    createForm({ ...rest, labels, rules: { value: rules }, filters: { value: filters } }),
  );
  const result = form.run({ value }, { on, context, services });
  return result.ok ? makeResult(result.data.value, result.errors, result.values, result.removed) : result;
}

/** Whether a value, as it is, passes the rules. An empty one is not skipped, so `is('', 'valid_email')` is false. */
export function is(value: unknown, rules: RuleSpec, { dialect }: Pick<FormOptions, 'dialect'> = {}): boolean {
  const judge = judges.get([sharedRegistry.version, rules, dialect], () => {
    const definition = { rules: { value: rules }, dialect, sanitize: false, cast: false, shapes: 'loose' } as const;
    return new Runner(compile(definition, { habits: { skips: () => false, eachMember: false } }));
  });
  return judge.run({ value }, {}).data !== undefined;
}
