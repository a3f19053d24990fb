import { Buffer } from 'node:buffer';
import { createHmac } from 'node:crypto';
import type { HeaderFields } from '../answers.ts';
import { quoted } from '../errors.ts';
import type { Post } from '../handle.ts';
import { bindingsOf } from '../incoming.ts';
import { chunksOf } from './encode.ts';

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
/** These describe the client's own body or connection, or are ours to write. */
const NOT_PASSED =
  /^(?:accept(?:-encoding)?|connection|content-.*|expect|host|keep-alive|te|trailer|transfer-encoding|upgrade|webhook-.*)$/;
const BASE64 = /^[A-Za-z\d+/]+={0,2}$/;
const SHORTEST_KEY = 16;

/** Gives the function that picks the listed headers from a post, and adds the client's address. */
export function passHeaders(listed: readonly string[]): (post: Post) => HeaderFields {
  const names = listed.map((name) => name.toLowerCase());
  for (const name of names) {
    if (!TOKEN.test(name)) throw new RangeError(`${quoted(name)} is not the name of a header. Write one like cookie.`);
    if (NOT_PASSED.test(name)) throw new RangeError(`The header "${name}" cannot be forwarded from the client.`);
  }
  return ({ request, env }) => {
    const sent = names.filter((name) => request.headers.has(name));
    const headers: HeaderFields = Object.fromEntries(sent.map((name) => [name, request.headers.get(name) as string]));
    const client = `for=${nodeName(bindingsOf(env).incoming?.socket.remoteAddress)}`;
    return { ...headers, forwarded: headers.forwarded ? `${headers.forwarded}, ${client}` : client };
  };
}

/** An address as RFC 7239 writes it. */
function nodeName(address = 'unknown'): string {
  const bare = address.replace(/^::ffff:(?=.*\.)|%.*/g, '');
  return bare.includes(':') ? `"[${bare}]"` : bare;
}

/** Gives the function that signs a body as Standard Webhooks specifies. */
export function signWith(secret: string): (body: Blob) => Promise<HeaderFields> {
  const encoded = secret.trim().replace(/^whsec_/, '');
  const key = Buffer.from(encoded, 'base64');
  if (!BASE64.test(encoded) || key.length < SHORTEST_KEY) {
    throw new RangeError(
      `The secret for forwarding must be ${SHORTEST_KEY} or more random bytes in base64, with or without "whsec_". ` +
        'Make one with: openssl rand -base64 32',
    );
  }
  return async (body) => {
    const [id, timestamp] = [`msg_${crypto.randomUUID()}`, String(Math.floor(Date.now() / 1000))];
    const hmac = createHmac('sha256', key).update(`${id}.${timestamp}.`);
    for await (const chunk of chunksOf(body)) hmac.update(chunk);
    return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': `v1,${hmac.digest('base64')}` };
  };
}
