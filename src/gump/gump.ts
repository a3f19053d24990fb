import { DefinitionError } from '../core/errors.ts';
import { entryOf } from '../core/names.ts';
import { type Fields, isRecord } from '../core/values.ts';
import { filters } from '../filters/catalogue.ts';
import { languages } from '../messages/languages.ts';
import type { LabelMap, MessageMap } from '../messages/overrides.ts';
import type { Removal } from '../pipeline/removals.ts';
import type { Run, RunOptions } from '../pipeline/run.ts';
import type { Ended, Runner } from '../pipeline/runner.ts';
import { sharedRegistry } from '../plan/registry.ts';
import { ruleNames } from '../validators/catalogue.ts';
import { checkGumpOptions, type FilterSet, type GumpOptions, type Job, type RuleSet, runnerFor } from './engine.ts';
import { INSTANCE, methodsOf } from './extensions.ts';
import { column, type GumpFields, withValues } from './fields.ts';
import { GumpGlobals } from './globals.ts';
import { type GumpError, htmlList, htmlText, recordsOf, textByField, type Words } from './last-run.ts';
import { addPhpNames } from './php-names.ts';

const NOTHING = Object.freeze({});

/** The API of PHP's GUMP. An instance remembers its last run, so concurrent requests each need their own. */
export class Gump extends GumpGlobals {
  readonly #lang: string;
  readonly #options: GumpOptions;
  #rules: RuleSet = NOTHING;
  #filters: FilterSet = NOTHING;
  #fields: GumpFields = NOTHING;
  #labels: LabelMap = NOTHING;
  #messages: MessageMap = NOTHING;
  #last: Run | undefined;
  #lastCleaning: Run | undefined;

  constructor(lang = 'en', options: GumpOptions = NOTHING) {
    super();
    if (options !== NOTHING) checkGumpOptions(options);
    this.#lang = lang === 'en' ? lang : languages.check(lang);
    this.#options = options;
  }

  /** `true`, or the errors as HTML. Both are truthy, so compare with `=== true`. Judges the data as it is. */
  static isValid(
    data: unknown,
    rules: RuleSet,
    messages: MessageMap = NOTHING,
    options?: GumpOptions,
  ): true | string[] {
    const gump = create(this, options);
    return gump.validate(data, given(rules)) === true || gump.setFieldsErrorMessages(messages).getReadableErrors();
  }

  static async isValidAsync(
    data: unknown,
    rules: RuleSet,
    messages: MessageMap = NOTHING,
    options?: GumpOptions,
  ): Promise<true | string[]> {
    const gump = create(this, options);
    return (
      (await gump.validateAsync(data, given(rules))) === true ||
      gump.setFieldsErrorMessages(messages).getReadableErrors()
    );
  }

  static passes(data: unknown, rules: RuleSet): boolean {
    return create(this).validate(data, given(rules)) === true;
  }

  static filterInput(data: unknown, filters: FilterSet): Fields {
    return create(this).filter(data, filters);
  }

  /** A copy with `sanitize_string` applied to all text. */
  static xssClean(data: unknown): Fields {
    return new Gump().filter(data, { '**': 'sanitize_string' });
  }

  static hasValidator(name: string): boolean {
    return (
      sharedRegistry.validators.has(name) ||
      ruleNames.has(name) ||
      methodsOf(create(this), Gump.prototype).validators.has(name)
    );
  }

  static hasFilter(name: string): boolean {
    return (
      sharedRegistry.filters.has(name) ||
      entryOf(filters, name) !== undefined ||
      methodsOf(create(this), Gump.prototype).filters.has(name)
    );
  }

  validationRules(): RuleSet;
  validationRules(rules: RuleSet): this;
  validationRules(rules?: RuleSet): RuleSet | this {
    this.#rules = rules ?? this.#rules;
    return rules === undefined ? this.#rules : this;
  }

  filterRules(): FilterSet;
  filterRules(filters: FilterSet): this;
  filterRules(filters?: FilterSet): FilterSet | this {
    this.#filters = filters ?? this.#filters;
    return filters === undefined ? this.#filters : this;
  }

  setFieldsErrorMessages(): MessageMap;
  setFieldsErrorMessages(messages: MessageMap): this;
  setFieldsErrorMessages(messages?: MessageMap): MessageMap | this {
    this.#messages = messages ?? this.#messages;
    return messages === undefined ? this.#messages : this;
  }

  setFieldLabels(): LabelMap;
  setFieldLabels(labels: LabelMap): this;
  setFieldLabels(labels?: LabelMap): LabelMap | this {
    this.#labels = { ...this.#labels, ...labels };
    return labels === undefined ? this.#labels : this;
  }

  /** Sets the rules, filters and labels at once. With no argument it gives the fields, after a run each with its `value`. */
  setFields(): GumpFields;
  setFields(fields: GumpFields): this;
  setFields(fields?: GumpFields): GumpFields | this {
    if (fields === undefined) return this.#last ? withValues(this.#fields, this.#last) : this.#fields;
    this.#fields = fields;
    return this.validationRules(column(fields, 'rule'))
      .filterRules(column(fields, 'filter'))
      .setFieldLabels(column(fields, 'label'));
  }

  /** Sanitizes, filters and validates: the cleaned data, or false. With `checkFields`, a key with no rule fails. */
  run(data: unknown, checkFields = false): Fields | false {
    return (
      this.#remember(this.#cleaned(this.#runner(this.#wholeJob(checkFields)).run(data, this.#runOptions()))) ?? false
    );
  }

