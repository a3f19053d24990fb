// Makers of real files: each is complete, and the images decode to a flat colour.

import { deflateRawSync, deflateSync } from 'node:zlib';

type Piece = string | readonly number[] | Uint8Array;

/** Joins bytes, and strings that hold a byte in each character. */
export function bytes(...pieces: Piece[]): Buffer {
  return Buffer.concat(
    pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece, 'latin1') : Buffer.from(piece))),
  );
}

const le16 = (value: number): number[] => [value & 0xff, (value >>> 8) & 0xff];
const le32 = (value: number): number[] => [...le16(value), ...le16(value >>> 16)];
const be16 = (value: number): number[] => le16(value).reverse();
const be32 = (value: number): number[] => le32(value).reverse();

function crc32(data: Uint8Array): number {
  let crc = ~0;
  for (const byte of data) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

export function pngChunk(type: string, ...data: Piece[]): Buffer {
  const body = bytes(type, ...data);
  return bytes(be32(body.length - 4), body, be32(crc32(body)));
}

/** Uncompressed, it takes about a byte for each pixel. */
export function png(width = 1, height = 1, { compressed = true } = {}): Buffer {
  const pixels = deflateSync(Buffer.alloc((width + 1) * height), { level: compressed ? 6 : 0 });
  const chunks = [pngChunk('IHDR', be32(width), be32(height), [8, 0, 0, 0, 0])];
  for (let at = 0; at < pixels.length; at += 8192) chunks.push(pngChunk('IDAT', pixels.subarray(at, at + 8192)));
  return bytes('\x89PNG\r\n\x1a\n', ...chunks, pngChunk('IEND'));
}

/** With an `orientation` it has EXIF data with a thumbnail. `metadata` adds about that many bytes before the size. */
export function jpeg(width = 1, height = 1, { orientation = 0, metadata = 0 } = {}): Buffer {
  const segment = (marker: number, ...data: Piece[]): Buffer =>
    bytes([0xff, marker], be16(bytes(...data).length + 2), ...data);
  const exif = bytes(
    'Exif\0\0MM\0*',
    be32(8),
    be16(1),
    be16(274),
    be16(3),
    be32(1),
    be16(orientation),
    [0, 0],
    be32(0),
  );
  const oneCodeTable = bytes([1], Buffer.alloc(15), [0]);
  const blocks = Math.ceil(width / 8) * Math.ceil(height / 8);
  return bytes(
    [0xff, 0xd8],
    segment(0xe0, 'JFIF\0', [1, 1, 0, 0, 1, 0, 1, 0, 0]),
    orientation ? segment(0xe1, exif, jpeg(8, 8)) : '',
    ...Array.from({ length: Math.ceil(metadata / 60_000) }, () => segment(0xe1, Buffer.alloc(60_000, 'x'))),
    segment(0xdb, [0], Buffer.alloc(64, 1)),
    segment(0xc0, [8], be16(height), be16(width), [1, 1, 0x11, 0]),
    segment(0xc4, [0x00], oneCodeTable, [0x10], oneCodeTable),
    segment(0xda, [1, 1, 0, 0, 63, 0]),
    Buffer.alloc(Math.ceil(blocks / 4)),
    [0xff, 0xd9],
  );
}

export function gif(width = 1, height = 1): Buffer {
  // With 7-bit pixels each code is a byte, for as long as the table is cleared before it grows.
  const codes = Buffer.alloc(2 * width * height + 1, Buffer.from([0x80, 0]));
  codes[codes.length - 1] = 0x81;
  const blocks: Buffer[] = [];
  for (let at = 0; at < codes.length; at += 255) {
    blocks.push(bytes([Math.min(255, codes.length - at)], codes.subarray(at, at + 255)));
  }
  const size = [...le16(width), ...le16(height)];
  const screen = bytes('GIF89a', size, [0x80, 0, 0], [40, 90, 160, 255, 255, 255]);
  return bytes(screen, [0x21, 0xf9, 4, 0, 0, 0, 0, 0], ',', le32(0), size, [0, 7], Buffer.concat(blocks), '\0;');
}

export function webp(width = 1, height = 1): Buffer {
  const lossless = bytes([0x2f], le32((width - 1) | ((height - 1) << 14)), [0x88, 0x88, 0x08, 0, 0]);
  return bytes('RIFF', le32(12 + lossless.length), 'WEBPVP8L', le32(lossless.length), lossless);
}

export function bmp(width = 1, height = 1): Buffer {
  const pixels = Buffer.alloc(Math.ceil((width * 3) / 4) * 4 * height);
  const info = bytes(le32(40), le32(width), le32(height), le16(1), le16(24), Buffer.alloc(24));
  return bytes('BM', le32(54 + pixels.length), le32(0), le32(54), info, pixels);
}

export function ico(size = 16): Buffer {
  const image = png(size, size);
  return bytes([0, 0, 1, 0, 1, 0, size, size, 0, 0, 1, 0, 8, 0], le32(image.length), le32(22), image);
}

/** Its directory comes after its pixels. */
export function tiff(width = 1, height = 1): Buffer {
  const pixels = Buffer.alloc(width * height);
  const tags = { 256: width, 257: height, 258: 8, 262: 1, 273: 8, 279: pixels.length };
  const entries = Object.entries(tags).map(([tag, value]) => bytes(le16(Number(tag)), le16(4), le32(1), le32(value)));
  return bytes('II*\0', le32(8 + pixels.length), pixels, le16(entries.length), ...entries, le32(0));
}

const box = (type: string, ...data: Piece[]): Buffer => bytes(be32(bytes(...data).length + 8), type, ...data);

/** Only the container is real: no decoder could show it. */
export function avif(width = 1, height = 1, { brand = 'avif', quarterTurns = 0 } = {}): Buffer {
  const properties = box('ipco', box('ispe', be32(0), be32(width), be32(height)), box('irot', [quarterTurns]));
  return bytes(
    box('ftyp', brand, be32(0), 'mif1'),
    box('meta', be32(0), box('iprp', properties)),
    box('mdat', Buffer.alloc(32)),
  );
}

/** The second of its two pictures is the one shown: 40 by 24, cropped to 39 by 23. Only the first is turned. */
export function heicOfTwo(): Buffer {
  const size = (width: number, height: number): Buffer => box('ispe', be32(0), be32(width), be32(height));
  const crop = box('clap', ...[39, 1, 46, 2, 0, 1, 0, 1].map(be32));
  const properties = box('ipco', size(512, 512), box('irot', [1]), size(40, 24), crop);
  const associations = box('ipma', be32(0), be32(2), be16(1), [2, 1, 0x82], be16(2), [2, 3, 0x84]);
  return bytes(
    box('ftyp', 'heic', be32(0), 'mif1'),
    box('meta', be32(0), box('pitm', be32(0), be16(2)), box('iprp', properties, associations)),
    box('mdat', Buffer.alloc(32)),
  );
}

/** A list of tracks with nothing in them, after the data. Each is a handler and a codec, such as `soun mp4a`. */
export function mp4(brand: string, ...tracks: string[]): Buffer {
  const track = ([handler, codec]: string[]): Buffer => {
    const samples = box('minf', box('stbl', box('stsd', be32(0), be32(1), box(codec))));
    return box('trak', box('mdia', box('hdlr', Buffer.alloc(8), handler), samples));
  };
  const movie = box('moov', ...tracks.map((each) => track(each.split(' '))));
  return bytes(box('ftyp', brand, be32(0)), box('mdat', Buffer.alloc(70_000)), movie);
}

/** As a browser records it, with no length for its segment. A track's type is 1 for video and 2 for audio. */
export function matroska(docType: string, ...trackTypes: number[]): Buffer {
  const element = (id: string, ...data: Piece[]): Buffer => bytes(id, [0x80 | bytes(...data).length], ...data);
  return bytes(
    element('\x1a\x45\xdf\xa3', element('\x42\x82', docType)),
    '\x18\x53\x80\x67\x01\xff\xff\xff\xff\xff\xff\xff',
    element('\xec', Buffer.alloc(40)),
    element('\x16\x54\xae\x6b', ...trackTypes.map((type) => element('\xae', element('\x83', [type])))),
  );
}

/** The first page of each stream, whose packet begins with the given text. */
export function ogg(...codecs: string[]): Buffer {
  return bytes(...codecs.map((codec) => bytes('OggS\0\x02', Buffer.alloc(20), [1, 20], codec.padEnd(20, '\0'))));
}

export function asf(...streams: ('audio' | 'video')[]): Buffer {
  const hex = (text: string): Buffer => Buffer.from(text, 'hex');
  const kinds = { audio: '409e69f84d5bcf11a8fd00805f5c442b', video: 'c0ef19bc4d5bcf11a8fd00805f5c442b' };
  const objects = streams.map((kind) =>
    bytes(hex('9107dcb7b7a9cf118ee600c00c205365'), le32(40), le32(0), hex(kinds[kind])),
  );
  const sizes = bytes(le32(30 + 40 * streams.length), le32(0), le32(streams.length), [1, 2]);
  return bytes(hex('3026b2758e66cf11a6d900aa0062ce6c'), sizes, ...objects, Buffer.alloc(32));
}

export function svg(width = 1, height = 1): Buffer {
  return bytes(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><path d="M0 0h1"/></svg>`);
}

export function pdf(): Buffer {
  const objects = [
    '/Type/Catalog/Pages 2 0 R',
    '/Type/Pages/Kids[3 0 R]/Count 1',
    '/Type/Page/Parent 2 0 R/MediaBox[0 0 99 99]',
  ];
  let body = '%PDF-1.4\n';
  let table = 'xref\n0 4\n0000000000 65535 f \n';
  for (const [index, object] of objects.entries()) {
    table += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${index + 1} 0 obj\n<<${object}>>\nendobj\n`;
  }
  return bytes(body, table, `trailer\n<</Size 4/Root 1 0 R>>\nstartxref\n${body.length}\n%%EOF\n`);
}

/** Strings are deflated and bytes are stored. When `streamed`, each entry's sizes follow its data. */
export function zip(
  entries: Record<string, string | Uint8Array> = { 'a.txt': 'A' },
  { streamed = false } = {},
): Buffer {
  let body = bytes();
  const directory: Buffer[] = [];
  for (const [name, content] of Object.entries(entries)) {
    const plain = Buffer.from(content);
    const data = typeof content === 'string' ? deflateRawSync(plain) : plain;
    const method = bytes(le16(20), le16(streamed ? 8 : 0), le16(data === plain ? 0 : 8), le16(0), le16(33));
    const sizes = bytes(le32(crc32(plain)), le32(data.length), le32(plain.length));
    const lengths = le32(name.length);
    directory.push(bytes('PK\x01\x02', le16(20), method, sizes, lengths, Buffer.alloc(10), le32(body.length), name));
    const header = bytes('PK\x03\x04', method, streamed ? Buffer.alloc(12) : sizes, lengths, name);
    body = bytes(body, header, data, streamed ? bytes('PK\x07\x08', sizes) : '');
  }
  const count = le16(directory.length);
  const records = bytes(...directory);
  return bytes(body, records, 'PK\x05\x06', le32(0), count, count, le32(records.length), le32(body.length), le16(0));
}

function officeEntries(part: string, kind: string, xml: string): Record<string, string> {
  const schemas = 'http://schemas.openxmlformats.org';
  return {
    '[Content_Types].xml':
      `<Types xmlns="${schemas}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      `<Override PartName="/${part}" ContentType="application/vnd.openxmlformats-officedocument.${kind}.main+xml"/></Types>`,
    '_rels/.rels':
      `<Relationships xmlns="${schemas}/package/2006/relationships"><Relationship Id="r1" Target="${part}" ` +
      `Type="${schemas}/officeDocument/2006/relationships/officeDocument"/></Relationships>`,
    [part]: xml.replace('>', ` xmlns="${schemas}/${kind.split('.')[0]}/2006/main">`),
  };
}

/** With a `picture`, it is written as a stream, with the picture before the manifest. */
export function docx(picture?: Uint8Array): Buffer {
  const entries = officeEntries('word/document.xml', 'wordprocessingml.document', '<document><body/></document>');
  return picture ? zip({ 'word/media/1.png': picture, ...entries }, { streamed: true }) : zip(entries);
}

export function xlsx(): Buffer {
  return zip(officeEntries('xl/workbook.xml', 'spreadsheetml.sheet', '<workbook><sheets/></workbook>'));
}

/** An old Office container of empty streams. `embedded` lies a level down, and `skipped` sectors precede the directory. */
export function compoundFile(stream: string, { embedded = 'Contents', skipped = 0 } = {}): Buffer {
  const [none, end] = [0xffffffff, 0xfffffffe];
  const entry = (name: string, kind: number, right: number, child: number): Buffer => {
    const padded = Buffer.from(name.padEnd(32, '\0'), 'utf16le');
    return bytes(padded, le16(2 * name.length + 2), [kind, 1], le32(none), le32(right), le32(child), Buffer.alloc(48));
  };
  const sector = (...pieces: Piece[]): Buffer => bytes(...pieces, Buffer.alloc(512, 0xff)).subarray(0, 512);
  // Sector 0 is the table, and sector 1 lists it, however far in the file the directory's two sectors are.
  const first = 2 + skipped;
  const table = Buffer.alloc(512, 0xff);
  table.set([...le32(first + 1), ...le32(end)], (first % 128) * 4);
  const header = bytes('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1', Buffer.alloc(16), [0x3e, 0, 3, 0, 0xfe, 0xff, 9, 0, 6, 0]);
  return bytes(
    sector(header, Buffer.alloc(10), ...[1, first, 0, 4096, end, 0, 1, 1].map(le32), Buffer.alloc(109 * 4)),
    table,
    sector(Buffer.alloc(127 * 4), le32(end)),
    Buffer.alloc(512 * skipped),
    sector(entry('Root Entry', 5, none, 1), entry('ObjectPool', 1, 4, 2), entry(embedded, 2, none, none)),
    sector(entry(stream, 2, none, none)),
  );
}

export const doc = (): Buffer => compoundFile('WordDocument');
export const xls = (): Buffer => compoundFile('Workbook');
export const ppt = (): Buffer => compoundFile('PowerPoint Document');
