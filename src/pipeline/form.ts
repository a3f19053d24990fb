import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { andThen } from '../core/promises.ts';
import type { Fields } from '../core/values.ts';
import { bagOf, NO_ERRORS, ValidationError } from '../messages/error-bag.ts';
import { compile } from '../plan/compile.ts';
import type { FormDefinition } from '../plan/definition.ts';
import { extended, fieldsNamed, listDefinition, snapshot, without } from '../plan/derive.ts';
import { compiledForms, type Plan, planOf } from '../plan/plan.ts';
import type { Io, JsonSchema, Toolkit } from '../plan/toolkit.ts';
import type { DeepPartial } from '../schema/infer/partial.ts';
import { withoutUnknown } from './emit.ts';
import { makeResult, type Result } from './result.ts';
import type { RunOptions } from './run.ts';
import { type Ended, Runner } from './runner.ts';

export type { Result };

type OptionsWith<IsPartial> = RunOptions & { readonly partial?: IsPartial };
type DataWith<Data, IsPartial> = true extends IsPartial ? DeepPartial<Data> : Data;

/**
 * A compiled definition. It is immutable and keeps nothing between runs, so requests can share it.
 * `Input` is what a typed client should send; the methods take anything.
 */
export interface Form<out Data = Record<string, unknown>, out Input = unknown> {
  run<IsPartial extends boolean = false>(
    input: unknown,
    options?: OptionsWith<IsPartial>,
  ): Result<DataWith<Data, IsPartial>>;
  runAsync<IsPartial extends boolean = false>(
    input: unknown,
    options?: OptionsWith<IsPartial>,
  ): Promise<Result<DataWith<Data, IsPartial>>>;
  /** The data, or a thrown ValidationError. */
  parse<IsPartial extends boolean = false>(input: unknown, options?: OptionsWith<IsPartial>): DataWith<Data, IsPartial>;
  parseAsync<IsPartial extends boolean = false>(
    input: unknown,
    options?: OptionsWith<IsPartial>,
  ): Promise<DataWith<Data, IsPartial>>;
  /** A new form with more fields or options. A pattern's rules, filters, label and messages replace those it had. */
  extend(definition: Partial<FormDefinition>): Form;
  /** A new form with only these top-level fields. */
  pick(...fields: string[]): Form;
  /** A new form without these top-level fields. */
  omit(...fields: string[]): Form;
  /** A new form whose input is a list of such rows. */
  list(): Form;
  /** JSON Schema 2020-12 for the data that the form returns or, with `io: 'input'`, for what a client may send. */
  toJsonSchema(options?: { readonly io?: Io }): JsonSchema;
  readonly '~standard': StandardSchemaV1.Props<Input, Data> & StandardJSONSchemaV1.Props<Input, Data>;
}

const NO_OPTIONS: RunOptions = Object.freeze({});

function resultOf({ run, data }: Ended): Result {
  const { plan, issues, options } = run;
  const values = run.holdsUnknown ? (withoutUnknown(plan.root, run.values) as Fields) : run.values;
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

type Derivations = Pick<Form, 'extend' | 'pick' | 'omit'>;

/** Compiles a definition into a form, or throws a DefinitionError that names the mistake in it. */
export function formOf(written: FormDefinition, toolkit: Toolkit): Form {
  const plan = compile(written, toolkit);
  const definition = snapshot(written);
  return assemble(plan, toolkit, {
    extend: (more) => formOf(extended(definition, more), toolkit),
    pick: (...fields) => formOf(without(definition, plan, fieldsNamed(plan, fields, false)), toolkit),
    omit: (...fields) => formOf(without(definition, plan, fieldsNamed(plan, fields, true)), toolkit),
  });
}

/** Deriving from a list derives from its rows. */
function listOf(row: Form, toolkit: Toolkit): Form {
  const definition = listDefinition(planOf(row).definition, row);
  const plan = compile(definition, toolkit, { takesList: true, habits: { skips: (value) => value === undefined } });
  return assemble(plan, toolkit, {
    extend: (more) => row.extend(more).list(),
    pick: (...fields) => row.pick(...fields).list(),
    omit: (...fields) => row.omit(...fields).list(),
  });
}

function assemble(plan: Plan, toolkit: Toolkit, { extend, pick, omit }: Derivations): Form {
  const runner = Runner.of(plan);
  const run = (input: unknown, options = NO_OPTIONS): Result => resultOf(runner.run(input, options));
  const runAsync = (input: unknown, options = NO_OPTIONS): Promise<Result> =>
    runner.runAsync(input, options).then(resultOf);

  const form: Form = {
    run,
    runAsync,
    parse: (input, options) => dataOf(run(input, options)),
    parseAsync: (input, options) => runAsync(input, options).then(dataOf),
    extend,
    pick,
    omit,
    list: () => listOf(form, toolkit),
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
  compiledForms.set(form, plan);
  return Object.freeze(form);
}
