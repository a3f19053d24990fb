import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { defineForm, upload } from '../../src/index.ts';
import { cases } from './cases.ts';
import { avif, bmp, bytes, docx, gif, jpeg, pdf, png, svg, tiff, webp, zip } from './files/samples.ts';

const folder = mkdtempSync(join(tmpdir(), 'gump-uploads-'));
after(() => rmSync(folder, { recursive: true }));

function saved(content: Buffer, name = 'upload'): string {
  const path = join(mkdtempSync(join(folder, 'file-')), name);
  writeFileSync(path, content);
  return path;
}

/** What each sender claims, whatever the content is. */
const type = 'image/png';

const phpRecord = (name: string, content: Buffer) => ({
  name,
  type,
  tmp_name: saved(content),
  error: 0,
  size: content.length,
});

const SOURCES: Record<string, (name: string, content: Buffer) => unknown> = {
  'a Web File': (name, content) => upload(new File([content], name, { type })),
  'multer in memory': (name, content) =>
    upload({ originalname: name, mimetype: type, buffer: content, size: content.length }),
  'multer on disk': (name, content) =>
    upload({ originalname: name, mimetype: type, path: saved(content), size: content.length }),
  formidable: (name, content) =>
    upload({ originalFilename: name, mimetype: type, filepath: saved(content), size: content.length }),
  PHP: (name, content) => upload(phpRecord(name, content)),
  'a path': (name, content) => upload(saved(content, name)),
};

const strict = { shapes: 'strict' } as const;

for (const [source, file] of Object.entries(SOURCES)) {
  describe(source, () => {
    const photo = file('photo.JPG', jpeg(300, 200));
    const icon = file('icon.png', png(16, 16));
    const renamed = file('notes.png', bytes('Just some notes.\n'));
    const truncated = file('cut.png', png(64, 64).subarray(0, -20));
    const drawing = file('logo.svg', svg(16, 16));
    const letter = file('letter.docx', docx());
    const archive = file('archive.docx', zip());
    const table = file('people.csv', bytes('BMI,age\n22,40\n24,51\n'));
    const sized = (size: number) => file('data.bin', Buffer.alloc(size, 1));

    cases('required_file', { ...strict, valid: [photo, sized(0)], invalid: [undefined, '', 'photo.jpg', [], {}] });
    cases('file', { ...strict, valid: [table, undefined], invalid: ['photo.jpg'] });
    cases('extension,.png; jpg', {
      ...strict,
      valid: [photo, renamed],
      invalid: [table, file('a.png.php', png()), file('png', png())],
    });
    cases('mimes,jpeg;png', { ...strict, valid: [photo, icon], invalid: [renamed, truncated, drawing, sized(0)] });
    cases('mimes,docx;csv', { ...strict, valid: [letter, table], invalid: [archive, icon] });
    cases('mimes,zip', { ...strict, valid: [archive], invalid: [letter] });
    cases('mimetypes,image/*;application/pdf', {
      ...strict,
      valid: [photo, file('a', pdf())],
      invalid: [renamed, drawing, table],
    });
    cases('image', { ...strict, valid: [photo, icon], invalid: [renamed, truncated, drawing, table, 'photo.jpg'] });
    cases('image,allow_svg', { ...strict, valid: [drawing], invalid: [renamed] });
    cases('dimensions,min_width=300;ratio=3/2', {
      ...strict,
      valid: [photo],
      invalid: [icon, truncated, file('a.png', png(300, 210))],
    });
    cases('max_file_size,1', { ...strict, valid: [sized(1024)], invalid: [sized(1025)], says: /at most 1 kB/ });
    cases('file_bytes,2;3', { ...strict, valid: [sized(2), sized(3)], invalid: [sized(1), sized(4), 'ab'] });
    cases('file|max:1', { ...strict, dialect: 'laravel', valid: [sized(1024)], invalid: [sized(1025)], says: /kB/ });
    cases('list|required_file|image', {
      ...strict,
      valid: [[photo, icon]],
      invalid: [[photo, renamed], [photo, 'a'], []],
    });
  });
}

const picture = (content: Buffer): File => new File([content], 'picture');
const [wide, tall] = [picture(png(40, 20)), picture(png(20, 40))];

cases('image', { valid: [gif(), webp(), bmp()].map(picture), invalid: [picture(tiff())] });

const [heic, scan, logo] = [avif(8, 8, { brand: 'heic' }), tiff(), svg()].map(picture);
cases('image', { invalid: [heic] });
cases('image|mimes,png;heic', {
  valid: [heic, wide],
  invalid: [scan, picture(avif(8, 8, { brand: 'heic' }).subarray(0, -9))],
});
cases('mimes:heif,tif,svg,pdf|image', { dialect: 'laravel', valid: [heic, scan], invalid: [logo, picture(pdf())] });
cases('image|mimetypes,image/heic', { valid: [heic] });
cases('image|mimetypes,image/*', { valid: [wide], invalid: [heic] });

