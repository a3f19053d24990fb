import { blaming, DefinitionError } from '../core/errors.ts';
import { entryOf, suggestion } from '../core/names.ts';
import type { Services } from '../core/services.ts';
import { hasContent, isRecord } from '../core/values.ts';
import type { Dialect, Habits } from '../dialects/dialect.ts';
import { isText } from '../messages/overrides.ts';
import type { CustomValidator, FormDefinition, InputOptions, Limits, RuleOptions } from './definition.ts';
import { type Lexicon, refuseLeftOut } from './lexicon.ts';

/** A definition's options, checked and with their defaults. */
export interface Settings {
  readonly dialect: Dialect;
  readonly sanitize: boolean | 'reject' | 'verbatim';
  readonly unknown: 'strip' | 'keep' | 'reject';
  /** Input is read as PHP would read it, with no allowance for what a browser cannot say. */
  readonly faithful: boolean;
  readonly strict: boolean;
  readonly cast: boolean;
  readonly bail: boolean;
  readonly lang: string;
  readonly timeZone: string;
  readonly services: Services;
  readonly limits: Limits;
  /** The input is a list, as for `form.list()`, and not an object. */
  readonly takesList: boolean;
}

/** Settings that only the package's own front ends can make. */
export interface Adjustments {
  readonly habits?: Partial<Habits>;
  readonly takesList?: boolean;
}

/** The options that a build may leave out. */
const OPTIONAL = ['forms', 'aliases', 'checks', 'faithful', 'delimiters'] as const;

const DEFAULT_LIMITS: Limits = { depth: 64, errors: 1000, htmlDepth: 256, concurrency: 16, timeout: 10_000 };

/** What an option must be, in words, and the test for it. */
type Expectation = readonly [string, (value: unknown) => boolean];
type Expectations<Options> = Readonly<Record<keyof Options, Expectation>>;

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isString = (value: unknown): boolean => typeof value === 'string';
const oneOrMany = (test: (value: unknown) => boolean) => (value: unknown) => [value].flat().every(test);

const among = (...values: unknown[]): Expectation => [
  values.map((each) => JSON.stringify(each)).join(' or '),
  (value) => values.includes(value),
];
const upTo = (most: number): Expectation => [
  `a whole number from 1 to ${most}`,
  (value) => Number.isInteger(value) && (value as number) >= 1 && (value as number) <= most,
];
const OBJECT: Expectation = ['an object', isRecord];
const STRING: Expectation = ['text', isString];
const TEXT: Expectation = ['a text, or texts by language', isText];
const BOOLEAN = among(true, false);
const FUNCTION: Expectation = ['a function', isFunction];

const DEFINITION: Expectations<FormDefinition & { $schema: string }> = {
  $schema: STRING,
  rules: OBJECT,
  filters: OBJECT,
  finish: OBJECT,
  prefix: STRING,
  labels: OBJECT,
  messages: OBJECT,
  custom: OBJECT,
  forms: OBJECT,
  aliases: OBJECT,
  checks: ['a function or a list of them', oneOrMany(isFunction)],
  dialect: STRING,
  delimiters: OBJECT,
  faithful: BOOLEAN,
  sanitize: among(true, false, 'reject', 'verbatim'),
  unknown: among('strip', 'keep', 'reject'),
  shapes: among('strict', 'loose'),
  cast: BOOLEAN,
  bail: BOOLEAN,
  lang: STRING,
  timeZone: STRING,
  services: OBJECT,
  limits: OBJECT,
  generate: BOOLEAN,
  title: TEXT,
  description: TEXT,
  inputs: OBJECT,
  redirect: [
    'a path or an http(s) URL, with no spaces',
    (value) => isString(value) && /^(?:https?:\/\/|(?![a-z][a-z\d+.-]*:))[^\0- \x7f]+$/i.test(value as string),
  ],
};

/** Data is walked by recursion, so its depth must stay well within the stack. A timer's delay is 31 bits. */
const LIMITS: Expectations<Limits> = {
  depth: upTo(1000),
  errors: upTo(2 ** 31 - 1),
  htmlDepth: upTo(2 ** 31 - 1),
  concurrency: upTo(2 ** 31 - 1),
  timeout: upTo(2 ** 31 - 1),
};

const SERVICES: Expectations<Services> = {
  lookup: FUNCTION,
  dns: FUNCTION,
  tokens: OBJECT,
  captcha: FUNCTION,
  currentPassword: FUNCTION,
  now: FUNCTION,
};

