import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { createContext, runInContext } from 'node:vm';
import { build } from 'esbuild';
import { buildCode } from '../../scripts/build-code.mjs';
import job from './job.cjs';

const inRepository = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const WEB_GLOBALS = {
  ...{ AbortController, AbortSignal, Blob, File, FormData, TextDecoder, TextEncoder, URL, URLSearchParams },
  ...{ atob, btoa, clearTimeout, crypto, queueMicrotask, setTimeout, structuredClone },
};

const folder = mkdtempSync(join(tmpdir(), 'gump-bundle-'));
const page = createContext({ ...WEB_GLOBALS });
const evaluate = async (code: string): Promise<unknown> => JSON.parse(JSON.stringify(await runInContext(code, page)));
let bundled: string[];

before(async () => {
  const installed = join(folder, 'node_modules/gump-ts');
  mkdirSync(installed, { recursive: true });
  copyFileSync(inRepository('package.json'), join(installed, 'package.json'));
  await buildCode(join(installed, 'dist'));
  const { outputFiles, warnings, metafile } = await build({
    stdin: { contents: "export * from 'gump-ts'; export * from 'gump-ts/html';", resolveDir: folder },
    nodePaths: [inRepository('node_modules')],
    bundle: true,
    platform: 'browser',
    globalName: 'gump',
    write: false,
    metafile: true,
  });
  bundled = Object.keys(metafile.inputs);
  assert.deepEqual(warnings, []);
  runInContext(outputFiles[0].text, page);
});
after(() => rmSync(folder, { recursive: true }));

test('a browser bundle holds none of mime-db, and two tables of validator', () => {
  const taken = bundled.flatMap((path) => /(?<=node_modules\/)(?:mime-db|validator)\/.*/.exec(path) ?? []);
  const needed = ['isMobilePhone', 'isPostalCode', 'util/assertString'].map((name) => `validator/lib/${name}.js`);
  assert.deepEqual(taken.sort(), needed);
});

const filtered = (filter: string, text: string): string =>
  `gump.defineForm({ filters: { a: '${filter}' }, rules: { a: 'required' } }).parse({ a: '${text}' }).a`;

const CASES: [string, string, unknown][] = [
  ['no global of Node', '[typeof process, typeof Buffer, typeof require]', ['undefined', 'undefined', 'undefined']],
  [
    'a form, often enough for generated code',
    `{ const form = gump.defineForm({ rules: { name: 'required', age: 'integer' } });
       [1, 2, 3].map((age) => form.parse(new URLSearchParams({ name: '<b>Ada</b>', age }))).at(-1) }`,
    { name: 'Ada', age: 3 },
  ],
  [
    'a rule that waits',
    "gump.defineForm({ rules: { a: async () => 'Taken.' } }).runAsync({ a: 1 }).then(({ errors }) => errors.all())",
    ['Taken.'],
  ],
  ['a rule from a lazy library', "['10115', '1011'].map((code) => gump.is(code, 'postal_code,DE'))", [true, false]],
  ['rich text', filtered('html', job.SOUP), '<p><b>Hi <i>there</i></b></p>'],
  ['slugs', filtered('slug', 'Größe über щука'), 'grosse-uber-shchuka'],
  ['md5', filtered('md5', 'abc'), '900150983cd24fb0d6963f7d28e17f72'],
  [
    'a page drawn from a form of the other entry point',
    `/<input[^>]* type="email"/.test(gump.renderForm(gump.defineForm({ rules: { to: 'valid_email' } })))`,
    true,
  ],
];

for (const [name, code, expected] of CASES) {
  test(`in a browser bundle: ${name}`, async () => assert.deepEqual(await evaluate(code), expected));
}
