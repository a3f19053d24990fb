import { isContainer, keysOf, member, textOf } from '../../core/values.ts';
import { isFile } from '../../uploads/recognize.ts';
import type { Upload } from '../../uploads/upload.ts';
import { spellForJson } from '../answers.ts';

/** A body whose bytes are fixed, so that they can be signed before they are sent. Spooled files stay on disk. */
export interface Encoded {
  readonly type: string;
  readonly body: Blob;
}

type Entry = readonly [name: string, value: unknown];

const CHUNK_BYTES = 64 * 1024;
/** A client may choose keys and file names, and must not end a header with one, or reach into another field. */
const UNSAFE_IN_KEY = /[\0-\x1f"\\[\]]/g;
const UNSAFE_IN_FILENAME = /[\0-\x1f"\\]/g;

function holdsFile(value: unknown): boolean {
  return isFile(value) || (isContainer(value) && Object.values(value).some(holdsFile));
}

/** Each value under the name that a browser would give it: `rows[0][qty]`. */
function entriesOf(value: unknown, name?: string): Entry[] {
  if (!isContainer(value)) return value === undefined ? [] : [[name ?? '', value]];
  return keysOf(value).flatMap((key) => {
    const escaped = String(key).replace(UNSAFE_IN_KEY, encodeURIComponent);
    return entriesOf(member(value, key), name === undefined ? escaped : `${name}[${escaped}]`);
  });
}

async function filePart(file: Blob | Upload): Promise<[headers: string, content: Blob]> {
  const filename = ((file as File).name || 'blob').replace(UNSAFE_IN_FILENAME, encodeURIComponent);
  const type = /^[ -~]+$/.test(file.type) ? file.type : 'application/octet-stream';
  return [`; filename="${filename}"\r\nContent-Type: ${type}`, file instanceof Blob ? file : await file.blob()];
}

function spelling(value: unknown): string {
  return value === false ? '0' : (textOf(value) ?? JSON.stringify(value, spellForJson) ?? '');
}

/** Not FormData, whose bytes are only made as it is sent, and which rewrites line ends. */
async function asMultipart(data: unknown): Promise<Encoded> {
  const boundary = `gump-${crypto.randomUUID()}`;
  const pieces: (string | Blob)[] = [];
  let text = '';
  for (const [name, value] of entriesOf(data)) {
    text += `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`;
    if (isFile(value)) {
      const [headers, content] = await filePart(value);
      pieces.push(`${text}${headers}\r\n\r\n`, content);
      text = '\r\n';
    } else text += `\r\n\r\n${spelling(value)}\r\n`;
  }
  return {
    type: `multipart/form-data; boundary=${boundary}`,
    body: new Blob([...pieces, `${text}--${boundary}--\r\n`]),
  };
}

/** A form's data as JSON, or as multipart if there are files in it. */
export async function encode(data: unknown): Promise<Encoded> {
  if (holdsFile(data)) return asMultipart(data);
  return { type: 'application/json', body: new Blob([JSON.stringify(data, spellForJson)]) };
}

/** Not `stream()`: when that is given up half-way, Node keeps a spooled file open, and its space on disk with it. */
export async function* chunksOf(body: Blob): AsyncIterable<Uint8Array> {
  for (let start = 0; start < body.size; start += CHUNK_BYTES) {
    yield new Uint8Array(await body.slice(start, start + CHUNK_BYTES).arrayBuffer());
  }
}
