import type { ErrorBag } from '../messages/error-bag.ts';
import type { Removal } from '../pipeline/removals.ts';

/** What a handler is told of a valid post, besides its data. */
export interface Post {
  /** The form's name. */
  readonly form: string;
  /** Its body has been read. */
  readonly request: Request;
  /** What the service's `context` gave. */
  readonly context: unknown;
  readonly removed: readonly Removal[];
  /** The service's second argument, as the runtime passed it. */
  readonly env: unknown;
}

/**
 * Takes a valid post. It may return a Response to send, or throw a ValidationError to turn the post down. Any other
 * value is ignored. Files can be read until the answer has been sent.
 */
export type Handle<Data = Record<string, unknown>> = (data: Data, post: Post) => unknown;

/** The handler of each form. Throws if one is no function, or names no form. */
export function handlersOf(names: readonly string[], given: unknown = {}): Map<string, Handle> {
  if (typeof given === 'function') return new Map(names.map((name) => [name, given as Handle]));
  if (typeof given !== 'object' || given === null) {
    throw new TypeError('"handle" must be a function, or an object of functions by form name.');
  }
  const entries = Object.entries(given).filter(([, handle]) => handle !== undefined);
  for (const [name, handle] of entries) {
    if (!names.includes(name)) throw new TypeError(`"handle" names the form "${name}", which is not served.`);
    if (typeof handle !== 'function') throw new TypeError(`The "handle" of the form "${name}" must be a function.`);
  }
  return new Map(entries);
}

/** The errors of a ValidationError. By name, because a form's module may import another copy of this package. */
export function errorsIn(fault: unknown): ErrorBag | undefined {
  if (!(fault instanceof Error) || fault.name !== 'ValidationError') return undefined;
  const { errors } = fault as { errors?: ErrorBag };
  // Other libraries have errors of this name, with other insides.
  return typeof errors?.byField === 'function' && errors.size > 0 ? errors : undefined;
}
