import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { FormDefinition } from '../plan/definition.ts';
import type { Io, JsonSchema, Warning } from '../plan/descriptions.ts';
import type { DataOf, InputOf } from '../schema/infer/definition.ts';
import type {
  CheckedExtension,
  Extended,
  FieldsOf,
  Rederived,
  Remembered,
  Smaller,
  SurelyNamed,
} from '../schema/infer/derived.ts';
import type { Checked } from '../schema/infer/mistakes.ts';
import type { DeepPartial } from '../schema/infer/partial.ts';
import type { Result } from './result.ts';
import type { RunOptions } from './run.ts';

type OptionsWith<IsPartial> = RunOptions & { readonly partial?: IsPartial };
type DataWith<Data, IsPartial> = true extends IsPartial ? DeepPartial<Data> : Data;
type FormOf<Parts> = Parts extends { data: infer Data; input: infer Input; definition: infer Definition }
  ? Form<Data, Input, Definition>
  : never;

/**
 * A compiled definition. It is immutable and keeps nothing between runs, so requests can share it.
 * `Input` is what a typed client should send; the methods take anything.
 *
 * The third parameter is what `defineForm` remembers of the definition, for derived forms. Those methods take it from
 * `this`, so it has no say in which form may stand for which.
 */
export interface Form<out Data = Record<string, unknown>, out Input = unknown, _Definition = unknown> {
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
  extend<Given, Base, const More extends Partial<FormDefinition>>(
    this: Form<Given, unknown, Base>,
    definition: More & NoInfer<CheckedExtension<Base, More>>,
  ): Form<
    Rederived<Given, Extended<Base, More>, 'value'>,
    Rederived<Given, Extended<Base, More>, 'sent'>,
    Remembered<Extended<Base, More>>
  >;
  /** A new form with only these top-level fields. */
  pick<Given, Sent, Base, const Names extends readonly FieldsOf<Given, Base>[]>(
    this: Form<Given, Sent, Base>,
    ...fields: Names
  ): FormOf<Smaller<Given, Sent, Base, Exclude<FieldsOf<Given, Base>, Names[number]>, Names>>;
  /** A new form without these top-level fields. */
  omit<Given, Sent, Base, const Names extends readonly FieldsOf<Given, Base>[]>(
    this: Form<Given, Sent, Base>,
    ...fields: Names
  ): FormOf<Smaller<Given, Sent, Base, SurelyNamed<Names>, Names>>;
  /** A new form whose input is a list of such rows. */
  list<Given, Sent, Base>(this: Form<Given, Sent, Base>): Form<Given[], Sent[], Base>;
  /** JSON Schema 2020-12 for the data that the form returns or, with `io: 'input'`, for what a client may send. */
  toJsonSchema(options?: { readonly io?: Io }): JsonSchema;
  /** What compiles but is probably a mistake. It is worked out when it is first read. */
  readonly warnings: readonly Warning[];
  readonly '~standard': StandardSchemaV1.Props<Input, Data> & StandardJSONSchemaV1.Props<Input, Data>;
}

/** The signature of `defineForm`, which each entry point gives to its own. */
export interface DefineForm {
  /**
   * Compiles a definition into a form, whose types are read from the rules. A misspelt name in a literal is a compile
   * error, and any mistake throws a DefinitionError.
   */
  // biome-ignore lint/style/useShorthandFunctionType: editors show a call signature's comment at each call.
  <const Definition extends FormDefinition>(
    definition: Definition & NoInfer<Checked<Definition>>,
  ): Form<DataOf<Definition>, InputOf<Definition>, Remembered<Definition>>;
}
