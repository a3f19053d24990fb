import assert from 'node:assert/strict';
import { openAsBlob } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import fc from 'fast-check';
import { inspect } from '../../../src/validators/files/content.ts';
import { type Content, typesOfExtension } from '../../../src/validators/files/types.ts';
import { fuzzing } from '../../fuzz.ts';
import * as make from './samples.ts';

const { bytes } = make;
const UNKNOWN = { types: ['application/octet-stream'] };
const look = (content: string | Uint8Array): Promise<Content> => inspect(new Blob([content]));

const EXTENSIONS = 'csv doc docx exe gz html jpg json md mp3 odt pdf php png ppt rtf svg txt wav xls xlsx xml zip';

/** The extensions that `mimes` would accept the content as. */
async function acceptedAs(content: string | Uint8Array): Promise<string> {
  const { types } = await look(content);
  const accepted: string[] = [];
  for (const extension of EXTENSIONS.split(' ')) {
    if (typesOfExtension(extension).some((type) => types.includes(type))) accepted.push(extension);
  }
  return accepted.join(' ');
}

describe('images', () => {
  const images = { png: make.png, jpeg: make.jpeg, gif: make.gif, webp: make.webp, avif: make.avif, bmp: make.bmp };
  for (const [format, maker] of Object.entries({ ...images, tiff: make.tiff, svg: make.svg })) {
    it(`measures ${format}, with or without trailing data`, async () => {
      for (const trailer of [
        '',
        '\n',
        'Saved by an editor\n'.repeat(9000).slice(0, format === 'svg' ? 19 : undefined),
      ]) {
        const { types, image } = await look(bytes(maker(30, 20), trailer));
        assert.deepEqual(image, { format, width: 30, height: 20 });
        assert.ok(typesOfExtension(format).includes(types[0] as string));
      }
    });
  }

  const cuttable = { ...images, svg: make.svg, ico: make.ico, exif: () => make.jpeg(9, 9, { orientation: 1 }) };
  for (const [format, maker] of Object.entries({ ...cuttable, tiff: () => make.tiff(5, 4).subarray(0, -4) })) {
    it(`finds no image in ${format} cut at any byte`, async () => {
      const whole = maker(5);
      assert.ok((await look(whole)).image);
      for (let length = 1; length < whole.length; length++) {
        const { types, image } = await look(whole.subarray(0, length));
        assert.ok(image === undefined && !types.join().includes('image/'), `${length} bytes: ${types}`);
      }
    });
  }

  const stubs = {
    'a PNG with no pixels': bytes(make.png().subarray(0, 33), make.pngChunk('IEND')),
    'a PNG of no width': make.png(0, 4),
    'a JPEG with no scan': bytes(make.jpeg().subarray(0, -13), '\xff\xd9'),
    'a JPEG with an empty scan': bytes(make.jpeg().subarray(0, -3), '\xff\xd9'),
    'a GIF with no frame': bytes(make.gif().subarray(0, 19), ';'),
    'a GIF header before a script': bytes('GIF89a\x01\0\x01\0\0\0\0<?php echo 1;'),
    'binary data that starts BM': bytes('BM', Buffer.alloc(99, 1)),
  };
  for (const [name, stub] of Object.entries(stubs)) {
    it(`refuses ${name}`, async () => assert.deepEqual(await look(stub), UNKNOWN));
  }

  it('finds a JPEG size behind large segments, and applies the orientation', async () => {
    for (let orientation = 1; orientation <= 8; orientation++) {
      const { image } = await look(make.jpeg(40, 24, { orientation, metadata: 300_000 }));
      assert.deepEqual([image?.width, image?.height], orientation < 5 ? [40, 24] : [24, 40]);
    }
  });

  it('skips padding between JPEG segments', async () => {
    const whole = make.jpeg(3, 2);
    assert.equal((await look(bytes(whole.subarray(0, 20), '\0\xff\xff', whole.subarray(20)))).image?.width, 3);
  });

  it('turns a HEIC as its container says', async () => {
    const { image } = await look(make.avif(40, 24, { brand: 'heic', quarterTurns: 3 }));
    assert.deepEqual(image, { format: 'heic', width: 24, height: 40 });
  });

  it('measures the picture that a HEIC shows, as it is cropped', async () => {
    assert.deepEqual((await look(make.heicOfTwo())).image, { format: 'heic', width: 39, height: 23 });
  });

  it('calls an animated PNG by both names', async () => {
    const still = make.png();
    const { types } = await look(
      bytes(still.subarray(0, 33), make.pngChunk('acTL', Buffer.alloc(8)), still.subarray(33)),
    );
    assert.deepEqual([types[0], types.at(-1)], ['image/png', 'image/apng']);
  });

  it('knows an SVG behind any prolog, with or without a size', async () => {
    const prolog = '\ufeff<?xml version="1.0"?>\n<!-- <html> -->\n<!DOCTYPE svg [<!ENTITY a "b">]>\n';
    const unsized = { types: ['image/svg+xml'], image: { format: 'svg' } };
    for (const text of [`${prolog}<svg><g/></svg>`, '<svg/>', '<s:svg xmlns:s="x"></s:svg>']) {
      assert.deepEqual(await look(text), unsized);
    }
    const { image } = await look(Buffer.from(`${prolog}<svg viewBox="0 0 12 7"/>`, 'utf16le'));
    assert.deepEqual(image, { format: 'svg', width: 12, height: 7 });
  });
});

