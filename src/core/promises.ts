export type Eventually<Value> = Value | Promise<Value>;

export function isThenable(value: unknown): value is Promise<unknown> {
  return typeof value === 'object' && value !== null && typeof (value as Promise<unknown>).then === 'function';
}

/** Goes on at once with a value that is ready, so that work which never waits makes no promise. */
export function andThen<Value, Next>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Next>,
): Eventually<Next> {
  return isThenable(value) ? (Promise.resolve(value).then(next) as Promise<Next>) : next(value);
}

/** Lets go of a promise that nobody will wait for, without its rejection ending the process. */
export function abandon(promise: Promise<unknown>): void {
  promise.then(undefined, () => undefined);
}
