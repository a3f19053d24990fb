import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { transformSync } from 'esbuild';
import { pages } from '../scripts/docs.ts';

const files = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const locate = (name) =>
  import.meta.resolve(
    name.replace(/^gump-ts(\/\w+)?$/, '../src$1/index.ts').replace(/^gump-ts(\/locales\/.+)/, '../src$1.ts'),
  );

/** An example as a module, in which each line `expression; // => value` has become an assertion, logged or not. */
function asModule(example) {
  const checked = example.replace(/^( *)(?:console\.log(?=\())?(.+); \/\/ => (.+)$/gm, '$1assertEqual($2, $3);');
  const { code } = transformSync(`import { deepStrictEqual as assertEqual } from 'node:assert';\n${checked}`, {
    loader: 'ts',
  });
  return `data:text/javascript,${encodeURIComponent(code.replace(/ from "(.+)";/g, (_, name) => ` from "${locate(name)}";`))}`;
}

test('an example that claims a wrong result fails', async () => {
  await assert.rejects(import(asModule('1 + 1; // => 3')), { code: 'ERR_ASSERTION' });
  await assert.rejects(import(asModule('console.log(1 + 1); // => undefined')), { code: 'ERR_ASSERTION' });
});

test('the README links every page', () => {
  const readme = readFileSync('README.md', 'utf8');
  assert.deepEqual(
    files.filter((file) => file.startsWith('docs/') && !readme.includes(`](${file})`)),
    [],
  );
});

for (const file of files) {
  const text = readFileSync(file, 'utf8');

  for (const { 1: example, index } of text.matchAll(/^```ts\n(.*?)^```/gms)) {
    test(`${file}: the example at line ${text.slice(0, index).split('\n').length} runs`, async () => {
      await assert.doesNotReject(import(asModule(example)));
    });
  }

  test(`${file}: its links lead somewhere`, () => {
    const broken = Array.from(text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)).filter(([, path, anchor]) => {
      const target = path === '' ? file : join(dirname(file), path);
      if (!existsSync(target) || anchor === undefined) return !existsSync(target);
      const headings = readFileSync(target, 'utf8').match(/(?<=^#+ ).*/gm);
      return !headings.some(
        (each) =>
          each
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-') === anchor,
      );
    });
    assert.deepEqual(
      broken.map(([link]) => link),
      [],
    );
  });
}

for (const [file, text] of Object.entries(pages)) {
  test(`${file} is up to date (npm run docs)`, () => assert.equal(readFileSync(file, 'utf8'), text));
}