describe('documents and text', () => {
  const text = 'csv md txt';
  const odt = make.zip({ mimetype: bytes('application/vnd.oasis.opendocument.text') });
  const cases: [name: string, content: string | Uint8Array, accepted: string][] = [
    ['a docx', make.docx(), 'docx'],
    ['a docx whose manifest follows a big picture', make.docx(Buffer.alloc(1_200_000, 7)), 'docx'],
    ['an xlsx', make.xlsx(), 'xlsx'],
    ['an odt', odt, 'odt'],
    ['a zip', make.zip(), 'zip'],
    ['an empty zip', make.zip({}), 'zip'],
    ['a zip that holds a docx', make.zip({ 'word/letter.docx': make.docx() }), 'zip'],
    ['a docx cut short', make.docx().subarray(0, -30), ''],
    ['a doc', make.doc(), 'doc'],
    ['an xls', make.xls(), 'xls'],
    ['a ppt', make.ppt(), 'ppt'],
    ['an xls that embeds a doc', make.compoundFile('Workbook', { embedded: 'WordDocument' }), 'xls'],
    ['a doc of 7 MB', make.compoundFile('WordDocument', { skipped: 14_000 }), 'doc'],
    ['another compound file', make.compoundFile('Catalog'), ''],
    ['a PDF', make.pdf(), 'pdf'],
    ['a PDF with binary streams', bytes(make.pdf(), [0, 1, 2]), 'pdf'],
    ['a binary PDF after a line end', bytes('\r\n', make.pdf(), [0]), 'pdf'],
    ['a PDF after binary bytes', bytes(Buffer.alloc(1024, 1), make.pdf()), 'pdf'],
    ["a PDF after PHP's notice", bytes('<br />\n<b>Notice</b>: Undefined index<br />\n', make.pdf()), 'pdf'],
    ['a PDF too far in', bytes(Buffer.alloc(1025, 1), make.pdf()), ''],
    ['a script before a PDF', bytes('<?php echo 1; ?>', make.pdf()), 'php'],
    ['a page before a PDF', bytes('<body onload="go()">', make.pdf()), 'html'],
    ['a zip that stores a PDF', make.zip({ 'a.pdf': make.pdf() }), 'zip'],
    ['prose about PDF', 'It starts with %PDF-1.7 and ends with %%EOF', text],
    ['RTF', '{\\rtf1\\ansi Hello}', 'rtf'],
    ['gzip', gzipSync('words'), 'gz'],
    ['WAV', bytes('RIFF$\0\0\0WAVEfmt ', Buffer.alloc(32)), 'wav'],
    ['unknown bytes', bytes([1, 2, 3, 4, 0, 0, 9]), ''],
    ['prose', 'Dear Ada, x < y.', text],
    ['an address in brackets', '<ada@example.com>,1', text],
    ['placeholders in brackets', '<name>,<age>\n', text],
    ['Markdown', '<!-- draft -->\n# Title\n\n[a](b)\n', text],
    ['Markdown that opens with HTML', '<p align="center">Logo</p>\n\n# Title\n', 'html md'],
    ['one column', 'name\nAda\nBob\n', text],
    ['long text, whose head ends inside a character', `a${'😀'.repeat(40_000)}`, text],
    ['JSON', '\ufeff {"a": [1, "<svg>"]}\n', 'json txt'],
    ['long JSON', JSON.stringify(Array(9000).fill({ a: 'x"}{', b: null, c: -1e-9 })), 'json txt'],
    ['broken JSON', '{a: 1}', text],
    ['long JSON lines', '{"a":1}\n'.repeat(9000), text],
    ['XML', '<?xml version="1.0"?><table><a/></table>', 'xml'],
    ['XML with no prolog', `<orders>${'<order/>'.repeat(9000)}</orders>\n`, 'xml'],
    ['an HTML page', '<!DOCTYPE html>\nHello', 'html'],
    ['XHTML', '<?xml version="1.0"?><html></html>', 'html'],
    ['a script element', ' <!-- a,b -->\n<SCRIPT>go()</SCRIPT>', 'html'],
    ['HTML in UTF-16', Buffer.from('<div>Hi</div>', 'utf16le'), 'html'],
    ['an SVG', make.svg(), 'svg'],
    ['an SVG cut short', make.svg().subarray(0, -3), ''],
    ['an SVG behind a very long comment', `<!--${' '.repeat(70_000)}--><svg/>`, ''],
    ['PHP', '<?php echo 1;', 'php'],
  ];
  for (const [name, content, accepted] of cases) {
    it(`accepts ${name} as: ${accepted || 'nothing'}`, async () => assert.equal(await acceptedAs(content), accepted));
  }

  const table = 'név;ár\r\n"a;b";3\r\n';
  const tables = {
    ...Object.fromEntries(
      ['BMI', 'MZ', 'ID3', 'GIF89a', 'PK'].map((start) => [start, `${start},age_in_years\n22,40\n`]),
    ),
    semicolons: table,
    'a byte-order mark': `\ufeff${table}`,
    'UTF-16 with a mark': Buffer.from(`\ufeff${table}`, 'utf16le'),
    'UTF-16BE without': Buffer.from(table, 'utf16le').swap16(),
    'windows-1252': bytes(table, '\x80;4'),
  };
  for (const [name, content] of Object.entries(tables)) {
    it(`calls a table CSV first: ${name}`, async () => assert.equal((await look(content)).types[0], 'text/csv'));
  }

  it('puts the best type first', async () => {
    assert.equal((await look('Well, hello.\nGoodbye.')).types[0], 'text/plain');
    assert.equal((await look('a\tb\n1\t2')).types[0], 'text/tab-separated-values');
    assert.equal((await look('<rss></rss>')).types[0], 'application/rss+xml');
  });

  it('pays no heed to the name or the declared type', async () => {
    const { types, image } = await inspect(new File(['hello'], 'a.png', { type: 'image/png' }));
    assert.deepEqual([types[0], image], ['text/plain', undefined]);
    assert.deepEqual(await inspect(new File([], 'a.png', { type: 'image/png' })), { types: ['application/x-empty'] });
  });
});

