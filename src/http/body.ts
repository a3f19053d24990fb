import { Buffer } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { DecodeError, decodeText, isWide } from '../decoding/decode.ts';
import { parseUrlEncoded } from '../decoding/urlencoded.ts';
import { BodyError, CompressedBodyError, quoted, tooLarge, tooManyValues } from './errors.ts';
import { parseHeader } from './header.ts';
import { type Intake, wholeIntake } from './intake.ts';
import { parseJson } from './json.ts';
import { type BodyLimits, resolveLimits } from './limits.ts';
import { MultipartReader } from './multipart.ts';
import { aborted, headerOf, receive, takeWhole } from './receive.ts';

export { BodyError, type BodyErrorCode } from './errors.ts';
export type { BodyLimits } from './limits.ts';

interface Reader {
  readonly maxBytes: number;
  /** A promise asks for the next chunk to wait. `end` waits by itself. */
  write(chunk: Uint8Array): Promise<void> | undefined;
  end(): unknown;
}

const TYPES = 'application/json, application/x-www-form-urlencoded or multipart/form-data';

/**
 * Reads a request's body: JSON as its value, a URL-encoded form as URLSearchParams, a multipart form as FormData, and
 * no body at all, whatever its type, as empty URLSearchParams.
 *
 * Rejects with a BodyError for the client's mistakes, and a TypeError if the body has been read before. A refusal
 * leaves the connection open, and what a Node request still sends is discarded. To hang up on a client that goes on
 * sending or stalling, answer with `Connection: close`.
 */
export async function readBody(request: Request | IncomingMessage, limits?: Partial<BodyLimits>): Promise<unknown> {
  return takeIn(request, wholeIntake(resolveLimits(limits)));
}

/** `readBody` for a caller that says which parts are kept, and where. */
export async function takeIn(request: Request | IncomingMessage, intake: Intake): Promise<unknown> {
  const declaredBytes = Number(headerOf(request, 'content-length'));
  // Without a length, only the first chunk shows that there is a body whose type matters.
  let reader = declaredBytes > 0 ? readerFor(request, intake) : undefined;
  if (reader !== undefined && declaredBytes > reader.maxBytes) throw tooLarge('The body', reader.maxBytes);

  let receivedBytes = 0;
  const take = (chunk: Uint8Array): Promise<void> | undefined => {
    reader ??= readerFor(request, intake);
    receivedBytes += chunk.length;
    if (receivedBytes > reader.maxBytes) throw tooLarge('The body', reader.maxBytes);
    return reader.write(chunk);
  };
  try {
    const whole = reader && takeWhole(request, declaredBytes);
    if (whole === undefined) await receive(request, intake.limits.stallMs, take);
    else await take(whole);
    if (receivedBytes < declaredBytes) throw aborted();
    return reader === undefined ? new URLSearchParams() : await reader.end();
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    throw new BodyError(error.reason === 'charset' ? 'unsupported_charset' : 'invalid_bytes', error.message);
  }
}

function readerFor(request: Request | IncomingMessage, intake: Intake): Reader {
  const { limits } = intake;
  const encoding = headerOf(request, 'content-encoding');
  if (encoding && encoding.toLowerCase() !== 'identity') throw new CompressedBodyError(encoding);
  const { value: type, parameters } = parseHeader(headerOf(request, 'content-type'));
  const charset = parameters.get('charset');
  if (type === 'application/json' || type.endsWith('+json')) {
    return buffering(intake, (bytes) => parseJson(decodeText(bytes, charset), limits));
  }
  if (type === 'application/x-www-form-urlencoded') {
    return buffering(intake, (bytes) => parseForm(bytes, charset, limits));
  }
  if (type === 'multipart/form-data') return new MultipartReader(parameters.get('boundary'), charset, intake);
  const problem = type === '' ? 'The body has no Content-Type' : `The Content-Type ${quoted(type)} is not supported`;
  throw new BodyError('unsupported_type', `${problem}. Send ${TYPES}.`);
}

function buffering({ limits, memory }: Intake, parse: (bytes: Uint8Array) => unknown): Reader {
  const chunks: Uint8Array[] = [];
  return {
    maxBytes: Math.min(limits.textBytes, limits.totalBytes),
    write(chunk) {
      memory.take(chunk.length);
      chunks.push(chunk);
    },
    end: () => parse(chunks.length === 1 ? (chunks[0] as Uint8Array) : Buffer.concat(chunks)),
  };
}

function parseForm(bytes: Uint8Array, charset: string | undefined, limits: BodyLimits): URLSearchParams {
  // In UTF-16 even the `=` has a NUL. A form with none is ASCII whatever it declares, and would be misread as Chinese.
  const mislabelled = charset !== undefined && isWide(charset) && !bytes.includes(0);
  // A value's own white space is escaped, so any at the edges is an editor's, such as a saved file's last line end.
  const text = decodeText(bytes, mislabelled ? 'utf-8' : charset).trim();
  const pair = /[^&]+/g;
  for (let values = 1; pair.test(text); values++) {
    if (values > limits.values) throw tooManyValues(limits.values);
  }
  return parseUrlEncoded(text, charset);
}
