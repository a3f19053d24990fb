import type { Context, Env, HonoRequest, MiddlewareHandler, Next } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Form } from '../pipeline/form.ts';
import { bindingsOf, readRequest, releaseAfter } from './incoming.ts';
import type { HeldIntake, Intake } from './intake.ts';
import { createJudge, type Handed, type MiddlewareOptions } from './middleware.ts';
import { readBuffered } from './parsed.ts';

/** The body as Hono has kept it for an earlier reader, if there was one. */
async function readKept(request: HonoRequest, intake: Intake): Promise<unknown> {
  const { arrayBuffer, formData, text } = request.bodyCache;
  if (formData !== undefined && arrayBuffer === undefined) return formData;
  const isText = text !== undefined && arrayBuffer === undefined;
  const body = isText ? await request.text() : new Uint8Array(await request.arrayBuffer());
  return readBuffered(body, request.header('content-type'), intake);
}

async function handleThenRelease(c: Context, next: Next, held: HeldIntake): Promise<void> {
  try {
    await next();
  } catch (fault) {
    await held.release();
    throw fault;
  }
  const response = await releaseAfter(c.res, c.env, held);
  if (response !== c.res) c.res = response;
}

/** Hono middleware that gives the form's data as `c.req.valid('form')`, whatever the body's type, or answers 422. */
export function honoForm<Data, E extends Env = Env, Path extends string = string, Partly extends boolean = false>(
  form: Form<Data>,
  options?: MiddlewareOptions<Context<E, Path>, Partly>,
): MiddlewareHandler<E, Path, { out: { form: NoInfer<Handed<Data, Partly>> } }>;
export function honoForm(form: Form<unknown>, options: MiddlewareOptions<Context> = {}): MiddlewareHandler {
  const judge = createJudge(form, options);
  return async (c, next) => {
    const { req } = c;
    const verdict = await judge(c, {
      url: req.url,
      acceptLanguage: req.header('accept-language'),
      incoming: bindingsOf(c.env).incoming,
      read: (intake) =>
        Object.keys(req.bodyCache).length > 0 ? readKept(req, intake) : readRequest(req.raw, c.env, intake),
      signal: () => req.raw.signal,
    });
    if (verdict.answer === undefined) {
      req.addValidatedData('form', verdict.data as object);
      return verdict.held === undefined ? next() : handleThenRelease(c, next, verdict.held);
    }
    const { status, headers, body } = verdict.answer;
    for (const [name, value] of Object.entries(headers)) c.header(name, value, { append: name === 'vary' });
    return c.body(body ?? '', status as ContentfulStatusCode);
  };
}
