import { type ErrorBag, ValidationError } from '../../messages/error-bag.ts';
import { isNode } from '../../platform/builtin.ts';
import type { HeaderFields } from '../answers.ts';
import { DeliveryError } from '../errors.ts';
import type { Handle } from '../handle.ts';
import { LONGEST_TIMEOUT } from '../receive.ts';
import { chunksOf, encode } from './encode.ts';
import { passHeaders, signWith } from './headers.ts';
import { readRefusal } from './refusal.ts';

export interface ForwardOptions {
  /** The client's headers to send on, such as `cookie`. None by default. */
  readonly headers?: readonly string[];
  /** Signs each request as Standard Webhooks specifies. GUMP_FORWARD_SECRET by default. */
  readonly secret?: string;
  /** How long the receiver may neither take nor send a byte. 10 seconds. */
  readonly stallMs?: number;
}

interface Delivery {
  readonly url: URL;
  readonly method: string;
  readonly headers: HeaderFields;
  readonly body: Blob;
}

const STALL_MS = 10_000;
const UNPROCESSABLE = 422;

/** The message leaves the URL out, because it may hold a key. */
function targetOf(template: string, form: string): URL {
  const filled = template.replaceAll('{form}', encodeURIComponent(form));
  const url = URL.canParse(filled) ? new URL(filled) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new RangeError('The URL to forward to must be a whole http or https one, like http://localhost:8080/{form}.');
  }
  if (url.username || url.password) {
    throw new RangeError('The URL to forward to cannot hold a user or a password. Sign the requests instead.');
  }
  return url;
}

/**
 * How to send a body once, following no redirect. Node's fetch keeps a copy of all that it sends, to send it again,
 * unless it is told exactly this. Other runtimes refuse these options, and would send a stream with no length.
 */
function sending({ headers, body }: Delivery, onProgress: () => void): RequestInit {
  if (!isNode()) return { headers, body, redirect: 'manual' };
  async function* chunks(): AsyncIterable<Uint8Array> {
    for await (const chunk of chunksOf(body)) {
      onProgress();
      yield chunk;
    }
  }
  const sized = { ...headers, 'content-length': String(body.size) };
  return { headers: sized, body: chunks(), duplex: 'half', redirect: 'error', window: null };
}

/** Ends an exchange that has made no progress for a time. */
class Watch {
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly stallMs: number) {
    this.noteProgress();
  }

  readonly noteProgress = (): void => {
    clearTimeout(this.#timer);
    const stalled = (): void => this.#controller.abort(new Error(`It was silent for ${this.stallMs} ms.`));
    if (!this.signal.aborted) this.#timer = setTimeout(stalled, Math.min(this.stallMs, LONGEST_TIMEOUT));
  };

  /** Lets go of whatever is still unsent or unread. */
  readonly end = (): void => {
    clearTimeout(this.#timer);
    this.#controller.abort();
  };
}

/** Resolves with the receiver's errors, or with nothing if it has taken the post. Otherwise it rejects. */
async function deliver(delivery: Delivery, { signal, noteProgress, end }: Watch): Promise<ErrorBag | undefined> {
  let rest: Promise<void> | undefined;
  try {
    const response = await fetch(delivery.url, { ...sending(delivery, noteProgress), method: delivery.method, signal });
    noteProgress();
    if (response.ok) {
      // Nobody waits for this, but PHP stops a script whose client has hung up.
      rest = response.body?.pipeTo(new WritableStream()).then(end, end);
      return undefined;
    }
    if (response.status !== UNPROCESSABLE) throw new Error(`It answered ${response.status}.`);
    const errors = await readRefusal(response, noteProgress);
    if (errors === undefined) throw new Error('It answered 422, but not with { "errors": { field: [messages] } }.');
    return errors;
  } finally {
    if (rest === undefined) end();
  }
}

/**
 * A `handle` that sends a post's clean data on to `url`, in which `{form}` stands for the form's name.
 * A client that hangs up does not cancel that. Throws a RangeError at once for a URL or an option that is not valid.
 */
export function forward(url: string | URL, options: ForwardOptions = {}): Handle<unknown> {
  const { secret = globalThis.process?.env.GUMP_FORWARD_SECRET || undefined, stallMs = STALL_MS } = options;
  if (typeof stallMs !== 'number' || !(stallMs > 0)) throw new RangeError('"stallMs" must be a number above 0.');
  // A URL object has escaped the braces.
  const template = String(url).replaceAll('%7Bform%7D', '{form}');
  targetOf(template, 'form');
  const headersOf = passHeaders(options.headers ?? []);
  const sign = secret === undefined ? undefined : signWith(secret);

  return async (data, post) => {
    const target = targetOf(template, post.form);
    const passed = headersOf(post);
    const { type, body } = await encode(data);
    const headers = { ...passed, ...(await sign?.(body)), accept: 'application/json', 'content-type': type };
    const delivery = { url: target, method: post.request.method, headers, body };
    const errors = await deliver(delivery, new Watch(stallMs)).catch((fault) => {
      throw new DeliveryError(post.form, target, fault);
    });
    if (errors !== undefined) throw new ValidationError(errors);
  };
}
