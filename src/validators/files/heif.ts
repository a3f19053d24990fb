// AVIF and HEIC. `mdat` holds the pixels of several pictures: tiles, a thumbnail, a depth map. `meta` says which one is
// shown, and lists the properties of each.

import { type Box, boxAt, boxesIn, contentOf, type Span } from './boxes.ts';
import type { Picture } from './picture.ts';
import { bigEndian, type Source } from './source.ts';

const MAX_META_BYTES = 1024 * 1024;
/** Some boxes begin with a version and flags. */
const VERSION_BYTES = 4;

export async function readHeif(source: Source): Promise<Picture | undefined> {
  const boxes = await boxesIn(source);
  const isCut = boxes.some(({ type, end }) => end > source.size && ['meta', 'mdat', 'moov'].includes(type));
  const hasPixels = boxes.some(({ type, start, end }) => type === 'mdat' && end > start);
  const meta = boxes.find(({ type, start, end }) => type === 'meta' && end - start <= MAX_META_BYTES);
  if (isCut || !hasPixels || meta === undefined) return undefined;

  const properties = await shownProperties(source, { start: meta.start + VERSION_BYTES, end: meta.end });
  async function property(type: string): Promise<Uint8Array | undefined> {
    const box = properties.find((each) => each.type === type);
    return box && source.read(box.start, 16);
  }
  const [size, crop, rotation] = [await property('ispe'), await property('clap'), await property('irot')];
  if (size === undefined) return undefined;
  // A crop gives each side as a fraction.
  const side = (index: number): number => {
    const stored = bigEndian(size, VERSION_BYTES + 4 * index, 4);
    if (crop === undefined) return stored;
    return Math.min(stored, Math.round(bigEndian(crop, 8 * index, 4) / bigEndian(crop, 8 * index + 4, 4)));
  };
  return { width: side(0), height: side(1), turned: (rotation?.[0] ?? 0) % 2 === 1 };
}

/** The properties of the primary picture, or all that there are if the file names none. */
async function shownProperties(source: Source, meta: Span): Promise<Box[]> {
  const list = await boxAt(source, meta, 'iprp', 'ipco');
  const primary = await boxAt(source, meta, 'pitm');
  const associations = await boxAt(source, meta, 'iprp', 'ipma');
  const properties = list === undefined ? [] : await boxesIn(source, list);
  if (primary === undefined || associations === undefined) return properties;

  const named = await contentOf(source, primary);
  const item = bigEndian(named, VERSION_BYTES, named[0] === 0 ? 2 : 4);
  return positionsFor(item, await contentOf(source, associations)).flatMap(
    (position) => properties[position - 1] ?? [],
  );
}

/** Each row of the table is an item, a count, and the positions of its properties, whose top bit is a flag. */
function positionsFor(item: number, table: Uint8Array): number[] {
  const itemBytes = table[0] === 0 ? 2 : 4;
  const width = bigEndian(table, 3, 1) & 1 ? 2 : 1;
  for (let row = VERSION_BYTES + 4; row < table.length; ) {
    const length = bigEndian(table, row + itemBytes, 1);
    const first = row + itemBytes + 1;
    if (bigEndian(table, row, itemBytes) === item) {
      return Array.from(
        { length },
        (_, index) => bigEndian(table, first + width * index, width) % 2 ** (8 * width - 1),
      );
    }
    row = first + width * length;
  }
  return [];
}
