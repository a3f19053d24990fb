// Office documents share their signature with every other file in the same container. Its directory tells them apart.

import { latin1, littleEndian, type Source } from './source.ts';

/** The entries that make a zip something more: an OpenDocument or EPUB, an Office file, an app, an add-on, a jar. */
const MANIFESTS = ['mimetype', '[Content_Types].xml', 'classes.dex', 'META-INF/mozilla.rsa', 'META-INF/MANIFEST.MF'];
const END_RECORD_REACH = 22 + 0xffff;
const MAX_DIRECTORY_BYTES = 1024 * 1024;
const MAX_MANIFEST_BYTES = 1024 * 1024;
const SIZES_FOLLOW_DATA = 8;

/**
 * The entry that says what kind of zip this is, as an archive of its own: empty for a plain zip, and absent for one
 * that is cut short. Reading from the start instead would miss a manifest that comes after megabytes of pictures.
 */
export async function zipManifest(source: Source): Promise<Uint8Array | undefined> {
  const tail = await source.tail(END_RECORD_REACH);
  const end = latin1(tail).lastIndexOf('PK\x05\x06', tail.length - 22);
  if (end === -1 || tail.length < 22) return undefined;
  const directoryBytes = Math.min(littleEndian(tail, end + 12, 4), MAX_DIRECTORY_BYTES);
  const directory = await source.read(littleEndian(tail, end + 16, 4), directoryBytes);

  const records = new Map<string, number>();
  for (let at = 0; at + 46 <= directory.length && latin1(directory, at, 4) === 'PK\x01\x02'; ) {
    const nameLength = littleEndian(directory, at + 28, 2);
    records.set(latin1(directory, at + 46, nameLength), at);
    at += 46 + nameLength + littleEndian(directory, at + 30, 2) + littleEndian(directory, at + 32, 2);
  }
  const record = MANIFESTS.map((name) => records.get(name)).find((at) => at !== undefined);
  if (record === undefined) return new Uint8Array(0);

  const start = littleEndian(directory, record + 42, 4);
  const dataBytes = Math.min(littleEndian(directory, record + 20, 4), MAX_MANIFEST_BYTES);
  const header = await source.read(start, 30);
  if (header.length < 30) return new Uint8Array(0);
  const headerBytes = 30 + littleEndian(header, 26, 2) + littleEndian(header, 28, 2);
  const entry = (await source.read(start, headerBytes + dataBytes)).slice();
  // A zip written as a stream has the entry's sizes only after its data, and in the directory.
  entry[6] = littleEndian(entry, 6, 1) & ~SIZES_FOLLOW_DATA;
  entry.set(directory.subarray(record + 20, record + 28), 18);
  return entry;
}

const STREAM_TYPES: readonly (readonly [stream: string, type: string])[] = [
  ['WordDocument', 'application/msword'],
  ['Workbook', 'application/vnd.ms-excel'],
  ['Book', 'application/vnd.ms-excel'],
  ['PowerPoint Document', 'application/vnd.ms-powerpoint'],
  ['VisioDocument', 'application/vnd.visio'],
  ['__properties_version1.0', 'application/vnd.ms-outlook'],
];
const ENTRY_BYTES = 128;
const MAX_ENTRIES = 8192;
const TABLE_SECTORS_IN_HEADER = 109;

/** The type of a .doc, .xls, .ppt or .msg, by the streams at its top level. Those further down are embedded files. */
export async function compoundFileType(source: Source, head: Uint8Array): Promise<string | undefined> {
  const entries = await compoundDirectory(source, head);
  const names = new Set<string>();
  // The top level is a tree that hangs from the first entry. A Set visits what is added to it, and nothing twice.
  const tree = new Set(entries[0] ? [littleEndian(entries[0], 76, 4)] : []);
  for (const index of tree) {
    const entry = entries[index];
    if (entry === undefined) continue;
    names.add(latin1(entry, 0, littleEndian(entry, 64, 2)).replaceAll('\0', ''));
    tree.add(littleEndian(entry, 68, 4)).add(littleEndian(entry, 72, 4));
  }
  return STREAM_TYPES.find(([stream]) => names.has(stream))?.[1];
}

async function compoundDirectory(source: Source, head: Uint8Array): Promise<Uint8Array[]> {
  const sectorBytes = head[30] === 12 ? 4096 : 512;
  const slots = sectorBytes / 4;
  const exists = (sector: number): boolean => (sector + 1) * sectorBytes < source.size;
  const slotOf = async (sector: number, slot: number): Promise<number> =>
    exists(sector) ? littleEndian(await source.read((sector + 1) * sectorBytes + 4 * slot, 4), 0, 4) : Number.NaN;

  // The header lists the first sectors of the allocation table, and a chain of sectors lists the rest.
  const lists = [littleEndian(head, 68, 4)];
  async function tableSector(index: number): Promise<number> {
    if (index < TABLE_SECTORS_IN_HEADER) return littleEndian(head, 76 + 4 * index, 4);
    const beyond = index - TABLE_SECTORS_IN_HEADER;
    const list = Math.floor(beyond / (slots - 1));
    while (lists.length <= list) lists.push(await slotOf(lists.at(-1) as number, slots - 1));
    return slotOf(lists[list] as number, beyond % (slots - 1));
  }

  const entries: Uint8Array[] = [];
  for (let sector = littleEndian(head, 48, 4); exists(sector) && entries.length < MAX_ENTRIES; ) {
    const bytes = await source.read((sector + 1) * sectorBytes, sectorBytes);
    for (let at = 0; at < sectorBytes; at += ENTRY_BYTES) entries.push(bytes.slice(at, at + ENTRY_BYTES));
    sector = await slotOf(await tableSector(Math.floor(sector / slots)), sector % slots);
  }
  return entries;
}
