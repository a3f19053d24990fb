import { Buffer } from 'node:buffer';
import type { Eventually } from '../core/promises.ts';
import type { Services } from '../core/services.ts';
import { indexPage, problemPage } from '../html/pages.ts';
import type { Form } from '../pipeline/form.ts';
import {
  type Answer,
  COMMON_HEADERS,
  HUNG_UP,
  jsonAnswer,
  type Problem,
  problemAnswer,
  problemOf,
  toResponse,
} from './answers.ts';
import { allowOrigins } from './cors.ts';
import { quoted } from './errors.ts';
import { FormRoute, languageOf } from './form-route.ts';
import { type BodyLimits, resolveLimits } from './limits.ts';
import { prefersHtml } from './negotiate.ts';
import { openApiDocument } from './openapi.ts';
import { pageAnswer } from './page-answers.ts';

export interface ServiceOptions {
  /** The origins whose pages may call the service, such as `https://example.com`, or `*` for all. None by default. */
  readonly cors?: readonly string[];
  readonly limits?: Partial<BodyLimits>;
  /** For the forms that have none of their own. */
  readonly services?: Services;
  /** Gives a request's run option `context`, or a promise of it. */
  context?(request: Request, env: unknown): unknown;
  /** Takes a line for each request: time, method, path, status and duration. */
  readonly log?: (line: string) => void;
  /** Hears of the fault behind each 500 and 503. `console.error` by default. */
  readonly onError?: (fault: unknown) => void;
}

type Handler = (request: Request, env: unknown) => Eventually<Answer>;
/** A path's handlers, by method. */
type Resource = ReadonlyMap<string, Handler>;

const FORMS = '/forms/';
const LONGEST_LOGGED_PATH = 200;
const FAULT: Problem = { status: 500, code: 'internal', message: 'Something went wrong on the server.' };

function resource(get: Handler, submit?: Handler): Resource {
  const handlers = new Map([
    ['GET', get],
    ['HEAD', get],
  ]);
  if (submit !== undefined) handlers.set('POST', submit).set('PATCH', submit);
  return handlers;
}

function resourcesOf(forms: ReadonlyMap<string, Form>, options: ServiceOptions): Map<string, Resource> {
  const settings = {
    limits: options.limits && resolveLimits(options.limits),
    services: options.services,
    context: options.context,
  };
  const index: Handler = (request) => {
    const lang = languageOf(request, 'en');
    return pageAnswer(200, indexPage(forms, { lang }), lang);
  };
  let document: string | undefined;
  const describe: Handler = () => {
    document ??= JSON.stringify(openApiDocument(forms));
    return jsonAnswer(200, document);
  };
  const resources = new Map([
    ['/', resource(index)],
    ['/healthz', resource(() => jsonAnswer(200, '{"ok":true}'))],
    ['/openapi.json', resource(describe)],
  ]);
  for (const [name, form] of forms) {
    const route = new FormRoute(name, form, settings);
    resources.set(FORMS + name, resource(route.show.bind(route), route.submit.bind(route)));
  }
  return resources;
}

/** The path of a Request's URL, which is absolute and normalized already. */
function pathOf(url: string): string {
  const start = url.indexOf('/', url.indexOf('//') + 2);
  const end = url.search(/[?#]/);
  return url.slice(start, end === -1 ? undefined : end);
}

function decoded(path: string): string {
  try {
    return path.includes('%') ? decodeURIComponent(path) : path;
  } catch {
    return path;
  }
}

function refuse(request: Request, problem: Problem): Answer {
  if (!prefersHtml(request.headers.get('accept'))) return problemAnswer(problem);
  const lang = languageOf(request, 'en');
  return pageAnswer(problem.status, problemPage(problem.status, problem.message, { lang }), lang, problem.headers);
}

/** The answer to a request that no handler takes. */
function unhandled(request: Request, path: string, found: Resource | undefined): Answer {
  if (found === undefined) {
    const missing = path.startsWith(FORMS) ? `form ${quoted(path.slice(FORMS.length))}` : `page ${quoted(path)}`;
    return refuse(request, { status: 404, code: 'not_found', message: `There is no ${missing}.` });
  }
  const allow = [...found.keys(), 'OPTIONS'].join(', ');
  if (request.method === 'OPTIONS') return { status: 204, headers: { ...COMMON_HEADERS, allow }, body: null };
  const message = `The method ${quoted(request.method)} is not allowed here. Use one of ${allow}.`;
  return refuse(request, { status: 405, code: 'method_not_allowed', message, headers: { allow } });
}

function withoutBody({ status, headers, body }: Answer): Answer {
  return { status, headers: { ...headers, 'content-length': String(Buffer.byteLength(body ?? '')) }, body: null };
}

/** Formatting a date costs more than running a form, so each second is formatted once. */
let clock = { second: 0, text: '' };

/** The path is logged as it was sent, still percent-encoded, so it holds no line end. */
function logLine(method: string, path: string, status: number, startedAt: number): string {
  const now = Date.now();
  const second = now - (now % 1000);
  if (second !== clock.second) clock = { second, text: new Date(second).toISOString().replace('.000', '') };
  return `${clock.text} ${method} ${path.slice(0, LONGEST_LOGGED_PATH)} ${status} ${now - startedAt}ms`;
}

/**
 * Serves forms by name, as a fetch handler that keeps no state. docs/http.md lists the routes.
 * Throws if a form lacks a service that it needs, or an origin or a limit is not valid.
 */
export function createService(
  forms: Readonly<Record<string, Form<unknown>>>,
  options: ServiceOptions = {},
): (request: Request, env?: unknown) => Promise<Response> {
  const resources = resourcesOf(new Map(Object.entries(forms as Record<string, Form>)), options);
  const share = options.cors?.length ? allowOrigins(options.cors) : undefined;
  const { log, onError = console.error } = options;

  function explain(request: Request, fault: unknown): Problem {
    if (request.signal.aborted && fault === request.signal.reason) return HUNG_UP;
    const problem = problemOf(fault) ?? FAULT;
    if (problem.status >= 500) onError(fault);
    return problem;
  }

  return async (request, env) => {
    const startedAt = Date.now();
    const { method } = request;
    const path = pathOf(request.url);
    const found = resources.get(decoded(path));
    const handler = found?.get(method);
    let answer: Answer;
    try {
      answer = handler === undefined ? unhandled(request, decoded(path), found) : await handler(request, env);
    } catch (fault) {
      answer = refuse(request, explain(request, fault));
    }
    if (share !== undefined) answer = share(request, answer);
    log?.(logLine(method, path, answer.status, startedAt));
    return toResponse(method === 'HEAD' ? withoutBody(answer) : answer);
  };
}