cases('dimensions,width=40;height=20', { valid: [wide, picture(jpeg(20, 40, { orientation: 6 }))], invalid: [tall] });
cases('dimensions,max_width=20;min_height=40', { valid: [tall], invalid: [wide] });
cases('dimensions,max_height=20;min_ratio=2', { valid: [wide], invalid: [tall, picture(png(30, 20))] });
cases('dimensions,max_ratio=1/2', { valid: [tall], invalid: [wide] });
cases('uploaded|ext:png|maxSize:1|maxDim:40,20', { dialect: 'aplus', valid: [wide], invalid: [tall, undefined] });
cases('image|size:<1000|width:>20|height:10,20', { dialect: 'jetfire', valid: [wide], invalid: [tall] });
cases('extension,tar.gz', { valid: ['site.TAR.gz'], invalid: ['site.gz', 7] });

describe('a record that upload() has not wrapped', () => {
  const forged = phpRecord('photo.png', png());
  const tooBig = { ...forged, tmp_name: '', error: 1, size: 0 };

  cases('required_file', { ...strict, invalid: [forged, upload(tooBig)], says: /needs a file/ });
  cases('required_file|extension,png', { valid: [forged], invalid: [tooBig, { name: 'photo.png' }] });
  // The path names a real image, so opening it would make these pass.
  for (const shapes of ['strict', 'loose'] as const) {
    const invalid = [forged, { originalname: 'photo.png', path: forged.tmp_name, size: forged.size }, forged.tmp_name];
    cases('image', { shapes, invalid, says: /needs a file/ });
  }
});

test('an input left untouched is absent', async () => {
  const untouched = [
    new File([], ''),
    upload(undefined),
    upload({ originalFilename: '', filepath: saved(bytes()), size: 0 }),
    upload({ name: '', type: '', tmp_name: '', error: 4, size: 0 }),
  ];
  for (const avatar of untouched) {
    assert.deepEqual(await defineForm({ rules: { avatar: 'image' } }).parseAsync({ avatar }), {});
    assert.equal(defineForm({ rules: { avatar: 'required_file' } }).run({ avatar }).ok, false);
  }
});

describe('several files in one field', () => {
  const form = defineForm({ dialect: 'laravel', rules: { photos: 'required|array|max:3', 'photos.*': 'image' } });
  const failed = async (input: unknown) => Object.keys((await form.runAsync(input)).errors.byField());
  const contents = [png(), bytes('text'), jpeg()];

  test('from a form post', async () => {
    const post = new FormData();
    for (const content of contents) post.append('photos[]', picture(content));
    assert.deepEqual(await failed(post), ['photos.1']);
  });

  test('from a list of records', async () => {
    const photos = upload(contents.map((buffer) => ({ originalname: 'a.png', buffer })));
    assert.deepEqual(await failed({ photos }), ['photos.1']);
  });

  test("from PHP's record of lists", async () => {
    const photos = upload({
      name: ['a.png', 'b.png', 'c.jpg'],
      tmp_name: contents.map((content) => saved(content)),
      error: [0, 0, 3],
      size: contents.map(({ length }) => length),
    });
    assert.deepEqual(await failed({ photos }), ['photos.1', 'photos.2']);
    assert.deepEqual(await failed({ photos: upload({ name: [''], tmp_name: [''], error: [4], size: [0] }) }), [
      'photos',
    ]);
  });
});

test('an upload gives its content to the application, and keeps its path out of JSON', async () => {
  const file = upload(phpRecord('a.txt', bytes('abc')));
  assert.equal(Buffer.from(await file.arrayBuffer()).toString(), 'abc');
  assert.deepEqual(JSON.parse(JSON.stringify(file)), { name: 'a.txt', type, size: 3 });
});

describe('a file that multer has sent to remote storage', () => {
  const sent = { fieldname: 'photo', originalname: 'me.png', mimetype: type };
  const url = 'https://files.example/me.png';
  const run = (rules: string, photo: unknown) =>
    defineForm({ dialect: 'laravel', rules: { photo: rules } }).runAsync({ photo });

  const RECORDS = {
    'no path': { ...sent, size: 2048, key: 'a1', location: url },
    'a URL for a path': { ...sent, size: 2048, path: url },
    // The key names a real image on this machine, so opening it would make `image` pass.
    'a key for a path, and text for a size': { ...sent, size: '2048', bucket: 'media', path: saved(png()) },
  };
  for (const [kind, record] of Object.entries(RECORDS)) {
    const photo = upload(record);
    describe(kind, () => {
      cases('required_file|file|extension,png|max_file_size,2', { ...strict, valid: [photo] });
      cases('max_file_size,1', { ...strict, invalid: [photo], says: /at most 1 kB/ });
      cases('extension,pdf', { ...strict, invalid: [photo] });

      test('a rule that needs the content rejects, and says what to do', async () => {
        for (const rule of ['image', 'mimes:png', 'mimetypes:image/*', 'dimensions:width=1']) {
          await assert.rejects(run(rule, photo), /remote storage.*memoryStorage/);
        }
      });
    });
  }

  test('a rule that needs a size rejects when the storage gave none', async () => {
    const photo = upload({ ...sent, path: url });
    assert.equal((await run('required|file|extensions:png', photo)).ok, true);
    assert.equal(photo.path, url);
    for (const rule of ['file|max:1', 'file|min:1']) await assert.rejects(run(rule, photo), /gave no size/);
  });

  test('a path with nothing at it is a fault that does not show the path', async () => {
    const photo = upload({ ...sent, size: 9, path: join(folder, 'gone') });
    await assert.rejects(run('image', photo), { message: /^[^/]*cannot be opened at its path[^/]*$/ });
  });
});
