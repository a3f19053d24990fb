// Real editors write a document, post it to `gump serve`, and load what comes back.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { buildSync } from 'esbuild';
import type { Browser } from 'playwright-core';
import { renderForm } from '../../src/html/index.ts';
import { defineForm } from '../../src/index.ts';
import { launchChromium, serve } from './launch.ts';
import { press } from './visit.ts';

const EDITORS = 'test/browser/editors';

/** The page's script. The editors are installed outside the project, where no search for tests finds theirs. */
function bundleEditors(): string {
  const folder = mkdtempSync(join(tmpdir(), 'gump-editors-'));
  try {
    cpSync(EDITORS, folder, { recursive: true });
    execFileSync('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline'], { cwd: folder });
    return buildSync({ entryPoints: [join(folder, 'page.js')], bundle: true, write: false }).outputFiles[0].text;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const site = createServer((_, response) => {
  // The documents embed a video, which the test has no need to fetch.
  response.writeHead(200, {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': "frame-src 'none'",
  });
  response.end('<!doctype html><title>Editors</title>');
});
let siteOrigin: string;
let script: string;
let service: Awaited<ReturnType<typeof serve>> | undefined;
let browser: Browser | undefined;

before(
  async () => {
    script = bundleEditors();
    await once(site.listen(0, '127.0.0.1'), 'listening');
    siteOrigin = `http://127.0.0.1:${(site.address() as AddressInfo).port}`;
    service = await serve(`${EDITORS}/forms`, '--cors', siteOrigin);
    browser = await launchChromium();
  },
  { timeout: 300_000 },
);

after(async () => {
  await browser?.close();
  await service?.stop();
  site.close();
});

/** What each document must hold, so that an editor which ignored its commands could not pass. */
const FEATURES = {
  quill: ['data-list="checked"', 'ql-code-block', '<table', 'data:image', '<math', '<iframe'],
  tiptap: ['data-checked="true"', 'language-ts', 'colwidth', 'data:image', 'mention', '<details', '<iframe'],
  trix: ['data-trix-attachment', 'attachment--pdf', 'attachment--content', 'data:image', '<h1>', '<pre>', '<ol>'],
};

for (const [name, features] of Object.entries(FEATURES)) {
  test(`${name} gets its document back`, async (context) => {
    const page = await (browser as Browser).newPage();
    context.after(() => page.close());
    await page.goto(siteOrigin);
    await page.addScriptTag({ content: script });
    const load = (html: string) => page.evaluate(([name, html]) => window.editors[name].load(html), [name, html]);

    const written = await page.evaluate((name) => window.editors[name].write(), name);
    for (const feature of features) assert.ok(written.html.includes(feature), `${feature} in ${written.html}`);
    const answer = await page.evaluate(
      async ([url, body]) => (await fetch(url, { method: 'POST', body: new URLSearchParams({ body }) })).json(),
      [`${service?.origin}/forms/${name}`, written.html],
    );
    assert.deepEqual(Object.keys(answer), ['ok', 'data']);
    assert.deepEqual((await load(answer.data.body)).model, written.model);
  });
}

test('the example post takes Quill, attached as docs/rich-text.md says', async (context) => {
  const examples = await serve('examples/forms');
  const page = await (browser as Browser).newPage({ locale: 'en' });
  context.after(() => Promise.all([page.close(), examples.stop()]));
  const post = defineForm(JSON.parse(readFileSync('examples/forms/post.json', 'utf8')));
  await page.goto(siteOrigin);
  await page.setContent(renderForm(post, { action: `${examples.origin}/forms/post` }));
  await page.addScriptTag({ content: script });
  await page.addScriptTag({ path: 'examples/blog/public/editor.js' });

  for (const [label, text] of Object.entries({ Title: 'Rye', Slug: 'rye', "Author's e-mail": 'a@example.com' })) {
    await page.getByLabel(label).fill(text);
  }
  await page.getByRole('textbox', { name: 'Body' }).pressSequentially('- a<b, rye');
  await page.keyboard.press('ControlOrMeta+b');
  await page.keyboard.type('flour');
  assert.equal(await press(page, 'Send'), 200);
  assert.equal(
    await page.locator('dd').nth(2).textContent(),
    '<ol><li data-list="bullet"><span class="ql-ui"></span>a&lt;b, rye<strong>flour</strong></li></ol>',
  );
});
