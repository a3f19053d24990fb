// Drives the built page in Chromium, which is found on PATH or named by CHROMIUM.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { after, before, test } from 'node:test';
import { chromium } from 'playwright-core';
import { startServer } from '../../test/package/server.mjs';

const PASSWORD = 'twelve <letters> or more';

let server;
let browser;

before(async () => {
  server = await startServer(process.execPath, ['server.mjs', '0']);
  const executablePath =
    process.env.CHROMIUM || execSync('command -v chromium || command -v chromium-browser').toString().trim();
  browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
});

after(async () => {
  await browser?.close();
  await server?.stop();
});

/** Fills in a new page and submits it. `posts` gathers what the page sends. */
async function signUp(texts, { accepts = true } = {}) {
  const page = await browser.newPage();
  const posts = [];
  page.on('request', (request) => request.method() === 'POST' && posts.push(request.postDataJSON()));
  await page.goto(server.origin);
  for (const [label, text] of Object.entries(texts)) await page.getByLabel(label).fill(text);
  await page.getByLabel('terms').setChecked(accepts);
  await page.getByRole('button').click();
  return { page, posts };
}

const shown = (page, selector) => page.locator(`${selector}:not(:empty)`).textContent();

test('the page finds mistakes before it sends anything, in the words that the server would use', async () => {
  const { page, posts } = await signUp({ Email: 'ada@', Password: 'short', Age: '17' }, { accepts: false });
  const body = new URLSearchParams({ email: 'ada@', password: 'short', age: '17' });
  const { errors } = await (await fetch(`${server.origin}/signup`, { method: 'POST', body })).json();
  assert.deepEqual(Object.keys(errors), ['name', 'email', 'password', 'age', 'terms']);
  for (const [name, [message]] of Object.entries(errors)) assert.equal(await shown(page, `#${name}-error`), message);
  assert.deepEqual(posts, []);

  await page.getByLabel('Name').fill('Ada');
  await page.locator('#name[aria-invalid=false]').waitFor();
});

test('untidy input is sent clean, and the password as it was typed', async () => {
  const { page, posts } = await signUp({
    Name: ' <b>Ada</b>',
    Email: 'Ada@Example.com',
    Password: PASSWORD,
    Age: '36',
  });
  assert.equal(await shown(page, 'output'), 'Welcome, Ada.');
  assert.deepEqual(posts, [{ name: 'Ada', email: 'ada@example.com', password: PASSWORD, age: 36, terms: true }]);
});

test('an error that only the server can find shows beside its field', async () => {
  const texts = { Name: 'Bo', Email: 'bo@example.com', Password: PASSWORD };
  assert.equal(await shown((await signUp(texts)).page, 'output'), 'Welcome, Bo.');
  assert.equal(await shown((await signUp(texts)).page, '#email-error'), 'That email has signed up already.');
});
