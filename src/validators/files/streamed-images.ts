// The formats that state no length, and end in a marker. Data after the marker is common (a phone's motion photo, an
// editor's notes), so the marker is found by following the structure from the start.

import { MAX_BLOCKS, measure, type Picture } from './picture.ts';
import { bigEndian, latin1, type Source, WINDOW_BYTES } from './source.ts';

/** Once this much has been followed, a file whose last bytes are the end marker is not read any further. */
const FOLLOWED_BYTES = 2 * WINDOW_BYTES;

async function endsWith(source: Source, marker: string): Promise<boolean> {
  return latin1(await source.tail(marker.length)) === marker;
}

export async function readPng(source: Source, head: Uint8Array): Promise<Picture | undefined> {
  const endsWell = await endsWith(source, '\0\0\0\0IEND\xae\x42\x60\x82');
  let hasPixels = false;
  let alsoType: string | undefined;
  for (let offset = 8, chunks = 0; chunks < MAX_BLOCKS; chunks++) {
    const chunk = await source.read(offset, 8);
    const length = bigEndian(chunk, 0, 4);
    const type = latin1(chunk, 4, 4);
    offset += 12 + length;
    if (!(offset <= source.size)) break;
    if (type === 'acTL') alsoType = 'image/apng';
    if (type === 'IDAT' && length > 0) hasPixels = true;
    if (type === 'IEND' || (hasPixels && endsWell && offset > FOLLOWED_BYTES)) {
      const picture = hasPixels ? await measure(head.subarray(0, 64)) : undefined;
      return picture && { ...picture, alsoType };
    }
  }
  return undefined;
}

const APP1 = 0xe1;
const START_OF_SCAN = 0xda;
const END_OF_IMAGE = 0xd9;
const FRAME_MARKERS = [0xc0, 0xc1, 0xc2, 0xc3, 0xc9, 0xca, 0xcb];

/** Segments are stepped over, never searched: the thumbnail inside EXIF has a size and an end marker of its own. */
export async function readJpeg(source: Source, head: Uint8Array): Promise<Picture | undefined> {
  let exif: Uint8Array | undefined;
  let frame: Uint8Array | undefined;
  for (let offset = 2, segments = 0; segments < MAX_BLOCKS; segments++) {
    const segment = await source.read(offset, 8);
    const [prefix, marker] = segment;
    if (marker === undefined || (prefix === 0xff && marker === END_OF_IMAGE)) break;
    if (prefix !== 0xff || marker === 0xff || marker === 0) {
      offset++; // Padding, which decoders skip.
      continue;
    }
    const length = 2 + bigEndian(segment, 2, 2);
    if (!(offset + length < source.size)) break;
    if (marker === APP1 && latin1(segment, 4, 4) === 'Exif') exif ??= await source.read(offset, length);
    if (FRAME_MARKERS.includes(marker)) frame ??= await source.read(offset, length);
    offset += length;
    if (marker === START_OF_SCAN) {
      if (frame === undefined || !(await scanEnds(source, offset))) break;
      return measure(head.subarray(0, 2), ...(exif ? [exif] : []), frame);
    }
  }
  return undefined;
}

/** Whether pixels, and then the end marker, follow `start`. Compressed pixels never hold the marker's bytes. */
async function scanEnds(source: Source, start: number): Promise<boolean> {
  if (await endsWith(source, '\xff\xd9')) return source.size - 2 > start;
  for (let offset = start; offset < source.size; offset += WINDOW_BYTES - 1) {
    const bytes = await source.read(offset, WINDOW_BYTES);
    for (let at = bytes.indexOf(END_OF_IMAGE, 1); at !== -1; at = bytes.indexOf(END_OF_IMAGE, at + 1)) {
      if (bytes[at - 1] === 0xff) return offset + at - 1 > start;
    }
  }
  return false;
}

const GIF_EXTENSION = 0x21;
const GIF_FRAME = 0x2c;
const GIF_TRAILER = 0x3b;

export async function readGif(source: Source, head: Uint8Array): Promise<Picture | undefined> {
  const enough = (await endsWith(source, '\0;')) ? FOLLOWED_BYTES : Number.POSITIVE_INFINITY;
  let hasPixels = false;
  for (let offset = 13 + paletteBytes(head[10]), blocks = 0; blocks < MAX_BLOCKS; blocks++) {
    const block = await source.read(offset, 10);
    if (hasPixels && (block[0] === GIF_TRAILER || offset > enough)) return measure(head.subarray(0, 13));
    if (block[0] === GIF_EXTENSION) {
      offset = await skipSubBlocks(source, offset + 2, source.size);
    } else if (block[0] === GIF_FRAME) {
      const start = offset + 11 + paletteBytes(block[9]);
      offset = await skipSubBlocks(source, start, Math.max(start, enough));
      hasPixels ||= offset > start + 1;
    } else break;
  }
  return undefined;
}

function paletteBytes(flags = 0): number {
  return flags & 0x80 ? 3 << ((flags & 7) + 1) : 0;
}

/** The offset after a run of length-prefixed blocks, or one past `limit` or the file's end if the run goes that far. */
async function skipSubBlocks(source: Source, start: number, limit: number): Promise<number> {
  let offset = start;
  while (offset < source.size && offset <= limit) {
    const bytes = await source.read(offset, 4096);
    let at = 0;
    for (let length = bytes[0]; length !== undefined; length = bytes[at]) {
      at += length + 1;
      if (length === 0) return offset + at;
    }
    offset += at;
  }
  return offset;
}
