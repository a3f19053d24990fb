// Drives the built app in Chromium, which is found on PATH or named by CHROMIUM.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { after, before, test } from 'node:test';
import { chromium } from 'playwright-core';
import job from '../../test/package/job.cjs';
import { startServer } from '../../test/package/server.mjs';

const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const UNTIDY = { Title: " O'Brien <script>x()</script>", Slug: 'Crème brûlée', Body: job.SOUP };
const CLEAN = { title: "O'Brien", slug: 'creme-brulee', body: '<p><b>Hi <i>there</i></b></p>' };

let server;
let browser;

before(async () => {
  server = await startServer('next', ['start', '--hostname=127.0.0.1', '--port=0']);
  const executablePath =
    process.env.CHROMIUM || execSync('command -v chromium || command -v chromium-browser').toString().trim();
  browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
});

after(async () => {
  await browser?.close();
  await server?.stop();
});

async function save(page, texts, picture) {
  for (const [label, text] of Object.entries(texts)) await page.getByLabel(label).fill(text);
  if (picture)
    await page.getByLabel('Picture').setInputFiles({ name: 'dot.png', mimeType: 'image/png', buffer: picture });
  await page.getByRole('button', { name: 'Save' }).click();
}

const savedOn = async (page) => JSON.parse(await page.getByRole('status').textContent());

for (const javaScriptEnabled of [true, false]) {
  const mode = javaScriptEnabled ? 'with JavaScript' : 'without JavaScript';

  async function open() {
    const page = await browser.newPage({ javaScriptEnabled });
    await page.goto(server.origin, { waitUntil: 'networkidle' });
    return page;
  }

  test(`${mode}: an untidy post is saved clean, with its picture`, async () => {
    const page = await open();
    await save(page, UNTIDY, Buffer.from(PNG, 'base64'));
    assert.deepEqual(await savedOn(page), { ...CLEAN, picture: 'dot.png' });
  });

  test(`${mode}: errors show beside their fields, and what was typed stays`, async () => {
    const page = await open();
    await save(page, { ...UNTIDY, Title: '' }, Buffer.from('Not a picture.'));
    assert.equal(await page.locator('#title-error:not(:empty)').textContent(), 'Title is required.');
    assert.match(await page.locator('#picture-error').textContent(), /^Picture must be/);
    assert.equal(await page.getByLabel('Body').inputValue(), UNTIDY.Body);

    // This time the file input is left untouched.
    await save(page, { Title: UNTIDY.Title });
    assert.deepEqual(await savedOn(page), CLEAN);
  });
}
