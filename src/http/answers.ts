import { ServiceError } from '../core/errors.ts';
import type { ErrorBag } from '../messages/error-bag.ts';
import { type ErrorFormat, formatErrors } from '../messages/error-formats.ts';
import { pageTexts } from '../messages/page-texts.ts';
import type { Removal } from '../pipeline/removals.ts';
import type { Plan } from '../plan/plan.ts';
import { BodyError, BusyError, CompressedBodyError } from './errors.ts';

export type HeaderFields = Readonly<Record<string, string>>;

/** A response that belongs to no framework yet. */
export interface Answer {
  readonly status: number;
  readonly headers: HeaderFields;
  readonly body: string | null;
}

/** Why a request gets no verdict. It is safe to tell the client. */
export interface Problem {
  readonly status: number;
  readonly code: string;
  readonly message: string;
  readonly headers?: HeaderFields;
}

export const COMMON_HEADERS: HeaderFields = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  vary: 'Accept, Accept-Language',
};

const JSON_HEADERS: HeaderFields = {
  ...COMMON_HEADERS,
  'content-type': 'application/json; charset=utf-8',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
};

/** Nobody is left to read this. The status, nginx's, is for the log. */
export const HUNG_UP: Problem = { status: 499, code: 'aborted', message: 'The client closed the connection.' };

const UNAVAILABLE: Problem = {
  status: 503,
  code: 'unavailable',
  message: 'A service that this form depends on is not answering. Try again later.',
};

const FAULT: Problem = { status: 500, code: 'internal', message: 'Something went wrong on the server.' };

const NOT_DELIVERED: Problem = {
  status: 502,
  code: 'not_delivered',
  message: 'The post is valid, but could not be delivered. Try again later.',
};

/** For a refusal of a body whose rest may never end. */
const CLOSE: HeaderFields = { connection: 'close' };

const BUSY: Problem = {
  status: 503,
  code: 'busy',
  message: 'The server is busy with other requests. Try again in a few seconds.',
  headers: { ...CLOSE, 'retry-after': '5' },
};

/** The problem behind a fault that HTTP has a word for. A service's own text may hold secrets, and is left out. */
export function problemOf(fault: unknown): Problem | undefined {
  if (fault instanceof ServiceError) return fault instanceof BusyError ? BUSY : UNAVAILABLE;
  if (!(fault instanceof BodyError)) return undefined;
  const { status, code, message } = fault;
  if (fault instanceof CompressedBodyError)
    return { status, code, message, headers: { 'accept-encoding': 'identity' } };
  return { status, code, message, headers: status === 408 || status === 413 ? CLOSE : undefined };
}

/** The problem behind any fault in the service. `onError` hears of those that are not the client's. */
export function explain(request: Request, fault: unknown, onError: (fault: unknown) => void): Problem {
  if (request.signal.aborted && fault === request.signal.reason) return HUNG_UP;
  // By name, because a form's module may import another copy of this package.
  const isUndelivered = fault instanceof Error && fault.name === 'DeliveryError';
  const problem = isUndelivered ? NOT_DELIVERED : (problemOf(fault) ?? FAULT);
  if (problem.status >= 500) onError(fault);
  return problem;
}

export function jsonAnswer(status: number, body: string, headers?: HeaderFields): Answer {
  return { status, body, headers: headers === undefined ? JSON_HEADERS : { ...JSON_HEADERS, ...headers } };
}

export function problemAnswer({ status, code, message, headers }: Problem): Answer {
  return jsonAnswer(status, JSON.stringify({ ok: false, code, message }), { 'content-language': 'en', ...headers });
}

/** Why a post is turned down, and what cleaning took out of it. */
interface Rejected {
  readonly errors: ErrorBag;
  readonly removed: readonly Removal[];
}

const ifAny = (removed: readonly Removal[]): readonly Removal[] | undefined =>
  removed.length > 0 ? removed : undefined;

/** `mayBeExotic` says that the data may hold what JSON has no spelling for. Looking for that is slow. */
export function validAnswer(data: unknown, removed: readonly Removal[], mayBeExotic: boolean): Answer {
  const body = { ok: true, data, removed: ifAny(removed) };
  return jsonAnswer(200, JSON.stringify(body, mayBeExotic ? spellForJson : undefined));
}

export function invalidAnswer(plan: Plan, { errors, removed }: Rejected, lang: string, format: ErrorFormat): Answer {
  const [first, count] = [errors.first() as string, errors.size - 1];
  const message =
    count === 0 ? first : pageTexts(plan.phrasebook).say('page_more_errors', lang, { message: first, count });
  const truncated = errors.truncated || undefined;
  const body = { ok: false, message, errors: formatErrors(errors, format), truncated, removed: ifAny(removed) };
  return jsonAnswer(422, JSON.stringify(body), { 'content-language': lang });
}

/** For `JSON.stringify`: what data may hold and JSON has no spelling for. */
export function spellForJson(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  return value instanceof Blob ? { name: (value as File).name ?? 'blob', type: value.type, size: value.size } : value;
}

export function toResponse({ status, headers, body }: Answer): Response {
  return new Response(body, { status, headers });
}

/** Keeps the Vary that an application's earlier middleware has set, as one for CORS does. */
export function addingVary(headers: HeaderFields, earlier: unknown): HeaderFields {
  return earlier ? { ...headers, vary: `${earlier}, ${headers.vary}` } : headers;
}