describe('reading', () => {
  const big = { png: make.png(1200, 1000, { compressed: false }), gif: make.gif(1200, 500), bmp: make.bmp(1200, 400) };
  for (const [format, content] of Object.entries({
    ...big,
    tiff: make.tiff(1200, 1000),
    jpeg: make.jpeg(1200, 65_000),
  })) {
    it(`reads only slices of a big ${format}, yet sees it cut in the middle`, async (t) => {
      const blob = new Blob([content]);
      const slice = t.mock.method(blob, 'slice');
      assert.equal((await inspect(blob)).image?.width, 1200);
      const read = slice.mock.calls.reduce((sum, call) => sum + (call.result?.size ?? 0), 0);
      assert.ok(read > 0 && read < content.length / 2, `read ${read} of ${content.length}`);
      assert.deepEqual(await look(content.subarray(0, content.length >> 1)), UNKNOWN);
      assert.equal((await look(bytes(content, 'trailer'))).image?.width, 1200);
    });
  }

  it('reads a file on disk, and rejects once it cannot', async (t) => {
    const folder = await mkdtemp(join(tmpdir(), 'gump-'));
    t.after(() => rm(folder, { recursive: true }));
    const path = join(folder, 'upload');
    await writeFile(path, make.jpeg(40, 24, { metadata: 200_000 }));
    const blob = await openAsBlob(path);
    assert.deepEqual((await inspect(blob)).image, { format: 'jpeg', width: 40, height: 24 });
    await writeFile(path, 'changed');
    await assert.rejects(inspect(blob), { name: 'NotReadableError' });
  });

  it('never throws for damaged content', async () => {
    const makers = [make.png, make.jpeg, make.gif, make.webp, make.avif, make.bmp, make.tiff, make.ico, make.svg];
    const samples = [...makers, make.heicOfTwo, make.docx, make.doc, () => gzipSync('words')].map((maker) => maker());
    samples.push(make.matroska('webm', 2, 1), make.ogg('OpusHead', '\x80theora'), make.asf('audio', 'video'));
    const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(0, 255), fc.nat(255))), { maxLength: 8 });
    const property = fc.asyncProperty(fc.constantFrom(...samples), edits, fc.nat(40), async (sample, changes, cut) => {
      const damaged = Buffer.from(sample);
      for (const [at, byte] of changes) damaged[at % damaged.length] = byte;
      assert.ok((await look(damaged.subarray(0, damaged.length - (cut % 2) * cut))).types.length > 0);
    });
    await fc.assert(property, fuzzing(4, 1500));
  });

  it('bundles for a browser', async () => {
    const entryPoints = ['src/validators/files/content.ts'];
    const { warnings } = await build({ entryPoints, bundle: true, platform: 'browser', write: false });
    assert.deepEqual(warnings, []);
  });
});
