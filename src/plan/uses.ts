import type { StandardSchemaV1 } from '@standard-schema/spec';
import { blaming, DefinitionError, ParamError, withHint } from '../core/errors.ts';
import { type Params, type Parsed, readParams } from '../core/params.ts';
import type { Pattern } from '../core/paths.ts';
import { isRecord } from '../core/values.ts';
import { type Dialect, FieldParam, type Meaning, type Written } from '../dialects/dialect.ts';
import type { RuleFunction, RuleOptions } from './definition.ts';
import { compiledRef, type FormChoice } from './forms.ts';
import { type Lexicon, refuseLeftOut } from './lexicon.ts';
import type { LocalNames } from './names.ts';
import { Compiled } from './plan.ts';
import { type AnyFilter, type AnyValidator, customFilter, customValidator, isAsyncFunction } from './registry.ts';
import { FORM_IN_PLACE, isStandardSchema, schemaValidator } from './schemas.ts';
import { checkOptions, RULE_OPTIONS } from './settings.ts';
import type { Found, Stage, Vocabulary } from './vocabulary.ts';

/** Where a rule or filter is written. */
export interface Origin {
  readonly field: string;
  readonly pattern: Pattern;
  readonly stage: Stage;
}

interface Common extends Origin {
  readonly written: Written;
  readonly canonical: string;
  readonly meaning?: Meaning;
  /** As the catalogue takes them. */
  readonly params: readonly unknown[];
  /** Undefined when a parameter is another field's value, and so is read in each run. */
  readonly parsed: Parsed<Params> | undefined;
  readonly options: Omit<RuleOptions, 'rule'>;
  /** It was written for a `*` at this depth, and applies only if that member is there. */
  readonly memberDepth?: number;
}

export interface RuleUse extends Common {
  readonly validator: AnyValidator;
  readonly filter?: undefined;
  /** The forms that it hands the value to. */
  readonly choice?: FormChoice;
}

export interface FilterUse extends Common {
  readonly filter: AnyFilter;
  readonly validator?: undefined;
  /** It was written for `**`. */
  readonly textOnly?: boolean;
}

/** One rule or filter as one field uses it. */
export type Use = RuleUse | FilterUse;

export const isFilterUse = (use: Use): use is FilterUse => use.filter !== undefined;
export const isRuleUse = (use: Use): use is RuleUse => use.validator !== undefined;

/** Whether it is a form or a schema, whose output takes the field's place. */
export const decidesValue = (use: Use): boolean =>
  isRuleUse(use) && (use.choice !== undefined || use.validator.isSchema === true);

export const hasConditions = ({ options }: Use): boolean => options.on !== undefined || options.when !== undefined;

/** Whether some run may leave it out. */
export const isConditional = (use: Use): boolean => hasConditions(use) || use.memberDepth !== undefined;

/** validatorjs nests the rules of an object's members, where here a key of an object of rules names a rule. */
export const dottedKeyHint = (field: string, name: string): string =>
  `If "${name}" is a field inside "${field}", do not nest its rules: use a dotted key, as in "${field}.${name}".`;

/** Reads every way of writing rules into a list of uses. */
export class UseReader {
  constructor(
    private readonly lexicon: Lexicon,
    private readonly dialect: Dialect,
    private readonly vocabulary: Vocabulary,
    private readonly names: LocalNames,
  ) {}

  read(spec: unknown, origin: Origin): Use[] {
    if (typeof spec === 'string') return this.#named(this.dialect.grammar.all(spec), origin);
    return Array.isArray(spec) ? spec.flatMap((item) => this.#item(item, origin)) : this.#item(spec, origin);
  }

  #item(item: unknown, origin: Origin): Use[] {
    if (typeof item === 'string') return this.#named([this.dialect.grammar.one(item)], origin);
    if (item instanceof RegExp) return this.#named([{ name: 'regex', params: [item] }], origin);
    if (isStandardSchema(item) && origin.stage === 'rules')
      return [blaming(origin, () => refuseLeftOut(this.lexicon, 'feature', 'forms') ?? this.#schema(item, origin))];
    if (typeof item === 'function')
      return [this.#function(item as RuleFunction, { name: 'custom', params: [] }, origin)];
    if (!isRecord(item)) {
      const got = Array.isArray(item) ? 'a list inside a list' : item === null ? 'null' : typeof item;
      throw new DefinitionError(`expected a string, a RegExp, a function or an object, but got ${got}.`, origin);
    }
    if ('~items' in item) return this.read(item['~items'], origin);
    if (Object.hasOwn(item, 'rule')) return this.#withOptions(item, origin);
    return Object.entries(item).flatMap(([name, value]) => {
      try {
        return this.#keyed(name, value, origin);
      } catch (error) {
        const knowsOthers = this.lexicon.howToAdd('feature', 'dialect') === undefined;
        throw knowsOthers && error instanceof DefinitionError ? this.#explained(error, name, value, origin) : error;
      }
    });
  }

  /** A key that is no rule may be a field, whose rules are nested as another library has them. */
  #explained(error: DefinitionError, name: string, value: unknown, { stage, field }: Origin): DefinitionError {
    return stage === 'rules' && this.#looksLikeRules(value) ? withHint(error, dottedKeyHint(field, name)) : error;
  }

  /** Whether something is more likely rules, perhaps misspelt, than a rule's parameters. */
  #looksLikeRules(spec: unknown): boolean {
    if (typeof spec === 'string') return this.vocabulary.resembles(spec);
    return Array.isArray(spec) ? this.#looksLikeRules(spec[0]) : isRecord(spec) || typeof spec === 'function';
  }

  /** A list that makes no sense as rules may be a name and its parameters, as OriginPHP writes `['date', 'Y-m-d']`. */
  #rulesOrCall(spec: unknown, origin: Origin): Use[] {
    try {
      return this.read(spec, origin);
    } catch (error) {
      if (!(error instanceof DefinitionError && Array.isArray(spec))) throw error;
      const words = this.lexicon.howToAdd('feature', 'dialect');
      if (words !== undefined) throw withHint(error, `If the list is a name and its parameters: ${words}`);
      return this.#asCall(error, spec, origin);
    }
  }

