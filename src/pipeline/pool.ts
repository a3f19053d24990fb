import { DefinitionError, ServiceError } from '../core/errors.ts';
import { andThen, type Eventually } from '../core/promises.ts';
import type { ServiceCall } from '../core/services.ts';
import type { Limits } from '../plan/definition.ts';

/** All the waiting of one run, nested forms included: its limit on concurrency, what it shares and its deadline. */
export class Pool {
  readonly #controller = new AbortController();
  readonly #queue: (() => void)[] = [];
  readonly #shared = new Map<object, unknown>();
  #dequeued = 0;
  #free: number;

  constructor(private readonly limits: Limits) {
    this.#free = limits.concurrency;
  }

  /** Does the run's work, unless it times out or the caller's signal aborts it. Whatever is left is then cancelled. */
  async within<Result>(outer: AbortSignal | undefined, work: () => Promise<Result>): Promise<Result> {
    outer?.throwIfAborted();
    const { promise: stopped, reject } = rejectable();
    const cancel = (): void => reject(outer?.reason);
    const { timeout } = this.limits;
    const timer = setTimeout(() => {
      const cause = new DOMException(`No answer came within ${timeout} ms.`, 'TimeoutError');
      reject(new ServiceError(`The run timed out after ${timeout} ms. "limits.timeout" allows more.`, { cause }));
    }, timeout);
    outer?.addEventListener('abort', cancel);
    try {
      return await Promise.race([work(), stopped]);
    } catch (fault) {
      this.#controller.abort(fault);
      throw fault;
    } finally {
      clearTimeout(timer);
      outer?.removeEventListener('abort', cancel);
    }
  }

  /** Starts a task once fewer than `limits.concurrency` are under way, and never after the run has failed. */
  limited<Result>(task: () => Eventually<Result>): Eventually<Result> {
    if (this.#free === 0) return new Promise<void>((start) => this.#queue.push(start)).then(() => this.#inSlot(task));
    this.#free--;
    return this.#inSlot(task);
  }

  #inSlot<Result>(task: () => Eventually<Result>): Eventually<Result> {
    this.#controller.signal.throwIfAborted();
    const result = task();
    // A task that fails keeps its slot: the run is over, and nothing more should start.
    return andThen(result, (settled) => {
      const next = this.#dequeued < this.#queue.length ? this.#queue[this.#dequeued++] : undefined;
      if (next === undefined) this.#free++;
      else next();
      return settled;
    });
  }

  async ask<Answer>(
    service: string,
    context: unknown,
    call: (call: ServiceCall) => Eventually<Answer>,
  ): Promise<Answer> {
    const { signal } = this.#controller;
    signal.throwIfAborted();
    try {
      return await call({ context, signal });
    } catch (cause) {
      if (cause instanceof DefinitionError) throw cause;
      throw new ServiceError(`The ${service} service failed: ${cause instanceof Error ? cause.message : cause}`, {
        cause,
      });
    }
  }

  /** Something made once for the run and all the forms within it. */
  shared<Value>(key: object, make: () => Value): Value {
    if (!this.#shared.has(key)) this.#shared.set(key, make());
    return this.#shared.get(key) as Value;
  }
}

function rejectable(): { promise: Promise<never>; reject: (reason: unknown) => void } {
  let reject!: (reason: unknown) => void;
  const promise = new Promise<never>((_, rejectPromise) => {
    reject = rejectPromise;
  });
  return { promise, reject };
}
