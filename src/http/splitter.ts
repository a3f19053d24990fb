import { Buffer } from 'node:buffer';
import { tooLarge } from './errors.ts';
import { malformed } from './parts.ts';

/** Hears of each part in turn. It refuses the rest of the body by throwing. */
export interface PartListener {
  /** A part's header lines, with a byte in each character. */
  begin(lines: readonly string[]): void;
  /** More of that part's content, as a view of the chunk that it came in. */
  append(bytes: Uint8Array): void;
}

const LONGEST_BOUNDARY = 200;
const HEAD_BYTES = 8 * 1024;
const CR = 0x0d;
const LINE_END = '\r\n';
const EMPTY_LINE = LINE_END + LINE_END;
/** RFC 2046 lets white space follow a boundary. */
const PADDING = /^[ \t]*$/;

/**
 * Cuts a multipart body into parts as it arrives. It is our own because busboy's loses the headers after a padded
 * boundary, and skips or truncates what it dislikes without an error.
 */
export class Splitter {
  readonly #delimiter: Buffer;
  readonly #listener: PartListener;
  #within: 'preamble' | 'head' | 'content' | 'epilogue' = 'preamble';
  /** The end of the last chunk, if it may be the start of a delimiter. The first delimiter needs no line end. */
  #undecided: Uint8Array = Buffer.from(LINE_END);
  /** What has come since the last boundary, until the empty line. */
  #head = '';

  constructor(boundary: string | undefined, listener: PartListener) {
    if (!boundary || boundary.length > LONGEST_BOUNDARY) throw malformed('its Content-Type names no usable boundary');
    this.#delimiter = Buffer.from(`${LINE_END}--${boundary}`, 'latin1');
    this.#listener = listener;
  }

  write(chunk: Uint8Array): void {
    const bytes =
      this.#undecided.length === 0
        ? Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length)
        : Buffer.concat([this.#undecided, chunk]);
    let start = 0;
    for (let at = bytes.indexOf(this.#delimiter); at !== -1; at = bytes.indexOf(this.#delimiter, start)) {
      this.#take(bytes.subarray(start, at));
      this.#passDelimiter();
      start = at + this.#delimiter.length;
    }
    const end = this.#undecidedFrom(bytes, start);
    this.#take(bytes.subarray(start, end));
    this.#undecided = bytes.subarray(end);
  }

  end(): void {
    if (this.#within !== 'epilogue') throw malformed('it ends before its closing boundary');
  }

  /** A delimiter has one CR, at its start, so only the last CR can begin one. */
  #undecidedFrom(bytes: Buffer, start: number): number {
    const tail = bytes.subarray(Math.max(start, bytes.length - this.#delimiter.length));
    const rest = tail.includes(CR) ? tail.subarray(tail.lastIndexOf(CR)) : undefined;
    return rest?.equals(this.#delimiter.subarray(0, rest.length)) ? bytes.length - rest.length : bytes.length;
  }

  #take(bytes: Buffer): void {
    if (bytes.length === 0) return;
    if (this.#within === 'content') this.#listener.append(bytes);
    else if (this.#within === 'head') this.#takeHead(bytes);
  }

  #takeHead(bytes: Buffer): void {
    const before = this.#head.length;
    this.#head += bytes.toString('latin1', 0, HEAD_BYTES + EMPTY_LINE.length - before);
    if (this.#head.startsWith('--')) {
      this.#within = 'epilogue';
      return;
    }
    if (this.#head.startsWith('\n')) throw malformed('its lines end in LF, and must end in CRLF');
    const end = this.#head.indexOf(EMPTY_LINE, before - EMPTY_LINE.length);
    if (end !== -1) {
      this.#begin(this.#head.slice(0, end));
      this.#take(bytes.subarray(end + EMPTY_LINE.length - before));
    } else if (this.#head.length === HEAD_BYTES + EMPTY_LINE.length) throw tooLarge("A part's header", HEAD_BYTES);
  }

  #begin(head: string): void {
    const [afterBoundary = '', ...lines] = head.split(LINE_END);
    if (!PADDING.test(afterBoundary)) throw malformed('a boundary is not alone on its line');
    this.#within = 'content';
    this.#listener.begin(lines);
  }

  #passDelimiter(): void {
    if (this.#within === 'epilogue') return;
    if (this.#within === 'head') {
      // A part with no content may share its empty line with the delimiter.
      if (!this.#head.endsWith(LINE_END)) throw malformed("a part's headers do not end in an empty line");
      this.#begin(this.#head.slice(0, -LINE_END.length));
    }
    this.#within = 'head';
    this.#head = '';
  }
}
