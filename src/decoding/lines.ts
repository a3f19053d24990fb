import { concat, createDecoder, DecodeError, type Decoder, isWide, withEncoding } from './decode.ts';

const [LINE_FEED, RETURN] = [0x0a, 0x0d];

/** Cuts bytes into lines before it decodes them, so that a bad byte spoils only its own line. */
class LineDecoder {
  /** The bytes in one code unit. Where that is 1, no charset has a line end's byte inside another character. */
  readonly #width: number;
  readonly #isBigEndian: boolean;
  #decode: Decoder;
  /** The line in hand, as far as earlier chunks held it. */
  #parts: Uint8Array[] = [];
  #unit = 0;
  #unitBytes = 0;
  #lastUnit = 0;

  constructor(private readonly encoding: string) {
    this.#decode = createDecoder(encoding);
    this.#width = encoding.startsWith('utf-32') ? 4 : isWide(encoding) ? 2 : 1;
    this.#isBigEndian = /(?:be|fffe)$/.test(encoding);
  }

  /** The lines that end in this chunk. */
  *take(bytes: Uint8Array): Iterable<string | DecodeError> {
    let start = 0;
    for (let end = this.#nextEnd(bytes, 0); end !== -1; end = this.#nextEnd(bytes, end)) {
      const line = concat([...this.#parts.splice(0), bytes.subarray(start, end)]).subarray(0, -this.#width);
      start = end;
      const finishesCrLf = line.length === 0 && this.#unit === LINE_FEED && this.#lastUnit === RETURN;
      if (!finishesCrLf) yield this.#decoded(line);
    }
    this.#parts.push(bytes.subarray(start));
  }

  /** What follows the last line end. */
  rest(): string | DecodeError {
    return this.#decoded(concat(this.#parts));
  }

  /** The offset just past the next unit that ends a line, or -1. A unit may have begun in the chunk before. */
  #nextEnd(bytes: Uint8Array, from: number): number {
    for (let i = from; i < bytes.length; i++) {
      if (this.#unitBytes === 0) {
        this.#lastUnit = this.#unit;
        this.#unit = 0;
      }
      const byte = bytes[i] as number;
      this.#unit = this.#isBigEndian ? (this.#unit << 8) | byte : this.#unit | (byte << (8 * this.#unitBytes));
      if (++this.#unitBytes < this.#width) continue;
      this.#unitBytes = 0;
      if (this.#unit === LINE_FEED || this.#unit === RETURN) return i + 1;
    }
    return -1;
  }

  #decoded(line: Uint8Array): string | DecodeError {
    try {
      return this.#decode(line);
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      // A decoder that has failed may still hold half a character.
      this.#decode = createDecoder(this.encoding);
      return error;
    }
  }
}

/** Each line of a text that arrives in chunks, whatever ends it. A DecodeError stands for one that cannot be read. */
export async function* decodeLines(
  chunks: AsyncIterable<Uint8Array>,
  charset?: string,
): AsyncIterable<string | DecodeError> {
  let decoder: LineDecoder | undefined;
  for await (const [bytes, encoding] of withEncoding(chunks, charset)) {
    decoder ??= new LineDecoder(encoding);
    yield* decoder.take(bytes);
  }
  if (decoder !== undefined) yield decoder.rest();
}