  #asCall(error: DefinitionError, [name, ...params]: readonly unknown[], origin: Origin): Use[] {
    if (typeof name !== 'string' || !/^\w+$/.test(name)) throw error;
    const failsAlone = error.rule === name;
    if (!failsAlone && params.some((each) => !Array.isArray(each) && this.#looksLikeRules(each))) throw error;
    return this.#named([{ name, params: params.flat() }], origin);
  }

  #withOptions(item: unknown, origin: Origin): Use[] {
    checkOptions(item, RULE_OPTIONS, 'a rule', origin.field);
    const { rule, ...options } = item as RuleOptions;
    return this.#rulesOrCall(rule, origin).map((use) => {
      const [outer, inner] = [options, use.options];
      if ((outer.when && inner.when) || (outer.on && inner.on)) {
        throw new DefinitionError('"on" or "when" is given twice for one rule. Combine the two.', origin);
      }
      return { ...use, options: { ...outer, ...inner } };
    });
  }

  #keyed(name: string, value: unknown, origin: Origin): Use[] {
    const { grammar } = this.dialect;
    if (typeof value === 'function' && !this.vocabulary.takesFunction(name))
      return [this.#function(value as RuleFunction, grammar.one(name), origin)];
    const params = Array.isArray(value)
      ? [...value]
      : ((typeof value === 'string' ? grammar.keyed?.(name, value) : undefined) ?? [value]);
    return this.#named([{ name, params }], origin);
  }

  #function(run: RuleFunction, written: Written, origin: Origin): Use {
    const call = (value: unknown, _: unknown, context: Parameters<RuleFunction>[1]) => run(value, context);
    const waits = isAsyncFunction(run);
    const record =
      origin.stage === 'rules'
        ? { validator: customValidator({ test: call }, 'whole', waits) }
        : { filter: customFilter(call, 'whole', waits) };
    return this.#use({ canonical: written.name, ...record }, written, origin);
  }

  #schema(schema: StandardSchemaV1, origin: Origin): Use {
    const plan = Compiled.planBehind(schema);
    if (plan === undefined)
      return this.#use(
        { canonical: 'schema', validator: schemaValidator(schema) },
        { name: 'schema', params: [] },
        origin,
      );
    const use = this.#use({ canonical: 'form', validator: FORM_IN_PLACE }, { name: 'form', params: [] }, origin);
    return { ...(use as RuleUse), choice: { key: undefined, forms: new Map([['', compiledRef(plan)]]) } };
  }

  #named(rules: readonly Written[], origin: Origin): Use[] {
    const uses: Use[] = [];
    for (const written of rules) {
      if (written.name === '') continue;
      blaming({ field: origin.field, rule: written.name }, () => {
        const alias = this.names.alias(written.name);
        if (alias === undefined)
          uses.push(this.#use(this.vocabulary.find(written, origin.stage, origin.field), written, origin));
        else if (written.params.every((each) => each === true)) uses.push(...alias(origin));
        else throw new ParamError('an alias takes no parameters.');
      });
    }
    return uses;
  }

  #choice(forms: NonNullable<AnyValidator['forms']>, parsed: Use['parsed'], { field }: Origin): FormChoice {
    if (parsed === undefined) throw new ParamError('its parameters cannot be taken from a field.');
    if (field === '') throw new ParamError('a form cannot stand for the whole of another. Give it a field.');
    const { key, names } = forms(parsed);
    return { key, forms: new Map(names.map((name) => [name, this.names.form(name)])) };
  }

  #use({ canonical, meaning, validator, filter }: Found, { name, params: given }: Written, origin: Origin): Use {
    const { params: declared, opaque } = validator ?? filter;
    // `{ required: true }` has no parameter, while `{ default: true }` has one.
    const isBare =
      given.length === 1 && given[0] === true && !opaque && Object.values(declared ?? {})[0]?.arity !== 'one';
    const written = { name, params: isBare ? [] : given };
    const params = meaning?.params?.(written.params) ?? written.params;
    const parsed = params.some((each) => each instanceof FieldParam) ? undefined : readParams(declared, params);
    const choice = validator?.forms && this.#choice(validator.forms, parsed, origin);
    const service = parsed && validator?.needs?.(parsed);
    if (service) refuseLeftOut(this.lexicon, 'feature', service);
    // Written out, because one shape for all uses makes defining a form much quicker than spreading does.
    const { field, pattern, stage } = origin;
    return {
      field,
      pattern,
      stage,
      canonical,
      meaning,
      validator,
      filter,
      written,
      params,
      parsed,
      choice,
      options: {},
    } as Use;
  }
}
