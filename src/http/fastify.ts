import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { Form } from '../pipeline/form.ts';
import { addingVary, type HeaderFields } from './answers.ts';
import { parseHeader } from './header.ts';
import { type Outgoing, releaseOnClose } from './intake.ts';
import { lingerOnClose } from './linger.ts';
import { createJudge, type Handed, hangUpSignal, type MiddlewareOptions } from './middleware.ts';
import { nodeInput } from './parsed.ts';

interface FastifyRequest<Body = unknown> {
  readonly raw: IncomingMessage;
  readonly server: { hasContentTypeParser(type: string): boolean };
  headers: IncomingHttpHeaders;
  body: Body;
}

interface FastifyReply {
  readonly raw: Outgoing;
  getHeader(name: string): unknown;
  headers(headers: HeaderFields): unknown;
  code(status: number): { send(body: unknown): unknown };
}

type Done = (fault?: Error) => void;

interface Hooks<Body = unknown> {
  readonly preParsing: (request: FastifyRequest, reply: unknown, payload: unknown, done: (fault: null) => void) => void;
  readonly preValidation: (request: FastifyRequest, reply: unknown, done: Done) => void;
  readonly preHandler: (request: FastifyRequest<Body>, reply: FastifyReply, done: Done) => void;
}

/** Fastify infers nothing from hooks. So the route declares its `Body`, and this holds the form to it. */
type Fitting<Data, Body> = [Data] extends [Body]
  ? unknown
  : { readonly "the route's Body does not fit this data": Data };

/** With these, Fastify sees a request that has no body, and neither reads nor refuses it. */
const NO_BODY: IncomingHttpHeaders = {
  'content-type': undefined,
  'content-length': undefined,
  'transfer-encoding': undefined,
};

/** Multipart plugins give bodies of their own design, so those are always read here. */
function isForFastify({ raw, headers, server }: FastifyRequest, payload: unknown): boolean {
  const type = parseHeader(headers['content-type']).value;
  return payload !== raw || (type !== 'multipart/form-data' && server.hasContentTypeParser(type));
}

/**
 * Options for a Fastify route that put the form's data in `request.body`, or answer 422. The route takes forms and
 * uploads with no plugin. Type it as `app.post<{ Body: Infer<typeof form> }>`, which is checked against the form.
 */
export function fastifyForm<Data, Body = unknown, Request = FastifyRequest, Partly extends boolean = false>(
  form: Form<Data> & NoInfer<Fitting<Handed<Data, Partly>, Body>>,
  options?: MiddlewareOptions<Request, Partly>,
): Hooks<Body>;
export function fastifyForm(form: Form<unknown>, options: MiddlewareOptions = {}): Hooks {
  const judge = createJudge<FastifyRequest>(form, options);
  const hidden = new WeakMap<FastifyRequest, IncomingHttpHeaders>();

  async function admits(request: FastifyRequest, reply: FastifyReply): Promise<boolean> {
    const { raw } = request;
    const verdict = await judge(request, {
      url: raw.url ?? '',
      acceptLanguage: request.headers['accept-language'],
      incoming: raw,
      read: (intake, depth) => nodeInput(raw, { body: request.body }, intake, depth),
      signal: () => hangUpSignal(reply.raw),
    });
    if (verdict.answer === undefined) {
      if (verdict.held !== undefined) releaseOnClose(verdict.held, raw, reply.raw);
      request.body = verdict.data;
      return true;
    }
    const { status, headers, body } = verdict.answer;
    reply.headers(addingVary(headers, reply.getHeader('vary')));
    reply.code(status).send(body);
    return false;
  }

  return {
    preParsing(request, _reply, payload, done) {
      // Fastify's own 413, past its `bodyLimit`, must arrive too.
      if (isForFastify(request, payload)) lingerOnClose(request.raw);
      else {
        hidden.set(request, request.headers);
        request.headers = { ...request.headers, ...NO_BODY };
      }
      done(null);
    },
    preValidation(request, _reply, done) {
      const headers = hidden.get(request);
      if (headers !== undefined) request.headers = headers;
      done();
    },
    preHandler(request, reply, done) {
      admits(request, reply).then((isAdmitted) => isAdmitted && done(), done);
    },
  };
}
