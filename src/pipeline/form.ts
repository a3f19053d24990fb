import type { StandardSchemaV1 } from '@standard-schema/spec';
import { andThen } from '../core/promises.ts';
import type { Fields } from '../core/values.ts';
import { bagOf, NO_ERRORS, ValidationError } from '../messages/error-bag.ts';
import { compile } from '../plan/compile.ts';
import type { FormDefinition } from '../plan/definition.ts';
import { snapshot } from '../plan/derive.ts';
import { Compiled, type Plan } from '../plan/plan.ts';
import type { Form } from './form-interface.ts';
import { makeResult, type Result } from './result.ts';
import type { RunOptions } from './run.ts';
import { type Ended, Runner } from './runner.ts';
import type { Toolkit } from './toolkit.ts';
import { valuesOf } from './values.ts';

export type { Form, Result };

/** The data of a form's valid runs: `Infer<typeof form>`. */
export type Infer<Defined extends Form<unknown>> = NonNullable<Defined['~standard']['types']>['output'];

const NO_OPTIONS: RunOptions = Object.freeze({});

function resultOf({ run, data }: Ended): Result {
  const { plan, issues, options } = run;
  const values = valuesOf(run);
  if (data !== undefined) return makeResult(data, NO_ERRORS, values, run.removed());
  const errors = bagOf(
    { issues, phrasebook: plan.phrasebook, lang: options.lang ?? plan.settings.lang },
    run.truncated,
  );
  return makeResult<Fields>(undefined, errors, values, run.removed());
}

function dataOf(result: Result): Fields {
  if (result.ok) return result.data;
  throw new ValidationError(result.errors);
}

function standardResult(result: Result): StandardSchemaV1.Result<Fields> {
  return result.ok
    ? { value: result.data }
    : { issues: result.errors.items.map(({ message, path }) => ({ message, path })) };
}

/** The methods that make new forms, without the types that `Form` works out for what they return. */
export interface Derivations {
  extend(definition: Partial<FormDefinition>): Assembled;
  pick(...fields: string[]): Assembled;
  omit(...fields: string[]): Assembled;
  list(): Assembled;
}

export type Assembled = Omit<Form, keyof Derivations> & Derivations;

/** What new forms are derived from. */
export interface Parent {
  readonly form: Assembled;
  readonly toolkit: Toolkit;
  /** The definition as it was when it was compiled or, for a form that `list` made, the form of its rows. */
  readonly origin: { readonly definition: FormDefinition } | { readonly row: Assembled };
}

/** Compiles a definition into a form, or throws a DefinitionError that names the mistake in it. */
export function formOf(definition: FormDefinition, toolkit: Toolkit): Form {
  return compiled(definition, toolkit) as Omit<Form, keyof Derivations> as Form;
}

export function compiled(definition: FormDefinition, toolkit: Toolkit): Assembled {
  return assemble(compile(definition, toolkit), toolkit, { definition: snapshot(definition) });
}

/** Its methods are its own, so that they can be passed around. `warnings` is not, so that copying it works out none. */
class CompiledForm extends Compiled {
  readonly #find: () => Form['warnings'];
  #warnings: Form['warnings'] | undefined;

  constructor(plan: Plan, toolkit: Toolkit) {
    super(plan);
    this.#find = () => toolkit.warningsOf(plan);
  }

  get warnings(): Form['warnings'] {
    this.#warnings ??= this.#find();
    return this.#warnings;
  }
}

export function assemble(plan: Plan, toolkit: Toolkit, origin: Parent['origin']): Assembled {
  const runner = new Runner(plan, toolkit);
  const derived = (): Derivations => toolkit.derivationsOf({ form, toolkit, origin });
  const run = (input: unknown, options = NO_OPTIONS): Result => resultOf(runner.run(input, options));
  const runAsync = (input: unknown, options = NO_OPTIONS): Promise<Result> =>
    runner.runAsync(input, options).then(resultOf);

  const methods: Omit<Assembled, 'warnings'> = {
    run,
    runAsync,
    parse: (input, options) => dataOf(run(input, options)),
    parseAsync: (input, options) => runAsync(input, options).then(dataOf),
    extend: (more) => derived().extend(more),
    pick: (...fields) => derived().pick(...fields),
    omit: (...fields) => derived().omit(...fields),
    list: () => derived().list(),
    toJsonSchema: ({ io = 'output' } = {}) => toolkit.jsonSchemaOf(plan, io),
    '~standard': {
      version: 1,
      vendor: 'gump-ts',
      validate: (input, options) =>
        andThen(runner.runEither(input, options?.libraryOptions ?? NO_OPTIONS), (ended) =>
          standardResult(resultOf(ended)),
        ),
      jsonSchema: {
        input: ({ target }) => toolkit.jsonSchemaOf(plan, 'input', target),
        output: ({ target }) => toolkit.jsonSchemaOf(plan, 'output', target),
      },
    },
  };
  const form: Assembled = Object.assign(new CompiledForm(plan, toolkit), methods);
  return Object.freeze(form);
}
