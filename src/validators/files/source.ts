/** How much is read at once. */
export const WINDOW_BYTES = 64 * 1024;

/** Random access to a Blob through one window, so that walking a file's structure takes few reads and little memory. */
export class Source {
  readonly size: number;
  readonly #blob: Blob;
  #start = 0;
  #window = new Uint8Array(0);

  constructor(blob: Blob) {
    this.#blob = blob;
    this.size = blob.size;
  }

  /** The bytes at `offset`: fewer than `length` where the file ends first. */
  async read(offset: number, length: number): Promise<Uint8Array> {
    const end = Math.min(offset + length, this.size);
    if (offset >= end) return new Uint8Array(0);
    if (offset < this.#start || end > this.#start + this.#window.length) {
      const slice = this.#blob.slice(offset, Math.min(Math.max(end, offset + WINDOW_BYTES), this.size));
      this.#window = new Uint8Array(await slice.arrayBuffer());
      this.#start = offset;
    }
    return this.#window.subarray(offset - this.#start, end - this.#start);
  }

  /** The last `length` bytes, or all that there are. */
  tail(length: number): Promise<Uint8Array> {
    return this.read(Math.max(0, this.size - length), length);
  }
}

/** An unsigned big-endian integer. Past the end of `bytes` it is NaN, which fails every comparison. */
export function bigEndian(bytes: Uint8Array, offset: number, width: number): number {
  let value = 0;
  for (let index = 0; index < width; index++) value = value * 256 + (bytes[offset + index] ?? Number.NaN);
  return value;
}

export function littleEndian(bytes: Uint8Array, offset: number, width: number): number {
  let value = 0;
  for (let index = width - 1; index >= 0; index--) value = value * 256 + (bytes[offset + index] ?? Number.NaN);
  return value;
}

/** Bytes as a string, one in each character, for comparing with a signature. */
export function latin1(bytes: Uint8Array, offset = 0, length = bytes.length): string {
  let text = '';
  for (const byte of bytes.subarray(offset, offset + length)) text += String.fromCharCode(byte);
  return text;
}
