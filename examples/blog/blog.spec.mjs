// Does what the tutorial tells its reader to do, in Chromium, which is found on PATH or named by CHROMIUM.
import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { chromium } from 'playwright-core';
import { startServer } from '../../test/package/server.mjs';

const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
Object.assign(process.env, { DATABASE: ':memory:', PORT: '0' });

let server;
let browser;

before(async () => {
  server = await startServer(process.execPath, ['--import=tsx', 'server.ts']);
  const executablePath =
    process.env.CHROMIUM || execSync('command -v chromium || command -v chromium-browser').toString().trim();
  browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
});

after(async () => {
  await browser?.close();
  await server?.stop();
});

async function write(texts, { locale = 'en-GB', body = 'Hello' } = {}) {
  const page = await browser.newPage({ locale });
  await page.goto(server.origin);
  for (const [name, text] of Object.entries(texts)) await page.locator(`[name=${name}]`).fill(text);
  await page.locator('.ql-editor').pressSequentially(body);
  return page;
}

const choose = (page, buffer) =>
  page.locator('[name=cover]').setInputFiles({ name: 'cover.png', mimeType: 'image/png', buffer });

const send = (page) => Promise.all([page.waitForEvent('load'), page.locator('.gump-submit').click()]);

const errorsOn = (page) => page.locator('.gump-summary li').allTextContents();

test('try.ts prints what the tutorial shows', () => {
  const printed = execFileSync(process.execPath, ['--import=tsx', 'try.ts'], { encoding: 'utf8' });
  assert.equal(printed, readFileSync('try.txt', 'utf8'));
});

test('a post is saved clean, with its formatting and its cover', async () => {
  const page = await write({ title: ' Tom  & Jerry <3 ', slug: 'Crème brûlée!', tags: 'Cats, Mice' });
  await page.locator('.ql-list[value=bullet]').click();
  await page.locator('button.ql-bold').click();
  await page.keyboard.type('a<b');
  const written = await page.locator('.ql-editor li').innerText();
  await choose(page, Buffer.from(PNG, 'base64'));
  await send(page);

  assert.equal(page.url(), `${server.origin}/posts/creme-brulee`);
  assert.equal(await page.locator('h1').textContent(), 'Tom & Jerry <3');
  assert.equal(await page.locator('h1 + p').textContent(), 'cats, mice');
  assert.equal(await page.locator('article li[data-list=bullet]').innerText(), written);
  assert.equal(await page.locator('article strong').textContent(), 'a<b');
  assert.equal(await page.locator('img').evaluate((image) => image.naturalWidth), 1);
});

test('a slug is taken once, and the form comes back in German with what was written', async () => {
  await send(await write({ title: 'First', slug: 'taken' }));
  const page = await write({ title: 'Second', slug: 'Taken!', tags: 'a, b' }, { locale: 'de-AT', body: 'Grüße' });
  await send(page);

  assert.match((await errorsOn(page)).join('\n'), /^[^\n]*Kurzname[^\n]* bereits [^\n]*$/);
  assert.equal(await page.getByLabel('Schlagwörter').inputValue(), 'a, b');
  await page.getByLabel('Kurzname').fill('free');
  await send(page);
  assert.equal(await page.locator('article').textContent(), 'Grüße');
});

test('an empty editor, six tags and a renamed text file are errors', async () => {
  const page = await write({ title: 'Wrong', slug: 'wrong', tags: 'a,b,c,d,e,f' }, { body: '' });
  await choose(page, Buffer.from('Not a picture.'));
  await send(page);

  const errors = await errorsOn(page);
  assert.equal(errors.length, 3);
  for (const [i, start] of ['Text is required', 'Tags ', 'Cover image must be'].entries())
    assert.ok(errors[i].startsWith(start), errors[i]);
  assert.equal((await fetch(`${server.origin}/posts/wrong`)).status, 404);

  await page.getByRole('link', { name: 'Text is required' }).click();
  await page.keyboard.type('Found');
  assert.equal(await page.getByRole('textbox', { name: 'Text' }).innerText(), 'Found');
});

test('the writer sees what cleaning took out before the post is saved', async () => {
  const page = await write({ title: '<b>Big</b> news', slug: 'news' });
  await send(page);

  assert.match(await page.locator('.gump-removed').textContent(), /taken out: .?b/);
  assert.match(await page.locator('h1 + [role=status]').textContent(), /^Not saved yet/);
  assert.equal((await fetch(`${server.origin}/posts/news`)).status, 404);
  await send(page);
  assert.equal(await page.locator('h1').textContent(), 'Big news');
});

test("another site's post and too large a body are refused", async () => {
  const statusOf = async (origin, title) =>
    (await fetch(server.origin, { method: 'POST', headers: { origin }, body: new URLSearchParams({ title }) })).status;
  assert.equal(await statusOf('https://other.example', 'Hello'), 403);
  assert.equal(await statusOf(server.origin, 'x'.repeat(5_000_000)), 413);
});
