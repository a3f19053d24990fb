import { DefinitionError } from '../core/errors.ts';
import type { FieldContext } from '../core/scope.ts';
import type { Fields } from '../core/values.ts';
import { isText } from '../messages/overrides.ts';
import type { Text } from '../messages/texts.ts';
import type { Answer } from '../plan/definition.ts';
import {
  type AnyFilter,
  type AnyValidator,
  customFilter,
  customValidator,
  isAsyncFunction,
  type Registry,
  registryOf,
  sharedRegistry,
} from '../plan/registry.ts';
import { GUMP_FILTERS, GUMP_VALIDATORS } from './own-names.ts';

/** GUMP's callback. Given a list, it is called for each member. Only `true` passes. */
export type GumpValidator = (field: string, input: Fields, params: readonly unknown[], value: unknown) => Answer;

/** GUMP's callback, called for each scalar in a field. A method's type, so that `(value: string) => …` is accepted. */
export type GumpFilter = { filter(value: unknown, params: readonly unknown[]): unknown }['filter'];

export interface AddOptions {
  /** Take over a name that is already in use. */
  readonly replace?: boolean;
}

/** Where a run keeps the instance that a subclass's methods are called on, so that one plan serves all instances. */
export const INSTANCE: unique symbol = Symbol('instance');

const instanceIn = ({ services }: FieldContext): Fields => (services as { [INSTANCE]: Fields })[INSTANCE];

function gumpValidator(
  callbackIn: (context: FieldContext) => GumpValidator,
  waits: boolean,
  message?: Text,
): AnyValidator {
  const test = (value: unknown, params: readonly unknown[], context: FieldContext): Answer =>
    callbackIn(context).call(instanceIn(context), context.field, context.values, params, value);
  return customValidator({ test, message }, 'value', waits);
}

function gumpFilter(callbackIn: (context: FieldContext) => GumpFilter, waits: boolean): AnyFilter {
  return customFilter(
    (value, params, context) => callbackIn(context).call(instanceIn(context), value, params),
    'value',
    waits,
  );
}

function register<Record>(
  table: Map<string, Record>,
  own: ReadonlySet<string>,
  name: string,
  callback: unknown,
  { replace }: AddOptions,
  record: Record,
): void {
  if (typeof name !== 'string' || name === '' || typeof callback !== 'function')
    throw new DefinitionError('Expected a name and a function.');
  if (replace !== true && (own.has(name) || table.has(name))) {
    throw new DefinitionError('this name is taken. Choose another, or pass { replace: true }.', { rule: name });
  }
  table.set(name, record);
  sharedRegistry.version++;
}

export function addValidator(
  name: string,
  callback: GumpValidator,
  message: Text | undefined,
  options: AddOptions,
): void {
  if (message !== undefined && !isText(message))
    throw new DefinitionError('a message must be a text, or texts by language.', { rule: name });
  const record = gumpValidator(() => callback, isAsyncFunction(callback), message);
  register(sharedRegistry.validators, GUMP_VALIDATORS, name, callback, options, record);
}

export function addFilter(name: string, callback: GumpFilter, options: AddOptions): void {
  register(
    sharedRegistry.filters,
    GUMP_FILTERS,
    name,
    callback,
    options,
    gumpFilter(() => callback, isAsyncFunction(callback)),
  );
}

/** The `validate_x` and `filter_x` methods that an instance has and `base` does not. */
export function methodsOf(instance: object, base: object): Registry {
  const registry = registryOf();
  for (let holder = instance; holder !== base && holder !== null; holder = Object.getPrototypeOf(holder)) {
    for (const method of Object.getOwnPropertyNames(holder)) {
      const [, kind, name = ''] = /^(validate|filter)_(.+)$/.exec(method) ?? [];
      const callback = kind === undefined || method in base ? undefined : (instance as Fields)[method];
      if (typeof callback !== 'function') continue;
      const callbackIn = (context: FieldContext): never => instanceIn(context)[method] as never;
      if (kind === 'filter') registry.filters.set(name, gumpFilter(callbackIn, isAsyncFunction(callback)));
      else registry.validators.set(name, gumpValidator(callbackIn, isAsyncFunction(callback)));
    }
  }
  return registry;
}
