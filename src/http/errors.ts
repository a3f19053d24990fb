import { ServiceError } from '../core/errors.ts';

const STATUSES = {
  aborted: 400,
  invalid_bytes: 400,
  malformed_json: 400,
  malformed_multipart: 400,
  too_deep: 400,
  stalled: 408,
  too_large: 413,
  too_many_files: 413,
  too_many_values: 413,
  unsupported_charset: 415,
  unsupported_encoding: 415,
  unsupported_type: 415,
} as const;

export type BodyErrorCode = keyof typeof STATUSES;

/** A request's body is refused. The message holds no field's value, so it is safe to send back and to log. */
export class BodyError extends Error {
  override readonly name = 'BodyError';
  readonly status: 400 | 408 | 413 | 415;

  constructor(
    readonly code: BodyErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.status = STATUSES[code];
  }

  /** The refusal as an answer. Hono calls this on an error that nothing caught, as Express and Fastify read `status`. */
  getResponse(): Response {
    return Response.json({ ok: false, code: this.code, message: this.message }, { status: this.status });
  }
}

/** The one 415 that names the encodings that are taken. RFC 9110 forbids the others to. */
export class CompressedBodyError extends BodyError {
  constructor(encoding: string) {
    super(
      'unsupported_encoding',
      `The Content-Encoding ${quoted(encoding)} is not supported. Send the body uncompressed.`,
    );
  }
}

/** The bodies of the requests under way leave no room in memory for this one. */
export class BusyError extends ServiceError {
  constructor(limit: number) {
    super(`A request was refused, because the bodies in memory have reached the limit of ${limit} bytes.`);
  }
}

/** The receiver of a forwarded post has neither taken it nor said what is wrong with it. */
export class DeliveryError extends Error {
  override readonly name = 'DeliveryError';

  /** Only the origin is named, because the rest of a hook's URL is often its key. */
  constructor(form: string, { origin }: URL, fault: Error) {
    // All of fetch's own faults are "fetch failed", and have the reason as their cause.
    const { message, code } = (fault.cause instanceof Error ? fault.cause : fault) as NodeJS.ErrnoException;
    super(`A post of the form "${form}" was not delivered to ${origin}: ${message || code}`);
  }
}

export function tooLarge(what: string, limit: number): BodyError {
  return new BodyError('too_large', `${what} is larger than the limit of ${limit} bytes.`);
}

export function tooManyValues(limit: number): BodyError {
  return new BodyError('too_many_values', `The body holds more than the limit of ${limit} values.`);
}

/** A name that the client chose, made fit for a message. */
export function quoted(name: string): string {
  return JSON.stringify(name.length > 80 ? `${name.slice(0, 80)}…` : name);
}
