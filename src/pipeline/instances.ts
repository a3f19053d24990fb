// Cleaning works on plain copies, and a user's function may want to ask `value instanceof Money`.

import { type Fields, isContainer, isRecord, keysOf, member } from '../core/values.ts';
import { isFile } from '../uploads/recognize.ts';

/** The instance that each plain copy was made of. */
const originals = new WeakMap<object, Fields>();

/** Whether a class made it, which no client can. Parsers and other realms give plain objects odd prototypes too. */
function isInstance(value: Fields): boolean {
  const prototype = Object.getPrototypeOf(value);
  const maker = member(prototype, 'constructor');
  return typeof maker === 'function' && Object.getPrototypeOf(prototype) !== null && !isFile(value);
}

/** The instance of a user's class that a value is, or is a copy of. */
export function instanceBehind(value: unknown): Fields | undefined {
  if (!isRecord(value)) return undefined;
  return value.constructor !== Object && isInstance(value) ? value : originals.get(value);
}

/** Notes that `copy` was made of `source`. */
export function noteCopy(copy: object, source: Fields): void {
  const instance = instanceBehind(source);
  if (instance !== undefined) originals.set(copy, instance);
}

function isUnchanged(copy: unknown, original: unknown): boolean {
  if (!isContainer(copy) || !isContainer(original)) return Object.is(copy, original);
  const keys = keysOf(copy);
  return (
    keys.length === keysOf(original).length &&
    keys.every((key) => isUnchanged(member(copy, key), member(original, key)))
  );
}

/** The instance itself if cleaning left it as it was, since no copy has its private fields. Otherwise one of its class. */
export function asInstance(cleaned: unknown, instance: Fields): unknown {
  if (!isRecord(cleaned)) return cleaned;
  if (isUnchanged(cleaned, instance)) return instance;
  return Object.create(Object.getPrototypeOf(instance), Object.getOwnPropertyDescriptors(cleaned));
}
