// The tutorial shows the files of examples/blog, whose own test runs them: npm run test:stacks -- examples/blog
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { filesShownIn } from './shown-files.ts';

const tutorial = readFileSync('docs/tutorial.md', 'utf8');
const read = (name: string) => readFileSync(`examples/blog/${name}`, 'utf8');

for (const [name, text] of filesShownIn('docs/tutorial.md')) {
  test(`the tutorial shows ${name} as it is`, () => assert.equal(text, read(name)));
}

test('the reader is told to save every source file', () => {
  const sources = [
    ...readdirSync('examples/blog').filter((name) => name.endsWith('.ts')),
    ...readdirSync('examples/blog/public').map((name) => `public/${name}`),
  ];
  const saved = Array.from(tutorial.matchAll(/^Save this as `(.+)`:\n\n```\w+ \1$/gm), ([, name]) => name);
  assert.deepEqual(saved.sort(), sources.sort());
});

test('the reader installs what the example depends on', () => {
  const [, installed] = /^npm install \S+\.tgz (.+)$/m.exec(tutorial);
  assert.deepEqual(installed.split(' '), Object.keys(JSON.parse(read('package.json')).dependencies));
});
