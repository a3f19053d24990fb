// Needs ffmpeg, ImageMagick, libheif's heif-enc and LibreOffice. Run by: node scripts/test.mjs .tools.ts
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { defineForm } from '../../../src/index.ts';
import { inspect } from '../../../src/validators/files/content.ts';
import { bytes } from './samples.ts';

const folder = mkdtempSync(join(tmpdir(), 'gump-real-files-'));
after(() => rmSync(folder, { recursive: true }));

const read = (name: string): Buffer => readFileSync(join(folder, name));

/** Runs a command line whose last word is the file that it writes, and gives that file. */
function make(command: string): Buffer {
  const [program, ...words] = command.trim().split(/\s+/);
  const output = execFileSync(program, words, { cwd: folder, stdio: 'pipe' });
  return words.at(-1) === '-' ? output : read(words.at(-1));
}

/** Those of the rules that the content passes. */
async function passed(content: Buffer, ...rules: string[]): Promise<string[]> {
  const forms = rules.map((rule) => defineForm({ rules: { file: rule } }));
  const results = await Promise.all(forms.map((form) => form.runAsync({ file: new File([content], 'upload') })));
  return rules.filter((_, index) => results[index].ok);
}

const extensionOf = (command: string): string => command.split('.').at(-1);

describe('recordings by ffmpeg', () => {
  const SOURCES = 'ffmpeg -y -f lavfi -i sine=d=0.3:r=48000 -f lavfi -i testsrc=d=0.3:s=176x144:r=25,format=yuv420p';
  const FAMILIES = ['mimetypes,audio/*', 'mimetypes,video/*'];

  /** Each is the end of a command, and the extensions that it passes as, where those are not just its own. */
  const SOUND = [
    ...'mp3 wav flac ogg oga opus spx aac aiff ac3 wma m4a m4b mka mp2 wv'.split(' ').map((each) => [`a.${each}`]),
    ['a.webm', 'webm weba'],
    ['-live 1 -f webm -', 'webm weba'],
    ['-f matroska -', 'mka mkv'],
    ['a.mp4', 'm4a mp4'],
    ...['mp42', 'dash', 'MSNV', '3gp4'].map((brand) => [`-brand ${brand} a.m4a`]),
    ['-movflags frag_keyframe+empty_moov -f mp4 -', 'm4a mp4'],
    ['-c:a aac a.3gp', '3gp m4a'],
    ['a.mov'],
    ...['mp3', 'flac', 'm4a'].map((each) => [`-map 2 -c:v copy -disposition:v attached_pic covered.${each}`]),
    ['-attach cover.png -metadata:s:t mimetype=image/png covered.mka'],
  ];
  const FILMS = [
    ...'mp4 m4v mov webm mkv ogv wmv avi flv mpg ts m2ts'.split(' ').map((each) => [`v.${each}`]),
    ['-c:a aac v.3gp'],
    ['-c:v libvpx v.ogv'],
    ['-live 1 -f webm -', 'webm'],
    ['-movflags frag_keyframe+empty_moov -f mp4 -', 'mp4'],
    ['-f ipod film.m4a', 'mp4'],
  ];

  before(() => make('convert -seed 1 -size 300x300 xc: +noise Random cover.png'));

  for (const [ending, extensions = extensionOf(ending)] of SOUND) {
    it(`sound alone: ${ending}`, async () => {
      const rules = extensions.split(' ').map((each) => `mimes,${each}`);
      const content = make(`${SOURCES} -i cover.png -map 0 ${ending}`);
      assert.deepEqual(await passed(content, ...FAMILIES, ...rules), [FAMILIES[0], ...rules]);
    });
  }

  for (const [ending, extension = extensionOf(ending)] of FILMS) {
    for (const tracks of ['-map 0 -map 1', '-map 1 -map 0']) {
      it(`a film: ${tracks} ${ending}`, async () => {
        const audio = ['m4a', 'weba', 'mka', 'wma', 'oga'].map((each) => `mimes,${each}`);
        const content = make(`${SOURCES} ${tracks} ${ending}`);
        const rule = `mimes,${extension}`;
        assert.deepEqual(await passed(content, ...FAMILIES, ...audio, rule), [FAMILIES[1], rule]);
      });
    }
  }
});

