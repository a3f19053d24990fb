import { compile } from '../plan/compile.ts';
import type { FilterSpec, FormOptions, RuleSpec } from '../plan/definition.ts';
import { sharedRegistry } from '../plan/registry.ts';
import { ContentCache } from './content-cache.ts';
import { type Form, formOf } from './form.ts';
import { makeResult, type Result } from './result.ts';
import type { RunOptions } from './run.ts';
import { Runner } from './runner.ts';
import type { Toolkit } from './toolkit.ts';

export interface CheckOptions
  extends Omit<FormOptions, 'prefix' | 'title' | 'description' | 'inputs' | 'redirect'>,
    Pick<RunOptions, 'on' | 'context'> {
  readonly filters?: FilterSpec;
  /** What messages call the value. */
  readonly label?: string;
}

const forms = /* @__PURE__ */ new ContentCache<Form>();
const judges = /* @__PURE__ */ new ContentCache<Runner>();

/** The cache looks into plain objects, so a toolkit is known there by its catalogue. */
const versionOf = ({ catalogue }: Toolkit): unknown[] => [catalogue, sharedRegistry.version];

export function checkValue(toolkit: Toolkit, value: unknown, rules: RuleSpec, options: CheckOptions): Result<unknown> {
  const { filters = [], label, on, context, services, ...rest } = options;
  const labels = label === undefined ? rest.labels : { value: label };
  const form = forms.get([versionOf(toolkit), rules, filters, label, rest], () =>
    formOf({ ...rest, labels, rules: { value: rules }, filters: { value: filters } }, toolkit),
  );
  const result = form.run({ value }, { on, context, services });
  return result.ok ? makeResult(result.data.value, result.errors, result.values, result.removed) : result;
}

export function isValue(toolkit: Toolkit, value: unknown, rules: RuleSpec, dialect: FormOptions['dialect']): boolean {
  const judge = judges.get([versionOf(toolkit), rules, dialect], () => {
    const definition = { rules: { value: rules }, dialect, sanitize: false, cast: false, shapes: 'loose' } as const;
    return new Runner(compile(definition, toolkit, { habits: { skips: () => false, eachMember: false } }), toolkit);
  });
  return judge.run({ value }, {}).data !== undefined;
}
