import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Form } from '../pipeline/form.ts';
import { addingVary } from './answers.ts';
import { releaseOnClose } from './intake.ts';
import { createJudge, type Handed, hangUpSignal, type MiddlewareOptions } from './middleware.ts';
import { nodeInput } from './parsed.ts';

/** Express's types infer the `body` of the route's later handlers from this one's. */
type ExpressMiddleware<Body> = (
  request: IncomingMessage & { body: Body },
  response: ServerResponse,
  next: (fault?: unknown) => void,
) => Promise<void>;

/**
 * Express middleware that puts the form's data in `req.body`, or answers 422.
 * It takes over from a body parser or multer that ran before it, and reads the body itself if none did.
 */
export function expressForm<Data, Request = IncomingMessage, Partly extends boolean = false>(
  form: Form<Data>,
  options?: MiddlewareOptions<Request, Partly>,
): ExpressMiddleware<NoInfer<Handed<Data, Partly>>>;
export function expressForm(form: Form<unknown>, options: MiddlewareOptions = {}): ExpressMiddleware<unknown> {
  const judge = createJudge<IncomingMessage>(form, options);
  return (request, response, next) =>
    judge(request, {
      url: request.url ?? '',
      acceptLanguage: request.headers['accept-language'],
      incoming: request,
      read: (intake, depth) => nodeInput(request, request, intake, depth),
      signal: () => hangUpSignal(response),
    }).then((verdict) => {
      if (verdict.answer === undefined) {
        if (verdict.held !== undefined) releaseOnClose(verdict.held, request, response);
        request.body = verdict.data;
        return next();
      }
      const { status, headers, body } = verdict.answer;
      response.writeHead(status, addingVary(headers, response.getHeader('vary'))).end(body);
    }, next);
}
