import { isEmpty, isRecord, member } from '../core/values.ts';
import type { LabelMap } from '../messages/overrides.ts';
import type { Text } from '../messages/texts.ts';
import { type AddOptions, addFilter, addValidator, type GumpFilter, type GumpValidator } from './extensions.ts';
import { setClassLabels, setClassMessages } from './last-run.ts';
import { addPhpNames } from './php-names.ts';

/** The static members of `Gump` that need no instance: its settings, registries, labels and messages. */
// biome-ignore lint/complexity/noStaticOnlyClass: Gump and its subclasses inherit these.
export class GumpGlobals {
  static rulesDelimiter = '|';
  static rulesParametersDelimiter = ',';
  static rulesParametersArraysDelimiter = ';';
  /** Set to false where even an attempt to generate code must not be made. */
  static generate = true;

  // Every run reads these three, so they are spelt out: the aliases of `addPhpNames` are slower.
  static get rules_delimiter(): string {
    return this.rulesDelimiter;
  }

  static set rules_delimiter(delimiter: string) {
    this.rulesDelimiter = delimiter;
  }

  static get rules_parameters_delimiter(): string {
    return this.rulesParametersDelimiter;
  }

  static set rules_parameters_delimiter(delimiter: string) {
    this.rulesParametersDelimiter = delimiter;
  }

  static get rules_parameters_arrays_delimiter(): string {
    return this.rulesParametersArraysDelimiter;
  }

  static set rules_parameters_arrays_delimiter(delimiter: string) {
    this.rulesParametersArraysDelimiter = delimiter;
  }

  static addValidator(name: string, callback: GumpValidator, options?: AddOptions): void;
  static addValidator(name: string, callback: GumpValidator, message?: Text, options?: AddOptions): void;
  static addValidator(name: string, callback: GumpValidator, third?: Text | AddOptions, options?: AddOptions): void {
    const isOptions = isRecord(third) && Object.keys(third).every((key) => key === 'replace');
    if (isOptions) addValidator(name, callback, undefined, third as AddOptions);
    else addValidator(name, callback, (third ?? undefined) as Text | undefined, options ?? {});
  }

  static addFilter(name: string, callback: GumpFilter, options: AddOptions = {}): void {
    addFilter(name, callback, options);
  }

  static setFieldName(field: string, label: Text): void {
    setClassLabels({ [field]: label });
  }

  static setFieldNames(labels: LabelMap): void {
    setClassLabels(labels);
  }

  static setErrorMessage(rule: string, message: Text): void {
    setClassMessages({ [rule]: message });
  }

  static setErrorMessages(messages: Readonly<Record<string, Text>>): void {
    setClassMessages(messages);
  }

  /** A top-level value, or `fallback` if it is absent or null. */
  static field(key: string, data: unknown, fallback: unknown = null): unknown {
    return member(data, key) ?? fallback;
  }

  static isEmpty(value: unknown): boolean {
    return isEmpty(value);
  }

  // PHP's spellings. `addPhpNames` supplies them.
  declare static add_validator: typeof GumpGlobals.addValidator;
  declare static add_filter: typeof GumpGlobals.addFilter;
  declare static set_field_name: typeof GumpGlobals.setFieldName;
  declare static set_field_names: typeof GumpGlobals.setFieldNames;
  declare static set_error_message: typeof GumpGlobals.setErrorMessage;
  declare static set_error_messages: typeof GumpGlobals.setErrorMessages;
  declare static is_empty: typeof GumpGlobals.isEmpty;
}

addPhpNames(GumpGlobals);
