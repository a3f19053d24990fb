// The formats that state where their pixels are. A file is complete when it is long enough to hold them.

import { isQuarterTurn, MAX_BLOCKS, measure, type Picture } from './picture.ts';
import { bigEndian, latin1, littleEndian, type Source } from './source.ts';

export async function readWebp(source: Source, head: Uint8Array): Promise<Picture | undefined> {
  const end = 8 + littleEndian(head, 4, 4);
  if (end > source.size) return undefined;
  for (let offset = 12, chunks = 0; chunks < MAX_BLOCKS; chunks++) {
    const chunk = await source.read(offset, 8);
    const length = littleEndian(chunk, 4, 4);
    if (!(offset + 8 + length <= end)) break;
    if (/^(?:VP8[ L]|ANMF)/.test(latin1(chunk)) && length > 5) return measure(head.subarray(0, 32));
    offset += 8 + length + (length % 2);
  }
  return undefined;
}

const BMP_CORE_HEADER = 12;
const BMP_UNCOMPRESSED = [0, 3, 6];

/** The file size in the header is often wrong, so the pixels' extent is worked out. */
export async function readBmp(source: Source, head: Uint8Array): Promise<Picture | undefined> {
  const picture = await measure(head.subarray(0, 32));
  if (picture === undefined) return undefined;
  const isCore = head[14] === BMP_CORE_HEADER;
  const rowBytes = Math.ceil((picture.width * littleEndian(head, isCore ? 24 : 28, 2)) / 32) * 4;
  const isRaw = isCore || BMP_UNCOMPRESSED.includes(littleEndian(head, 30, 4));
  const pixelBytes = isRaw ? rowBytes * picture.height : littleEndian(head, 34, 4);
  return pixelBytes > 0 && littleEndian(head, 10, 4) + pixelBytes <= source.size ? picture : undefined;
}

export async function readIco(source: Source, head: Uint8Array): Promise<Picture | undefined> {
  const directoryEnd = 6 + 16 * littleEndian(head, 4, 2);
  for (let entry = 6; entry < directoryEnd; entry += 16) {
    const length = littleEndian(head, entry + 8, 4);
    const start = littleEndian(head, entry + 12, 4);
    if (!(length > 0 && start >= directoryEnd && start + length <= source.size)) return undefined;
  }
  return measure(head.subarray(0, directoryEnd));
}

const TAG = { width: 256, height: 257, strips: 273, orientation: 274, stripSizes: 279, tiles: 324, tileSizes: 325 };
const TIFF_SHORT = 3;

/** The directory may be anywhere in the file, and is often last. Only the first page is checked. */
export async function readTiff(source: Source, head: Uint8Array): Promise<Picture | undefined> {
  const integer = head[0] === 0x49 ? littleEndian : bigEndian;
  const start = integer(head, 4, 4);
  if (!(start < source.size)) return undefined;
  const length = 12 * integer(await source.read(start, 2), 0, 2);
  if (!(start + 2 + length <= source.size)) return undefined;
  const directory = await source.read(start + 2, length);

  async function lastValue(tag: number): Promise<number | undefined> {
    for (let entry = 0; entry < length; entry += 12) {
      if (integer(directory, entry, 2) !== tag) continue;
      const width = integer(directory, entry + 2, 2) === TIFF_SHORT ? 2 : 4;
      const last = width * (integer(directory, entry + 4, 4) - 1);
      if (last + width <= 4) return integer(directory, entry + 8 + last, width);
      return integer(await source.read(integer(directory, entry + 8, 4) + last, width), 0, width);
    }
    return undefined;
  }

  const pixels = (await lastValue(TAG.strips)) ?? (await lastValue(TAG.tiles)) ?? Number.NaN;
  const pixelBytes = (await lastValue(TAG.stripSizes)) ?? (await lastValue(TAG.tileSizes)) ?? 0;
  if (!(pixelBytes > 0 && pixels + pixelBytes <= source.size)) return undefined;
  return {
    width: (await lastValue(TAG.width)) ?? 0,
    height: (await lastValue(TAG.height)) ?? 0,
    turned: isQuarterTurn(await lastValue(TAG.orientation)),
  };
}
