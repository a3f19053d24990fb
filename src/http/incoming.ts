// Beneath a Web Request there may be a Node one: Hono's adapter passes it, and its response, in `env`.
import type { IncomingMessage } from 'node:http';
import { takeIn } from './body.ts';
import { type HeldIntake, type Intake, type Outgoing, releaseOnClose } from './intake.ts';

interface NodeBindings {
  readonly incoming?: IncomingMessage;
  readonly outgoing?: Outgoing;
}

export function bindingsOf(env: unknown): NodeBindings {
  return env ?? {};
}

/** Reads a Web Request's body. The Node request is far cheaper to read, so long as nothing else has begun to. */
export async function readRequest(request: Request, env: unknown, intake: Intake): Promise<unknown> {
  const { incoming } = bindingsOf(env);
  // A copy of the Request, such as `app.mount` makes, takes over the Node request a microtask after it is made.
  await undefined;
  return takeIn(incoming?.readableFlowing === null && !incoming.readableDidRead ? incoming : request, intake);
}

/** Releases an intake once a handler's response has been sent, because its body may be one of the spooled files. */
export async function releaseAfter(response: Response, env: unknown, intake: HeldIntake): Promise<Response> {
  const { incoming, outgoing } = bindingsOf(env);
  if (intake.spool?.isEmpty !== false || response.body === null) await intake.release();
  else if (incoming !== undefined && outgoing !== undefined) releaseOnClose(intake, incoming, outgoing);
  else {
    intake.memory.giveBack();
    const { readable, writable } = new TransformStream();
    response.body.pipeTo(writable).then(intake.release, intake.release);
    return new Response(readable, response);
  }
  return response;
}
