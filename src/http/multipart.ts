import { Buffer } from 'node:buffer';
import { mayKeep, mayTakeFile } from '../plan/questions.ts';
import { BodyError, quoted, tooLarge, tooManyValues } from './errors.ts';
import type { Intake } from './intake.ts';
import { CHARSET_FIELD, certainName, describePart, type Part, toFormData } from './parts.ts';
import { type PartListener, Splitter } from './splitter.ts';

/** What one request's files may take of memory together, where there is a spool for the rest. */
const UNSPOOLED_BYTES = 1024 * 1024;

/**
 * Reads multipart/form-data. Content that the form would strip, or refuse unread, counts towards the limits but is not
 * kept. Its name is, because a name alone can make a group present, or give a field the wrong shape.
 */
export class MultipartReader implements PartListener {
  readonly maxBytes: number;
  readonly #intake: Intake;
  readonly #charset: string | undefined;
  readonly #splitter: Splitter;
  readonly #parts: Part[] = [];
  /** Of the last part's content. */
  #isWanted = true;
  #files = 0;
  #textBytes = 0;
  #unspooledBytes = 0;

  constructor(boundary: string | undefined, charset: string | undefined, intake: Intake) {
    this.maxBytes = intake.limits.totalBytes;
    this.#intake = intake;
    this.#charset = charset;
    this.#splitter = new Splitter(boundary, this);
  }

  /** Gives a promise while the disk is behind. */
  write(chunk: Uint8Array): Promise<void> | undefined {
    this.#splitter.write(chunk);
    const { spool } = this.#intake;
    return spool === undefined || spool.isEmpty ? undefined : spool.written();
  }

  async end(): Promise<FormData> {
    this.#splitter.end();
    await this.#intake.spool?.written();
    return toFormData(this.#parts, this.#charset);
  }

  begin(lines: readonly string[]): void {
    const { limits, memory } = this.#intake;
    const part = describePart(lines);
    if (this.#parts.push(part) > limits.values) throw tooManyValues(limits.values);
    this.#countText(part.name.length + (part.filename?.length ?? 0));
    if (part.filename) this.#countFile();
    memory.take(lines.reduce((bytes, line) => bytes + line.length, 0));
    this.#isWanted = this.#wants(part);
  }

  append(bytes: Uint8Array): void {
    const part = this.#parts.at(-1) as Part;
    this.#count(part, bytes.length);
    if (this.#isWanted && part.filename === undefined) this.#hold(part, bytes);
    else if (this.#isWanted) this.#store(part, bytes);
    // A file with neither a name nor content would pass for an untouched input.
    else if (part.filename !== undefined && part.chunks.length === 0) this.#hold(part, bytes.subarray(0, 1));
  }

  #wants(part: Part): boolean {
    const { plan } = this.#intake;
    const name = certainName(part);
    if (plan === undefined || name === undefined || name === CHARSET_FIELD) return true;
    return part.filename === undefined ? mayKeep(plan, name) : mayTakeFile(plan, name);
  }

  /** A copy, because a view would keep the whole chunk in memory, uncounted. */
  #hold(part: Part, bytes: Uint8Array): void {
    this.#intake.memory.take(bytes.length);
    part.chunks.push(Buffer.from(bytes));
  }

  /** A file starts in memory, and moves to the spool once there is no room for it. */
  #store(part: Part, bytes: Uint8Array): void {
    const { memory, spool } = this.#intake;
    const fits = this.#unspooledBytes + bytes.length <= UNSPOOLED_BYTES && memory.hasRoomFor(bytes.length);
    if (spool === undefined || (fits && part.spooled === undefined)) {
      this.#unspooledBytes += bytes.length;
      this.#hold(part, bytes);
      return;
    }
    part.spooled ??= spool.begin();
    for (const held of part.chunks.splice(0)) {
      spool.append(held);
      memory.giveBack(held.length);
      this.#unspooledBytes -= held.length;
    }
    spool.append(bytes);
  }

  #count(part: Part, bytes: number): void {
    const { fileBytes } = this.#intake.limits;
    // A file with no name is an untouched input, until it proves to have content.
    if (part.filename === '' && part.size === 0) this.#countFile();
    part.size += bytes;
    if (part.filename === undefined) this.#countText(bytes);
    else if (part.size > fileBytes) {
      throw tooLarge(`The file in field ${quoted(Buffer.from(part.name, 'latin1').toString())}`, fileBytes);
    }
  }

  #countText(bytes: number): void {
    const { textBytes } = this.#intake.limits;
    this.#textBytes += bytes;
    if (this.#textBytes > textBytes) throw tooLarge("The form's text", textBytes);
  }

  #countFile(): void {
    const { files } = this.#intake.limits;
    if (++this.#files > files)
      throw new BodyError('too_many_files', `The body holds more than the limit of ${files} files.`);
  }
}