const INPUT: Expectations<InputOptions> = { type: STRING, hint: TEXT, choices: OBJECT, attributes: OBJECT };

export const CUSTOM_VALIDATOR: Expectations<CustomValidator> = {
  test: FUNCTION,
  message: TEXT,
  params: ['a list of names', (value) => Array.isArray(value) && value.every(isString)],
  implicit: BOOLEAN,
};

export const RULE_OPTIONS: Expectations<RuleOptions> = {
  rule: ['a rule', () => true],
  name: STRING,
  message: TEXT,
  on: ['a scenario or a list of them', oneOrMany(isString)],
  when: FUNCTION,
  stopOnFail: BOOLEAN,
  allowEmpty: BOOLEAN,
};

/** Throws for a key that is not expected or a value of the wrong kind, since a definition may come from a file. */
export function checkOptions(
  options: unknown,
  expected: Readonly<Record<string, Expectation>>,
  what: string,
  field?: string,
): void {
  if (!isRecord(options)) throw new DefinitionError(`${what} must be an object.`, { field });
  for (const [name, value] of Object.entries(options)) {
    const expectation = entryOf(expected, name);
    if (expectation === undefined) {
      throw new DefinitionError(`${what} has no option "${name}".${suggestion(name, Object.keys(expected))}`, {
        field,
      });
    }
    const [words, test] = expectation;
    if (value !== undefined && !test(value))
      throw new DefinitionError(`${what} needs "${name}" to be ${words}.`, { field });
  }
}

function dialectOf({ dialect: name = 'gump', delimiters }: FormDefinition, { dialects, howToAdd }: Lexicon): Dialect {
  const dialect = entryOf(dialects, name);
  if (dialect === undefined) {
    const problem = `There is no dialect "${name}".${suggestion(name, Object.keys(dialects))}`;
    throw new DefinitionError(howToAdd('feature', 'dialect') ?? problem);
  }
  if (typeof dialect === 'function') return dialect(delimiters);
  if (delimiters === undefined) return dialect;
  throw new DefinitionError(`The dialect "${name}" has fixed delimiters. Only gump and gump1 take others.`);
}

export function checkDefinition(definition: unknown): void {
  checkOptions(definition, DEFINITION, 'A definition');
}

export function settingsOf(
  definition: FormDefinition,
  lexicon: Lexicon,
  { habits, takesList = false }: Adjustments,
): Settings {
  checkDefinition(definition);
  if (definition.rules === undefined)
    throw new DefinitionError('A definition needs "rules": each field with its rules.');
  const { limits = {}, services = {}, custom = {}, delimiters, inputs = {} } = definition;
  checkOptions(limits, LIMITS, '"limits"');
  checkOptions(custom, { validators: OBJECT, filters: OBJECT }, '"custom"');
  checkOptions(delimiters ?? {}, { rules: STRING, parameters: STRING, arrays: STRING }, '"delimiters"');
  // Custom rules may bring services of their own, so only the known ones are checked.
  checkOptions(
    Object.fromEntries(Object.entries(services).filter(([name]) => Object.hasOwn(SERVICES, name))),
    SERVICES,
    '"services"',
  );
  for (const [field, input] of Object.entries(inputs)) checkOptions(input, INPUT, 'an input', field);

  const { timeZone = 'UTC', faithful = false, lang } = definition;
  blaming({}, () => {
    for (const option of OPTIONAL)
      if (definition[option] && hasContent(definition[option])) refuseLeftOut(lexicon, 'feature', option);
    if (lang !== undefined) refuseLeftOut(lexicon, 'language', lang);
  });
  if (timeZone !== 'UTC' && !lexicon.isTimeZone(timeZone))
    throw new DefinitionError('A definition needs "timeZone" to be the name of a time zone, such as Europe/Paris.');

  const dialect = dialectOf(definition, lexicon);
  return {
    dialect: habits ? { ...dialect, habits: { ...dialect.habits, ...habits } } : dialect,
    sanitize: definition.sanitize ?? !faithful,
    unknown: definition.unknown ?? 'strip',
    strict: definition.shapes === undefined ? !faithful : definition.shapes === 'strict',
    cast: definition.cast ?? !faithful,
    bail: definition.bail ?? dialect.habits.bail,
    lang: lang === undefined ? 'en' : lexicon.languages.check(lang),
    timeZone,
    takesList,
    faithful,
    services: { ...services },
    limits: {
      ...DEFAULT_LIMITS,
      ...Object.fromEntries(Object.entries(limits).filter(([, value]) => value !== undefined)),
    },
  };
}