  async runAsync(data: unknown, checkFields = false): Promise<Fields | false> {
    const ended = await this.#runner(this.#wholeJob(checkFields)).runAsync(data, this.#runOptions());
    return this.#remember(this.#cleaned(ended)) ?? false;
  }

  /** Judges the data as it is. */
  validate(data: unknown, rules: RuleSet = this.#rules): true | GumpError[] {
    const ended = this.#runner({ extent: 'judge', rules }).run(data, this.#runOptions());
    return this.#remember(ended) !== undefined || this.errors();
  }

  async validateAsync(data: unknown, rules: RuleSet = this.#rules): Promise<true | GumpError[]> {
    const ended = await this.#runner({ extent: 'judge', rules }).runAsync(data, this.#runOptions());
    return this.#remember(ended) !== undefined || this.errors();
  }

  filter(data: unknown, filters: FilterSet = this.#filters): Fields {
    const runner = this.#runner({ extent: 'filter', rules: NOTHING, filters });
    return this.#cleaned(runner.run(data, this.#runOptions())).data ?? {};
  }

  /** A copy with all text made plain. With a whitelist, of those top-level keys only. */
  sanitize(data: unknown, whitelist?: readonly string[] | null): Fields {
    const isListed = ([key]: [string, unknown]): boolean => Boolean(whitelist?.includes(key));
    const listed = whitelist?.length
      ? Object.fromEntries(Object.entries(this.filter(data, NOTHING)).filter(isListed))
      : data;
    const runner = this.#runner({ extent: 'filter', rules: NOTHING, sanitize: true });
    return this.#cleaned(runner.run(listed, NOTHING)).data ?? {};
  }

  /** The last run's errors. An empty list is truthy in JavaScript, so test `hasErrors()` and not this. */
  errors(): GumpError[] {
    return recordsOf(this.#last);
  }

  /** Whether the last run failed: what `if ($gump->errors())` asks in PHP. */
  hasErrors(): boolean {
    return this.#last !== undefined && this.#last.issues.length > 0;
  }

  /** What the last `run`, `filter` or `sanitize` took out of the data. */
  removed(): readonly Removal[] {
    return this.#lastCleaning?.removed() ?? [];
  }

  /** Each failed field's message, as plain text. */
  getErrorsArray(): Record<string, string> {
    return textByField(this.#last, this.#words());
  }

  /** The messages as escaped HTML: a list, or one string. */
  getReadableErrors(asString?: false, fieldClass?: string, errorClass?: string): string[];
  getReadableErrors(asString: true, fieldClass?: string, errorClass?: string): string;
  getReadableErrors(asString?: boolean, fieldClass?: string, errorClass?: string): string[] | string;
  getReadableErrors(asString = false, fieldClass?: string, errorClass?: string): string[] | string {
    const list = htmlList(this.#last, this.#words(), fieldClass);
    return asString ? htmlText(list, errorClass) : list;
  }

  override toString(): string {
    return this.getReadableErrors(true);
  }

  #wholeJob(checkFields: boolean): Job {
    return {
      extent: 'all',
      rules: this.#rules,
      filters: this.#filters,
      sanitize: this.#options.sanitize ?? true,
      checkFields,
    };
  }

  #runner(job: Job): Runner {
    return runnerFor(job, this.#options, this.constructor as typeof Gump, () => methodsOf(this, Gump.prototype));
  }

  #runOptions(): RunOptions {
    if (this.#options === NOTHING && this.constructor === Gump) return NOTHING;
    const { services, context } = this.#options;
    return { services: Object.assign({ [INSTANCE]: this }, services), context };
  }

  #remember({ run, data }: Ended): Fields | undefined {
    this.#last = run;
    return data;
  }

  #cleaned(ended: Ended): Ended {
    this.#lastCleaning = ended.run;
    return ended;
  }

  #words(): Words {
    return { lang: this.#lang, labels: this.#labels, messages: this.#messages };
  }

  // PHP's spellings. `addPhpNames` supplies them.
  declare static is_valid: typeof Gump.isValid;
  declare static is_valid_async: typeof Gump.isValidAsync;
  declare static filter_input: typeof Gump.filterInput;
  declare static xss_clean: typeof Gump.xssClean;
  declare static has_validator: typeof Gump.hasValidator;
  declare static has_filter: typeof Gump.hasFilter;
  declare validation_rules: this['validationRules'];
  declare filter_rules: this['filterRules'];
  declare set_fields_error_messages: this['setFieldsErrorMessages'];
  declare set_field_labels: this['setFieldLabels'];
  declare set_fields: this['setFields'];
  declare run_async: this['runAsync'];
  declare validate_async: this['validateAsync'];
  declare has_errors: this['hasErrors'];
  declare get_errors_array: this['getErrorsArray'];
  declare get_readable_errors: this['getReadableErrors'];
}

addPhpNames(Gump);
addPhpNames(Gump.prototype);

/** An instance of the class that a static method was called on, which is none if the method was taken off it. */
function create(owner: unknown, options?: GumpOptions): Gump {
  return typeof owner === 'function' ? new (owner as typeof Gump)('en', options) : new Gump('en', options);
}

/** Rules that failed to load must not let everything pass. */
function given(rules: RuleSet): RuleSet {
  if (isRecord(rules)) return rules;
  throw new DefinitionError('Expected rules: an object of each field with its rules.');
}