describe('pictures of 101 by 67', () => {
  const CONVERT = 'convert -seed 1 -size 101x67 plasma:';
  const COMMANDS = [
    ...'png jpg gif webp bmp tiff ico avif heic'.split(' ').map((each) => `${CONVERT} p.${each}`),
    `${CONVERT} -interlace Plane -colorspace CMYK p.jpg`,
    `${CONVERT} -interlace PNG -colors 4 p.png`,
    `${CONVERT} -colors 200 -compress RLE p.bmp`,
    `${CONVERT} -define webp:lossless=true p.webp`,
    `${CONVERT} -compress LZW -define tiff:endian=msb -define tiff:tile-geometry=32x32 p.tiff`,
    ...['gif', 'tiff'].map((each) => `${CONVERT} plasma: several.${each}`),
    'ffmpeg -y -f lavfi -i testsrc=d=0.2:s=101x67 -c:v libwebp_anim several.webp',
    'heif-enc source.png -o p.heic',
    'heif-enc source.png -t 32 -o p.heic',
    'heif-enc source.png -o p.avif',
    'heif-enc source.png larger.png -o p.heic',
    ...['apng', 'avif', 'jpg', 'bmp'].map((each) => `ffmpeg -y -i source.png f.${each}`),
  ];

  before(() => {
    make(`${CONVERT} -depth 8 source.png`);
    make('convert source.png -resize 200% larger.png');
  });

  for (const command of COMMANDS) {
    it(command.replace(CONVERT, 'convert'), async () => {
      const content = make(command);
      const rule = `image|mimes,${extensionOf(command).replace('apng', 'png')}`;
      const { image } = await inspect(new Blob([content]));
      assert.deepEqual([image?.width, image?.height], [101, 67]);
      assert.deepEqual(await passed(content, rule, 'mimetypes,video/*'), [rule]);
      if (!command.endsWith('several.tiff'))
        assert.deepEqual(await passed(content.subarray(0, content.length >> 1), rule), []);
    });
  }
});

describe('documents by LibreOffice', () => {
  const SLIDES =
    '<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" ' +
    'xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0" office:version="1.2" ' +
    'office:mimetype="application/vnd.oasis.opendocument.presentation">' +
    '<office:body><office:presentation><draw:page/></office:presentation></office:body></office:document>';
  const SOURCES = {
    'letter.txt': ['Dear Ada,\n', 'docx doc odt rtf pdf epub html dotx docm ott'],
    'table.csv': ['name,age\nAda,36\n', 'xlsx xls ods'],
    'slides.fodp': [`<?xml version="1.0"?>\n${SLIDES}`, 'pptx ppt odp'],
  };
  const RULES = [...Object.values(SOURCES).flatMap(([, extensions]) => extensions.split(' ')), 'zip', 'txt'].map(
    (each) => `mimes,${each}`,
  );

  function convert(source: string, extension: string): Buffer {
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    writeFileSync(join(folder, source), SOURCES[source][0]);
    execFileSync('soffice', [profile, '--headless', '--convert-to', extension, source], { cwd: folder, stdio: 'pipe' });
    return read(source.replace(/\w+$/, extension));
  }

  for (const [source, [, extensions]] of Object.entries(SOURCES)) {
    for (const extension of extensions.split(' ')) {
      it(`${extension} passes as that alone`, async () => {
        assert.deepEqual(await passed(convert(source, extension), ...RULES), [`mimes,${extension}`]);
      });
    }
  }

  it('a PDF passes behind other bytes, but not inside an archive', async () => {
    const pdf = convert('letter.txt', 'pdf');
    for (const prefix of ['\r\n', '\xef\xbb\xbf', '\0'.repeat(128), 'Content-Type: application/pdf\r\n\r\n']) {
      assert.deepEqual(await passed(bytes(prefix, pdf), ...RULES), ['mimes,pdf']);
    }
    assert.deepEqual(await passed(make('tar -c letter.pdf -f -'), 'mimes,pdf', 'mimes,tar'), ['mimes,tar']);
  });
});
