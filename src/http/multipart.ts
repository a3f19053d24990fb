import { Buffer } from 'node:buffer';
import type { Readable } from 'node:stream';
import { Dicer } from '@fastify/busboy';
import { BodyError, quoted, tooLarge, tooManyValues } from './errors.ts';
import type { BodyLimits } from './limits.ts';
import { describePart, malformed, type Part, type PartHeaders, toFormData } from './parts.ts';

/** A part that the splitter has begun. It is described once its headers are all there. */
interface OpenPart {
  readonly stream: Readable;
  headers?: PartHeaders;
  part?: Part;
}

/** The most that is split between two checks of the limits. */
const STEP_BYTES = 64 * 1024;
const LONGEST_BOUNDARY = 200;

/**
 * Reads multipart/form-data. It uses only busboy's splitter, because the layer above that one skips the parts it
 * dislikes, cuts values at a limit and replaces invalid bytes, all without an error.
 */
export class MultipartReader {
  readonly maxBytes: number;
  readonly #limits: BodyLimits;
  readonly #charset: string | undefined;
  readonly #splitter: Dicer;
  readonly #complete: Promise<boolean>;
  readonly #parts: Part[] = [];
  #open: OpenPart[] = [];
  #files = 0;
  #textBytes = 0;

  constructor(boundary: string | undefined, charset: string | undefined, limits: BodyLimits) {
    if (!boundary || boundary.length > LONGEST_BOUNDARY) throw malformed('its Content-Type names no usable boundary');
    this.maxBytes = limits.totalBytes;
    this.#limits = limits;
    this.#charset = charset;
    // With room for more than a step in each part, the splitter never pauses, and a write is done when it returns.
    const options = { boundary, partHwm: 2 * STEP_BYTES };
    this.#splitter = new Dicer(options);
    this.#splitter.on('part', (stream) => this.#begin(stream));
    this.#complete = new Promise((resolve) => {
      this.#splitter.on('finish', () => resolve(true)).on('error', () => resolve(false));
    });
  }

  write(chunk: Uint8Array): void {
    for (let offset = 0; offset < chunk.length; offset += STEP_BYTES) {
      this.#splitter.write(chunk.subarray(offset, offset + STEP_BYTES));
      for (const open of this.#open) this.#collect(open, open !== this.#open.at(-1));
      this.#open = this.#open.slice(-1);
    }
  }

  async end(): Promise<FormData> {
    this.#splitter.end();
    if (!(await this.#complete)) throw malformed('it ends before its closing boundary');
    for (const open of this.#open) this.#collect(open, true);
    return toFormData(this.#parts, this.#charset);
  }

  #begin(stream: Readable): void {
    const open: OpenPart = { stream };
    this.#open.push(open);
    stream.on('header', (headers: PartHeaders) => {
      open.headers = headers;
    });
    // A part that is cut off repeats the splitter's own error.
    stream.on('error', () => {});
  }

  #collect(open: OpenPart, ended: boolean): void {
    if (open.headers === undefined) {
      if (ended) throw malformed("a part's headers do not end in an empty line");
      return;
    }
    open.part ??= this.#admit(describePart(open.headers));
    for (let chunk = open.stream.read(); chunk !== null; chunk = open.stream.read()) this.#append(open.part, chunk);
  }

  #admit(part: Part): Part {
    if (this.#parts.push(part) > this.#limits.values) throw tooManyValues(this.#limits.values);
    this.#countText(part.name.length + (part.filename?.length ?? 0));
    if (part.filename) this.#countFile();
    return part;
  }

  #append(part: Part, chunk: Buffer): void {
    // A file with no name is an untouched input, until it proves to have content.
    if (part.filename === '' && part.size === 0) this.#countFile();
    part.size += chunk.length;
    if (part.filename === undefined) this.#countText(chunk.length);
    else if (part.size > this.#limits.fileBytes) {
      throw tooLarge(
        `The file in field ${quoted(Buffer.from(part.name, 'latin1').toString())}`,
        this.#limits.fileBytes,
      );
    }
    part.chunks.push(chunk);
  }

  #countText(bytes: number): void {
    this.#textBytes += bytes;
    if (this.#textBytes > this.#limits.textBytes) throw tooLarge("The form's text", this.#limits.textBytes);
  }

  #countFile(): void {
    if (++this.#files > this.#limits.files) {
      throw new BodyError('too_many_files', `The body holds more than the limit of ${this.#limits.files} files.`);
    }
  }
}
