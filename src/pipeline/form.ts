import type { StandardSchemaV1 } from '@standard-schema/spec';
import { andThen } from '../core/promises.ts';
import type { Fields } from '../core/values.ts';
import { bagOf, NO_ERRORS, ValidationError } from '../messages/error-bag.ts';
import { compile } from '../plan/compile.ts';
import type { FormDefinition } from '../plan/definition.ts';
import { extended, fieldsNamed, listDefinition, snapshot, without } from '../plan/derive.ts';
import { compiledForms, type Plan, planOf } from '../plan/plan.ts';
import type { Toolkit } from '../plan/toolkit.ts';
import { withoutUnknown } from './emit.ts';
import type { Form } from './form-interface.ts';
import { makeResult, type Result } from './result.ts';
import type { RunOptions } from './run.ts';
import { type Ended, Runner } from './runner.ts';

export type { Form, Result };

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

/** The methods that make new forms, without the types that `Form` works out for what they return. */
interface Derivations {
  extend(definition: Partial<FormDefinition>): Assembled;
  pick(...fields: string[]): Assembled;
  omit(...fields: string[]): Assembled;
}

type Assembled = Omit<Form, keyof Derivations | 'list'> & Derivations & { list(): Assembled };

/** Compiles a definition into a form, or throws a DefinitionError that names the mistake in it. */
export function formOf(definition: FormDefinition, toolkit: Toolkit): Form {
  return compiled(definition, toolkit) as Form;
}

function compiled(written: FormDefinition, toolkit: Toolkit): Assembled {
  const plan = compile(written, toolkit);
  const definition = snapshot(written);
  return assemble(plan, toolkit, {
    extend: (more) => compiled(extended(definition, more), toolkit),
    pick: (...fields) => compiled(without(definition, plan, fieldsNamed(plan, fields, false)), toolkit),
    omit: (...fields) => compiled(without(definition, plan, fieldsNamed(plan, fields, true)), toolkit),
  });
}

/** Deriving from a list derives from its rows. */
function listOf(row: Assembled, toolkit: Toolkit): Assembled {
  const definition = listDefinition(planOf(row).definition, row);
  const plan = compile(definition, toolkit, { takesList: true, habits: { skips: (value) => value === undefined } });
  return assemble(plan, toolkit, {
    extend: (more) => row.extend(more).list(),
    pick: (...fields) => row.pick(...fields).list(),
    omit: (...fields) => row.omit(...fields).list(),
  });
}

function assemble(plan: Plan, toolkit: Toolkit, { extend, pick, omit }: Derivations): Assembled {
  const runner = Runner.of(plan);
  const run = (input: unknown, options = NO_OPTIONS): Result => resultOf(runner.run(input, options));
  const runAsync = (input: unknown, options = NO_OPTIONS): Promise<Result> =>
    runner.runAsync(input, options).then(resultOf);

  let warnings: Form['warnings'] | undefined;

  const form: Assembled = {
    run,
    runAsync,
    parse: (input, options) => dataOf(run(input, options)),
    parseAsync: (input, options) => runAsync(input, options).then(dataOf),
    extend,
    pick,
    omit,
    list: () => listOf(form, toolkit),
    toJsonSchema: ({ io = 'output' } = {}) => toolkit.jsonSchemaOf(plan, io),
    get warnings() {
      warnings ??= toolkit.warningsOf(plan);
      return warnings;
    },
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
