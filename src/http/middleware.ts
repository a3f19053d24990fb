import type { IncomingMessage } from 'node:http';
import { ServiceError } from '../core/errors.ts';
import type { Eventually } from '../core/promises.ts';
import type { Services } from '../core/services.ts';
import { ERROR_FORMATS } from '../messages/error-formats.ts';
import type { Form } from '../pipeline/form.ts';
import type { Removal } from '../pipeline/removals.ts';
import type { RunOptions } from '../pipeline/run.ts';
import { planOf } from '../plan/plan.ts';
import type { DeepPartial } from '../schema/infer/partial.ts';
import { type Answer, HUNG_UP, invalidAnswer, problemAnswer, problemOf } from './answers.ts';
import { type HeldIntake, type Intake, intakesFor, type Outgoing } from './intake.ts';
import type { ServerLimits } from './limits.ts';
import { answerEarly } from './linger.ts';
import { chooseLanguage, queryOf } from './negotiate.ts';

type FromRequest<Request, Value> = Value | ((request: Request) => Eventually<Value | undefined>);

/** The run options, each a constant or a function of the request, and the limits on the body. */
export interface MiddlewareOptions<Request = unknown, Partly extends boolean = boolean> {
  /** By default `?lang=`, then Accept-Language, then the form's own. */
  readonly lang?: FromRequest<Request, string>;
  readonly on?: FromRequest<Request, string>;
  readonly partial?: FromRequest<Request, Partly>;
  readonly services?: FromRequest<Request, Services>;
  readonly context?: FromRequest<Request, object | string | number>;
  /** For a body that no parser has read before. */
  readonly limits?: Partial<ServerLimits>;
  /** Keeps large files on disk, not in memory. They can then be read only until the answer has been sent. */
  readonly spool?: boolean;
  /** Hears of the fault behind each 503. `console.error` by default. */
  readonly onError?: (fault: unknown) => void;
}

/** What the handler gets: a run that may be partial promises no field. */
export type Handed<Data, Partly extends boolean> = true extends Partly ? DeepPartial<Data> : Data;

/** What the middleware needs of a framework's request. */
export interface Exchange {
  readonly url: string;
  readonly acceptLanguage: string | undefined;
  /** The Node request, if there is one. */
  readonly incoming: IncomingMessage | undefined;
  read(intake: Intake, depth: number): Promise<unknown>;
  /** Aborts when the client hangs up. */
  signal(): AbortSignal;
}

/** The data for the handler, with what to release after its answer, or else the answer to send in its place. */
export type Verdict =
  | { readonly data: unknown; readonly held: HeldIntake | undefined; readonly answer?: undefined }
  | { readonly answer: Answer };

export function hangUpSignal(response: Outgoing): AbortSignal {
  const controller = new AbortController();
  if (response.destroyed) controller.abort();
  else response.once('close', () => response.writableEnded || controller.abort());
  return controller.signal;
}

const removals = new WeakMap<object, readonly Removal[]>();

/**
 * What cleaning took out of the post that a handler has been given, as `result.removed` lists it.
 * Pass Express's `req`, Fastify's `request` or Hono's `c`. Throws a TypeError if no form has let that request through.
 */
export function removedFrom(request: object): readonly Removal[] {
  const removed = removals.get(request);
  if (removed !== undefined) return removed;
  throw new TypeError(
    "removedFrom takes Express's req, Fastify's request or Hono's c, after a form's middleware has let it through.",
  );
}

async function runOptionsFor<Request>(request: Request, options: MiddlewareOptions<Request>): Promise<RunOptions> {
  const resolved: Record<string, unknown> = {};
  for (const name of ['lang', 'on', 'partial', 'services', 'context'] as const) {
    const option = options[name];
    resolved[name] = typeof option === 'function' ? await option(request) : option;
  }
  return resolved;
}

/** What the three frameworks' middleware share. A fault that is not the client's or a service's is thrown. */
export function createJudge<Request extends object>(
  form: Form<unknown>,
  options: MiddlewareOptions<Request>,
): (request: Request, exchange: Exchange) => Promise<Verdict> {
  const plan = planOf(form);
  const { limits, spool = false, onError = console.error } = options;
  const newIntake = intakesFor(plan, { limits, spool, onError });
  const holds = spool || limits?.memoryBytes !== undefined;

  async function judge(request: Request, exchange: Exchange, intake: HeldIntake): Promise<Verdict> {
    const signal = plan.mayWait ? exchange.signal() : undefined;
    try {
      const input = await exchange.read(intake, plan.settings.limits.depth);
      const given = await runOptionsFor(request, options);
      const query = queryOf(exchange.url);
      const lang = chooseLanguage(given.lang ?? query?.get('lang'), exchange.acceptLanguage, plan.settings.lang);
      const run = { ...given, lang, signal };
      const result = plan.mayWait ? await form.runAsync(input, run) : form.run(input, run);
      if (result.ok) {
        removals.set(request, result.removed);
        return { data: result.data, held: holds ? intake : undefined };
      }
      // The query is the application's, so a word that means nothing here is no mistake.
      const format = ERROR_FORMATS.find((each) => each === query?.get('errors')) ?? 'fields';
      return { answer: invalidAnswer(plan, result, lang, format) };
    } catch (fault) {
      const problem = signal?.aborted && fault === signal.reason ? HUNG_UP : problemOf(fault);
      if (problem === undefined) throw fault;
      if (fault instanceof ServiceError) onError(fault);
      return { answer: answerEarly(exchange.incoming, problemAnswer(problem)) };
    }
  }

  return async (request, exchange) => {
    const intake = newIntake();
    let verdict: Verdict | undefined;
    try {
      verdict = await judge(request, exchange, intake);
      return verdict;
    } finally {
      if (verdict === undefined || verdict.answer !== undefined) await intake.release();
    }
  };
}
