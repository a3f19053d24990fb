import { Buffer } from 'node:buffer';
import type { Eventually } from '../core/promises.ts';
import type { Services } from '../core/services.ts';
import { indexPage, problemPage } from '../html/pages.ts';
import type { Form } from '../pipeline/form.ts';
import {
  type Answer,
  COMMON_HEADERS,
  explain,
  type HeaderFields,
  jsonAnswer,
  type Problem,
  problemAnswer,
  toResponse,
} from './answers.ts';
import { allowOrigins } from './cors.ts';
import { quoted } from './errors.ts';
import { FormRoute } from './form-route.ts';
import { type Handle, handlersOf } from './handle.ts';
import { bindingsOf } from './incoming.ts';
import type { ServerLimits } from './limits.ts';
import { answerEarly } from './linger.ts';
import { languageOf, prefersHtml } from './negotiate.ts';
import { openApiDocument } from './openapi.ts';
import { pageAnswer } from './page-answers.ts';
import { logLine } from './request-log.ts';

type Forms = Readonly<Record<string, Form<unknown>>>;
type DataOf<Served> = Served extends Form<infer Data> ? Data : never;

export interface ServiceOptions<Served extends Forms = Readonly<Record<string, Form>>> {
  /** Takes each valid post: one function for all forms, or one for each by name. A form with none only checks. */
  readonly handle?:
    | Handle<DataOf<Served[keyof Served]>>
    | { readonly [Name in keyof Served]?: Handle<DataOf<Served[Name]>> };
  /** The origins whose pages may call the service, such as `https://example.com`, or `*` for all. None by default. */
  readonly cors?: readonly string[];
  readonly limits?: Partial<ServerLimits>;
  /** Keeps large files on disk until the answer has been sent, where there is a disk. True by default. */
  readonly spool?: boolean;
  /** For the forms that have none of their own. */
  readonly services?: Services;
  /** Gives a request's run option `context`, or a promise of it. */
  context?(request: Request, env: unknown): unknown;
  /** Takes a line for each request: time, method, path, status and duration. */
  readonly log?: (line: string) => void;
  /** Hears of the fault behind each 500, 502 and 503. `console.error` by default. */
  readonly onError?: (fault: unknown) => void;
}

type Handler = (request: Request, env: unknown) => Eventually<Answer | Response>;
/** A path's handlers, by method. */
type Resource = ReadonlyMap<string, Handler>;

const FORMS = '/forms/';

function resource(get: Handler, submit?: Handler): Resource {
  const handlers = new Map([
    ['GET', get],
    ['HEAD', get],
  ]);
  if (submit !== undefined) handlers.set('POST', submit).set('PATCH', submit);
  return handlers;
}

function resourcesOf(forms: ReadonlyMap<string, Form>, options: ServiceOptions): Map<string, Resource> {
  const { limits, spool = true, services, context, onError = console.error } = options;
  const handlers = handlersOf([...forms.keys()], options.handle);
  const index: Handler = (request) => {
    const lang = languageOf(request, 'en');
    return pageAnswer(200, indexPage(forms, { lang }), lang);
  };
  let document: string | undefined;
  const describe: Handler = () => {
    document ??= JSON.stringify(openApiDocument(forms, new Set(handlers.keys())));
    return jsonAnswer(200, document);
  };
  const resources = new Map([
    ['/', resource(index)],
    ['/healthz', resource(() => jsonAnswer(200, '{"ok":true}'))],
    ['/openapi.json', resource(describe)],
  ]);
  for (const [name, form] of forms) {
    const route = new FormRoute(name, form, { limits, spool, services, context, onError, handle: handlers.get(name) });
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

/** A handler's own response may have headers that cannot be changed, as a redirect's are. */
function withHeaders(response: Response, more: HeaderFields): Response {
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(more)) headers.set(name, value);
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

/**
 * Serves forms by name, as a fetch handler that keeps no state. docs/http.md lists the routes.
 * Throws if a form lacks a service that it needs, or an origin, a limit or a handler is not valid.
 */
export function createService<Served extends Forms>(
  forms: Served,
  options?: ServiceOptions<NoInfer<Served>>,
): (request: Request, env?: unknown) => Promise<Response>;
export function createService(
  forms: Forms,
  options?: ServiceOptions,
): (request: Request, env?: unknown) => Promise<Response>;
export function createService(
  forms: Forms,
  options: ServiceOptions = {},
): (request: Request, env?: unknown) => Promise<Response> {
  const resources = resourcesOf(new Map(Object.entries(forms as Record<string, Form>)), options);
  const share = options.cors?.length ? allowOrigins(options.cors) : undefined;
  const { log, onError = console.error } = options;

  function respond(request: Request, env: unknown, reply: Answer | Response): Response {
    if (reply instanceof Response) {
      return share === undefined ? reply : withHeaders(reply, share(request, Object.fromEntries(reply.headers)));
    }
    let answer = answerEarly(bindingsOf(env).incoming, reply);
    if (share !== undefined) answer = { ...answer, headers: { ...answer.headers, ...share(request, answer.headers) } };
    return toResponse(request.method === 'HEAD' ? withoutBody(answer) : answer);
  }

  return async (request, env) => {
    const startedAt = Date.now();
    const { method } = request;
    const path = pathOf(request.url);
    const found = resources.get(decoded(path));
    const handler = found?.get(method);
    let reply: Answer | Response;
    try {
      reply = handler === undefined ? unhandled(request, decoded(path), found) : await handler(request, env);
    } catch (fault) {
      reply = refuse(request, explain(request, fault, onError));
    }
    log?.(logLine(method, path, reply.status, startedAt));
    return respond(request, env, reply);
  };
}
