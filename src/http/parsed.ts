import type { IncomingMessage } from 'node:http';
import { type Fields, hasContent, isContainer, isRecord } from '../core/values.ts';
import type { Entries } from '../pipeline/form-data.ts';
import { type UploadRecord, upload } from '../uploads/upload.ts';
import { readBody, takeIn } from './body.ts';
import { parseHeader } from './header.ts';
import type { Intake } from './intake.ts';

type Entry = readonly [name: string, value: unknown];

/** What a framework's parsers leave on a request. */
export interface Parsed {
  readonly body?: unknown;
  readonly file?: unknown;
  readonly files?: unknown;
}

const FORM_TYPES = ['application/x-www-form-urlencoded', 'multipart/form-data'];
/** The `[]` of `rows[][qty]`, which leaves it to the order of the fields to say where a row ends. */
const OPEN_ROW = '[][';

/** The input of a Node request: what a parser has made of its body, or else the body, read here. */
export async function nodeInput(
  request: IncomingMessage,
  parsed: Parsed,
  intake: Intake,
  depth: number,
): Promise<unknown> {
  const { body } = parsed;
  // Some parsers leave `{}` on a request that they pass over.
  const wasParsed = body !== undefined && (request.readableDidRead || request.readableEnded || hasContent(body));
  if (!wasParsed) return takeIn(request, intake);
  const contentType = request.headers['content-type'];
  const type = parseHeader(contentType).value;
  if (body instanceof Uint8Array || (typeof body === 'string' && !type.endsWith('json'))) {
    return readBuffered(body, contentType, intake);
  }
  return FORM_TYPES.includes(type) && isRecord(body) ? asFormData(body, multerFiles(parsed), depth) : body;
}

/** Reads a body that a framework has buffered. Text has been decoded already, so its charset no longer holds. */
export function readBuffered(
  body: string | Uint8Array,
  contentType: string | undefined,
  { limits }: Intake,
): Promise<unknown> {
  const declared = contentType ?? '';
  const headers = { 'content-type': typeof body === 'string' ? declared.replace(/;\s*charset=[^;]*/i, '') : declared };
  return readBody(new Request('http://localhost/', { method: 'POST', headers, body }), limits);
}

/** Only multer writes `file` and `files`, so unlike a record in the body these may be opened. */
function multerFiles({ file, files }: Parsed): Entry[] {
  const records: unknown[] = [file, ...Object.values(files ?? {}).flat()];
  return records.flatMap((record): Entry[] =>
    isRecord(record) && typeof record.fieldname === 'string'
      ? [[record.fieldname, upload(record as UploadRecord)]]
      : [],
  );
}

/**
 * Entries that a run reads as it reads FormData. A real FormData would turn an Upload into text, and a plain object
 * would be taken for the fields themselves.
 */
class SentEntries implements Entries {
  readonly [Symbol.toStringTag] = 'FormData';

  constructor(private readonly entries: readonly Entry[]) {}

  forEach(take: (value: unknown, name: string) => void): void {
    for (const [name, value] of this.entries) take(value, name);
  }
}

/** Turns a parser's object back into the entries that were sent. */
function asFormData(body: Fields, files: readonly Entry[], depth: number): Entries {
  const fields = Object.entries(body).flatMap(([name, value]) => entriesOf(name, value, depth));
  return new SentEntries(numberRows([...fields, ...files]));
}

/** It stops one level past `depth`, which the run then refuses as too deep. */
function entriesOf(name: string, value: unknown, depth: number): Entry[] {
  if (!isContainer(value) || depth <= 0) return [[name, value]];
  const isRepeated = Array.isArray(value) && name.includes('[]');
  // Object.entries, because multer makes `a[99999999]` a sparse array of that length.
  return Object.entries(value).flatMap(([key, member]) =>
    entriesOf(isRepeated ? name : `${name}[${key}]`, member, depth - 1),
  );
}

/**
 * A parser groups values by name, and so loses the order that tells open rows apart. Columns of one length still line
 * up. Others all go in the first row, where they fail as lists, rather than a value landing in another's row.
 */
function numberRows(entries: readonly Entry[]): Entry[] {
  const listOf = (name: string): string => name.slice(0, name.indexOf(OPEN_ROW));
  const heights = new Map<string, number>();
  const rows = entries.map(([name]) => {
    const row = heights.get(name) ?? 0;
    if (name.includes(OPEN_ROW)) heights.set(name, row + 1);
    return row;
  });
  const linesUp = new Map<string, number | false>();
  for (const [name, height] of heights) {
    linesUp.set(listOf(name), (linesUp.get(listOf(name)) ?? height) === height && height);
  }
  return entries.map(([name, value], i) => [
    heights.has(name) ? name.replace(OPEN_ROW, `[${linesUp.get(listOf(name)) ? rows[i] : 0}][`) : name,
    value,
  ]);
}
