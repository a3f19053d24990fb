import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Eventually } from '../core/promises.ts';
import type { FieldContext } from '../core/scope.ts';
import type { Services } from '../core/services.ts';
import type { Fields } from '../core/values.ts';
import type { Delimiters } from '../dialects/delimited.ts';
import type { DialectName } from '../dialects/dialects.ts';
import type { LabelMap, MessageMap } from '../messages/overrides.ts';
import type { Text } from '../messages/texts.ts';

/** Only `true` passes. A string is the failure's message. */
export type Answer = Eventually<boolean | string>;

export type RuleFunction = (value: unknown, context: FieldContext) => Answer;
export type FilterFunction = (value: unknown, context: FieldContext) => unknown;

export type DefaultFunction = (context: FieldContext) => unknown;

/** When a rule or filter applies. */
export interface Conditions {
  /** Only in these scenarios, which the run option `on` names. */
  readonly on?: string | readonly string[];
  readonly when?: (context: FieldContext) => boolean;
}

export interface RuleOptions extends Conditions {
  /** Rules, or one rule's name and its parameters: `['date', 'Y-m-d']`. */
  readonly rule: RuleSpec | readonly [name: string, ...params: (Literal | readonly Literal[])[]];
  /** The rule's name in errors and message keys. */
  readonly name?: string;
  readonly message?: Text;
  /** If it fails, the field's later rules do not run. */
  readonly stopOnFail?: boolean;
  /** It passes an empty value, whatever the dialect's habit. */
  readonly allowEmpty?: boolean;
}

type Literal = string | number | boolean | null | RegExp;

/** `{ between_len: [6, 100] }`, or `{ name: function }` for a function with a name. */
export type KeyedRules = Readonly<Record<string, Literal | readonly unknown[] | RuleFunction>> & {
  /** Not a rule's name, so that the function of a `when` has one signature to take its parameter from. */
  readonly when?: never;
  readonly default?: Literal | readonly unknown[];
};

/** `{ default: () => new Date() }`. It stands apart from `KeyedRules`, since its function is given no value. */
export type KeyedDefault = Readonly<Record<string, Literal | object>> & {
  readonly when?: never;
  readonly default: DefaultFunction;
};

/** What `field()` builds. */
export interface Built<Items extends readonly unknown[] = readonly unknown[]> {
  readonly '~items': Items;
}

export type RuleItem =
  string | RegExp | RuleFunction | StandardSchemaV1 | Built | RuleOptions | KeyedRules | KeyedDefault;
export type RuleSpec = RuleItem | readonly RuleItem[];

/** A field's rules, or those with its label. */
export type FieldSpec = RuleSpec | { readonly label?: Text; readonly rules: RuleSpec };

export type FilterItem =
  string | FilterFunction | Built | (Conditions & { readonly rule: FilterSpec }) | KeyedRules | KeyedDefault;
export type FilterSpec = FilterItem | readonly FilterItem[];

export interface CustomValidator {
  test(value: unknown, params: readonly unknown[], context: FieldContext): Answer;
  readonly message?: Text;
  /** Names for the parameters, to use as placeholders. */
  readonly params?: readonly string[];
  /** It runs on an empty field too. */
  readonly implicit?: boolean;
}

export type CustomFilter = (value: unknown, params: readonly unknown[], context: FieldContext) => unknown;

export interface Custom {
  readonly validators?: Readonly<Record<string, CustomValidator>>;
  readonly filters?: Readonly<Record<string, CustomFilter>>;
}

/** Reports an error from a check of the whole form. The rule is `check` unless named. */
export type Fail = (field: string, message: string, rule?: string) => void;
export type FormCheck = (values: Fields, fail: Fail, context: FieldContext) => unknown;

export interface Limits {
  /** Levels of lists and objects, the input included. A cycle is past any limit. */
  readonly depth: number;
  /** Errors kept per run. */
  readonly errors: number;
  /** Open elements in rich text. */
  readonly htmlDepth: number;
  /** Rules that wait at one time. */
  readonly concurrency: number;
  /** Milliseconds that a run may wait in all. */
  readonly timeout: number;
}

/** How a field is drawn on a page, where the rules do not say enough. */
export interface InputOptions {
  /** An input's `type`, or `textarea`, `select` or `radio`. */
  readonly type?: string;
  readonly hint?: Text;
  /** The label of each choice, by its value. */
  readonly choices?: Readonly<Record<string, Text>>;
  /** Further attributes. `false` removes one that the rules would add. */
  readonly attributes?: Readonly<Record<string, string | number | boolean>>;
}

/** Everything in a definition but its rules and filters. docs/forms.md describes each option. */
export interface FormOptions {
  readonly prefix?: string;
  readonly labels?: LabelMap;
  readonly messages?: MessageMap;
  readonly custom?: Custom;
  /** Definitions or forms that `form` and `form_by` can name. Definitions may name each other, and themselves. */
  readonly forms?: Readonly<Record<string, FormDefinition | StandardSchemaV1>>;
  /** Names for rule strings. */
  readonly aliases?: Readonly<Record<string, RuleSpec>>;
  readonly checks?: FormCheck | readonly FormCheck[];
  readonly dialect?: DialectName;
  readonly delimiters?: Partial<Delimiters>;
  /** Gives the verdicts and the data of the dialect's own library, by changing the defaults of other options. */
  readonly faithful?: boolean;
  readonly sanitize?: boolean | 'reject' | 'verbatim';
  readonly unknown?: 'strip' | 'keep' | 'reject';
  readonly shapes?: 'strict' | 'loose';
  readonly cast?: boolean;
  readonly bail?: boolean;
  readonly lang?: string;
  readonly timeZone?: string;
  readonly services?: Services;
  readonly limits?: Partial<Limits>;
  /** Whether to generate code for speed: `true` at once, `false` never. By default, on a form's second run. */
  readonly generate?: boolean;
  readonly title?: Text;
  readonly description?: Text;
  readonly inputs?: Readonly<Record<string, InputOptions>>;
  /** Where the service sends a browser once its post is handled. */
  readonly redirect?: string;
}

export interface FormDefinition extends FormOptions {
  readonly rules: Readonly<Record<string, FieldSpec>>;
  readonly filters?: Readonly<Record<string, FilterSpec>>;
  readonly finish?: Readonly<Record<string, FilterSpec>>;
}
