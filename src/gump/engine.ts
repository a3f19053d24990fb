import { DefinitionError } from '../core/errors.ts';
import { suggestion } from '../core/names.ts';
import { ANY, parsePattern } from '../core/paths.ts';
import type { Delimiters } from '../dialects/delimited.ts';
import { fullToolkit } from '../full/toolkit.ts';
import { ContentCache } from '../pipeline/content-cache.ts';
import { type Extent, Runner } from '../pipeline/runner.ts';
import { compile } from '../plan/compile.ts';
import type { FieldSpec, FilterSpec, FormDefinition, FormOptions } from '../plan/definition.ts';
import { type Registry, sharedRegistry } from '../plan/registry.ts';

export type RuleSet = Readonly<Record<string, FieldSpec>>;
export type FilterSet = Readonly<Record<string, FilterSpec>>;

export interface GumpOptions
  extends Pick<FormOptions, 'dialect' | 'delimiters' | 'sanitize' | 'services' | 'timeZone' | 'limits'> {
  /** For `{context.name}` parameters and for services. */
  readonly context?: unknown;
}

const OPTION_NAMES: readonly string[] = [
  'dialect',
  'delimiters',
  'sanitize',
  'services',
  'timeZone',
  'limits',
  'context',
] satisfies (keyof GumpOptions)[];

/** Refuses a misspelt option. The values are checked when rules are compiled. */
export function checkGumpOptions(options: GumpOptions): void {
  const stray = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (stray !== undefined)
    throw new DefinitionError(`Gump has no option "${stray}".${suggestion(stray, OPTION_NAMES)}`);
}

/** The class's assignable settings, which a subclass may have its own of. PHP's spelling finds one declared in either. */
export interface ClassSettings {
  readonly rules_delimiter: string;
  readonly rules_parameters_delimiter: string;
  readonly rules_parameters_arrays_delimiter: string;
  readonly generate: boolean;
}

/** One thing that the class asks of the engine. */
export interface Job {
  readonly extent: Extent;
  readonly rules: RuleSet;
  readonly filters?: FilterSet;
  readonly sanitize?: FormOptions['sanitize'];
  readonly checkFields?: boolean;
}

const runners = new ContentCache<Runner>();

/** Under `checkFields` a key needs a rule, and a filter of its own must not stand in for one. */
function ruledOnly(filters: FilterSet, rules: RuleSet): FilterSet {
  const head = (field: string): unknown => parsePattern(field)[0];
  const ruled = new Set([...Object.keys(rules).map(head), ANY, '**']);
  return Object.fromEntries(Object.entries(filters).filter(([field]) => ruled.has(head(field))));
}

/**
 * The runner for a job, compiled once for each content. All that it depends on is in the key, so a later change to a
 * registry or a delimiter is seen. `methods` is called only on a miss, and must depend on `owner` alone.
 */
export function runnerFor(job: Job, options: GumpOptions, owner: ClassSettings, methods: () => Registry): Runner {
  const { extent, rules, filters, sanitize = false, checkFields } = job;
  const { dialect, timeZone, limits } = options;
  const { rules_delimiter, rules_parameters_delimiter, rules_parameters_arrays_delimiter, generate } = owner;
  const key = [
    sharedRegistry.version,
    owner,
    rules_delimiter,
    rules_parameters_delimiter,
    rules_parameters_arrays_delimiter,
    generate,
    dialect,
    options.delimiters,
    timeZone,
    limits,
    extent,
    sanitize,
    checkFields,
    filters,
    rules,
  ];
  return runners.get(key, () => {
    const own: Delimiters = {
      rules: rules_delimiter,
      parameters: rules_parameters_delimiter,
      arrays: rules_parameters_arrays_delimiter,
    };
    const delimiters = (dialect ?? 'gump').startsWith('gump') ? { ...own, ...options.delimiters } : options.delimiters;
    const definition: FormDefinition = {
      shapes: 'loose',
      cast: false,
      unknown: checkFields ? 'reject' : 'keep',
      rules,
      dialect,
      delimiters,
      timeZone,
      limits,
      sanitize,
      filters: filters && checkFields ? ruledOnly(filters, rules) : filters,
      generate: generate ? undefined : false,
    };
    return new Runner(compile(definition, fullToolkit, { registry: methods() }), fullToolkit, extent);
  });
}
