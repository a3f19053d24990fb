import type { IncomingMessage } from 'node:http';
import { BodyError } from './errors.ts';

type AnyRequest = Request | IncomingMessage;

/** Takes a chunk. It refuses the rest by throwing, or gives a promise for which the next chunk waits. */
type Take = (chunk: Uint8Array) => Promise<void> | undefined;

/** Starts to listen to a body, and gives the function that stops. Calls no listener before it returns. */
type Subscribe = (onChunk: Take, onEnd: () => void, onBreak: (cause?: unknown) => void) => Stop;
type Stop = () => void;

export const LONGEST_TIMEOUT = 2 ** 31 - 1;

export function headerOf(request: AnyRequest, name: `content-${'type' | 'length' | 'encoding'}`): string | undefined {
  return 'bodyUsed' in request ? (request.headers.get(name) ?? undefined) : request.headers[name];
}

/** A small body has usually arrived along with its headers, and can then be taken with no timer or listener. */
export function takeWhole(request: AnyRequest, bytes: number): Uint8Array | undefined {
  if ('bodyUsed' in request || request.destroyed || request.readableLength !== bytes) return undefined;
  if (request.readableFlowing !== null || request.readableDidRead || request.readableEncoding) return undefined;
  const whole: Uint8Array = request.read();
  // Only a stream that flows goes on to end.
  request.resume();
  return whole;
}

/** Hands each chunk of the body to `take`. However it ends, no timer or listener is left, and the connection stays open. */
export function receive(request: AnyRequest, stallMs: number, take: Take): Promise<void> {
  return new Promise((resolve, reject) => {
    const subscribe = 'bodyUsed' in request ? webBody(request) : nodeBody(request);
    if (subscribe === undefined) return resolve();

    const stop = subscribe(onChunk, onEnd, (cause) => fail(aborted(cause)));
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isOver = false;
    watchForStall();

    function watchForStall(): undefined {
      const stalled = (): void => fail(new BodyError('stalled', `No more of the body arrived for ${stallMs} ms.`));
      if (!isOver) timer = setTimeout(stalled, Math.min(stallMs, LONGEST_TIMEOUT));
    }

    function onChunk(chunk: Uint8Array): Promise<void> | undefined {
      if (chunk.length === 0) return undefined;
      clearTimeout(timer);
      try {
        // Time spent waiting for `take` is not the client's.
        return take(chunk)?.then(watchForStall, fail) ?? watchForStall();
      } catch (error) {
        return fail(error);
      }
    }

    function onEnd(): void {
      finish();
      resolve();
    }

    function fail(error: unknown): undefined {
      finish();
      reject(error);
    }

    function finish(): void {
      clearTimeout(timer);
      if (!isOver) stop();
      isOver = true;
    }
  });
}

export function aborted(cause?: unknown): BodyError {
  return new BodyError('aborted', 'The request ended before all of its body had arrived.', { cause });
}

function alreadyRead(): TypeError {
  return new TypeError(
    "The request's body has already been read, and can be read only once. " +
      'Use what the earlier body parser made of it, or remove that parser from this route.',
  );
}

function webBody(request: Request): Subscribe | undefined {
  const { body } = request;
  if (request.bodyUsed || body?.locked) throw alreadyRead();
  if (body === null) return undefined;
  return (onChunk, onEnd, onBreak) => {
    const reader = body.getReader();
    let listening = true;
    async function pump(): Promise<void> {
      while (listening) {
        const { done, value } = await reader.read();
        if (listening) await (done ? onEnd() : onChunk(value));
      }
    }
    pump().catch((cause) => listening && onBreak(cause));
    return () => {
      listening = false;
      // Not cancel(): where the stream wraps a Node request, that destroys the socket.
      reader.releaseLock();
    };
  };
}

function nodeBody(request: IncomingMessage): Subscribe | undefined {
  if (request.readableDidRead || request.listenerCount('readable') > 0) throw alreadyRead();
  if (request.readableEnded) return undefined;
  if (request.destroyed) throw aborted();
  if (request.readableEncoding) throw new TypeError('The body is read as bytes: do not call setEncoding() on it.');
  return (onChunk, onEnd, onBreak) => {
    function onData(chunk: Uint8Array): void {
      const taking = onChunk(chunk);
      if (taking === undefined) return;
      request.pause();
      void taking.then(() => request.resume());
    }
    request.on('data', onData).on('end', onEnd).on('error', onBreak).on('close', onBreak).resume();
    // The stream is left flowing, which discards the rest: many clients read no answer until they have sent it all.
    return () => request.off('data', onData).off('end', onEnd).off('error', onBreak).off('close', onBreak);
  };
}
