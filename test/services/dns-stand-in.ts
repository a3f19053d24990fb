import { createSocket } from 'node:dgram';
import { once } from 'node:events';

export type Fault = 'servfail' | 'refused' | 'silence';

/** What the stand-in knows of a name. `AAAA` has all eight groups, and `''` in `MX` is the null MX. */
export type Host = { readonly [Type in 'A' | 'AAAA' | 'MX']?: readonly string[] | Fault };

export interface DnsStandIn {
  /** For the option of the same name in `nodeDns`. */
  readonly servers: string[];
  /** Every question so far, such as `MX shop.test`. */
  readonly questions: string[];
  close(): Promise<void>;
}

const HEADER_BYTES = 12;
const TYPES: Readonly<Record<number, keyof Host>> = { 1: 'A', 15: 'MX', 28: 'AAAA' };
const CODES = { ok: 0, servfail: 2, nxdomain: 3, refused: 5 };
const RESPONSE_FLAGS = 0x8180;
const POINTER_TO_QUESTION = 0xc000 | HEADER_BYTES;

const words = (...numbers: number[]): number[] => numbers.flatMap((number) => [number >> 8, number & 0xff]);

function recordData(type: keyof Host, text: string): number[] {
  if (type === 'A') return text.split('.').map(Number);
  if (type === 'AAAA') return words(...text.split(':').map((group) => Number.parseInt(group, 16)));
  const labels = text.split('.').filter(Boolean);
  return [...words(text === '' ? 0 : 10), ...labels.flatMap((label) => [label.length, ...Buffer.from(label)]), 0];
}

function readQuestion(packet: Buffer): { name: string; typeCode: number; bytes: Buffer } {
  const labels: string[] = [];
  let offset = HEADER_BYTES;
  for (let length = packet.readUInt8(offset++); length > 0; length = packet.readUInt8(offset++)) {
    labels.push(packet.toString('latin1', offset, offset + length));
    offset += length;
  }
  const name = labels.join('.').toLowerCase();
  return { name, typeCode: packet.readUInt16BE(offset), bytes: packet.subarray(HEADER_BYTES, offset + 4) };
}

/** A name server on a free loopback port. Names that `zone` does not list do not exist. */
export async function startDnsStandIn(zone: Readonly<Record<string, Host | Fault>>): Promise<DnsStandIn> {
  const hosts = new Map(Object.entries(zone));
  const questions: string[] = [];
  const socket = createSocket('udp4', (packet, sender) => {
    const { name, typeCode, bytes } = readQuestion(packet);
    const type = TYPES[typeCode] ?? 'A';
    questions.push(`${type} ${name}`);
    const host = hosts.get(name) ?? 'nxdomain';
    const answer = typeof host === 'string' ? host : (host[type] ?? []);
    if (answer === 'silence') return;

    const [code, texts] = typeof answer === 'string' ? [CODES[answer], []] : [CODES.ok, answer];
    const header = words(packet.readUInt16BE(0), RESPONSE_FLAGS | code, 1, texts.length, 0, 0);
    const records = texts.flatMap((text) => {
      const data = recordData(type, text);
      return [...words(POINTER_TO_QUESTION, typeCode, 1, 0, 0, data.length), ...data];
    });
    socket.send(Uint8Array.from([...header, ...bytes, ...records]), sender.port, sender.address);
  });
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  return {
    servers: [`127.0.0.1:${socket.address().port}`],
    questions,
    close: () => new Promise((resolve) => socket.close(resolve)),
  };
}
