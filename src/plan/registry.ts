import { DefinitionError } from '../core/errors.ts';
import type { Filter } from '../core/filter.ts';
import { listOf, literal } from '../core/params.ts';
import { andThen } from '../core/promises.ts';
import type { Accepts, Validator, Verdict } from '../core/rule.ts';
import { contextOf, withScope } from '../core/scope.ts';
import type { Text } from '../messages/texts.ts';
import type { Custom, CustomFilter, CustomValidator } from './definition.ts';
import { CUSTOM_VALIDATOR, checkOptions } from './settings.ts';

/** A rule's record, with what only a user's own rule has. */
export interface AnyValidator extends Validator {
  /** It is the user's code: it may read any field, and may return a promise without warning. */
  readonly opaque?: boolean;
  /** It is another library's schema, whose output takes the field's place. */
  readonly isSchema?: boolean;
  readonly usualMessage?: Text;
  readonly paramNames?: readonly string[];
}

export interface AnyFilter extends Filter {
  readonly opaque?: boolean;
}

/** Rules and filters beyond the catalogue, by name. */
export interface Registry {
  readonly validators: Map<string, AnyValidator>;
  readonly filters: Map<string, AnyFilter>;
}

/** What `Gump.addValidator` and `Gump.addFilter` fill, and every form sees. Each change raises its version. */
export const sharedRegistry: Registry & { version: number } = { validators: new Map(), filters: new Map(), version: 0 };

const params = { params: listOf(literal, 0) };

function toVerdict(answer: unknown): Verdict {
  return answer === true || (typeof answer === 'string' && answer !== '' && { text: answer });
}

export const isAsyncFunction = (candidate: unknown): boolean =>
  Object.prototype.toString.call(candidate) === '[object AsyncFunction]';

/** The record of a user's rule. `waits` is known in advance only of an `async` function. */
export function customValidator(
  custom: CustomValidator,
  accepts: Accepts = 'whole',
  waits = isAsyncFunction(custom.test),
): AnyValidator {
  return {
    summary: '',
    params,
    accepts,
    opaque: true,
    implicit: custom.implicit,
    waits: waits || undefined,
    usualMessage: custom.message,
    paramNames: custom.params,
    test: (parsed) =>
      withScope((value, scope) => andThen(custom.test(value, parsed.params as unknown[], contextOf(scope)), toVerdict)),
  };
}

/** The record of a user's filter. What it returns is trusted, markup included. */
export function customFilter(
  custom: CustomFilter,
  accepts: Accepts = 'whole',
  waits = isAsyncFunction(custom),
): AnyFilter {
  return {
    summary: '',
    params,
    accepts,
    opaque: true,
    gives: 'any',
    markup: 'adds',
    waits,
    apply: (parsed) => withScope((value, scope) => custom(value, parsed.params as unknown[], contextOf(scope))),
  };
}

/** The registry of a definition's `custom`. */
export function registryOf({ validators = {}, filters = {} }: Custom = {}): Registry {
  const registry: Registry = { validators: new Map(), filters: new Map() };
  for (const [rule, custom] of Object.entries(validators)) {
    checkOptions(custom, CUSTOM_VALIDATOR, `The custom rule "${rule}"`);
    if (typeof custom.test !== 'function')
      throw new DefinitionError('a custom rule needs a function "test".', { rule });
    registry.validators.set(rule, customValidator(custom));
  }
  for (const [rule, custom] of Object.entries(filters)) {
    if (typeof custom !== 'function') throw new DefinitionError('a custom filter must be a function.', { rule });
    registry.filters.set(rule, customFilter(custom));
  }
  return registry;
}
