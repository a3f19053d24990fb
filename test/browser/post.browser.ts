// Drives the service's pages in Chromium.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { getRequestListener } from '@hono/node-server';
import type { Page } from 'playwright-core';
import { createService, forward } from '../../src/http/index.ts';
import { defineForm } from '../../src/index.ts';
import { serveOn } from '../http/loopback.ts';
import { png } from '../validators/files/samples.ts';
import { loading, PHONE, press, visitExamples } from './visit.ts';

const MARKUP = `"'></textarea><script>alert(1)</script><img src=x onerror=alert(2)>`;

const open = visitExamples();

async function fill(page: Page, texts: Record<string, string>): Promise<void> {
  for (const [label, text] of Object.entries(texts))
    await page.getByLabel(new RegExp(`^${label}( optional)?$`)).fill(text);
}

const attach = (page: Page, buffer: Buffer): Promise<void> =>
  page.getByLabel('Picture').setInputFiles({ name: 'cover.png', mimeType: 'image/png', buffer });

test('a post is filled in wrongly, mended and accepted, with no JavaScript', async (context) => {
  const page = await open(context, '/', { javaScriptEnabled: false });
  await loading(page, () => page.getByRole('link', { name: 'New post' }).click());
  const typed = {
    Title: '  Crème <b>brûlée</b> ',
    Slug: 'Crème Brûlée',
    Tags: 'Food, French',
    "Author's e-mail": 'orla@example',
  };
  await fill(page, typed);
  await page.getByLabel('Status').selectOption('Scheduled');
  await page.getByLabel('Featured').check();
  await attach(page, Buffer.from('not a picture'));
  assert.equal(await press(page, 'Send'), 422);

  const invalid = await page.locator('[aria-invalid=true]').all();
  const names = await Promise.all(invalid.map((input) => input.getAttribute('name')));
  assert.deepEqual(names, ['body', 'author_email', 'publish_date', 'picture']);
  assert.equal(await page.locator('#field-body--error').innerText(), 'Body is required.');
  for (const [label, text] of Object.entries(typed)) assert.equal(await page.getByLabel(label).inputValue(), text);
  assert.deepEqual(
    [await page.getByLabel('Status').inputValue(), await page.getByLabel('Featured').isChecked()],
    ['scheduled', true],
  );
  await page.getByRole('alert').getByRole('link').first().click();
  assert.equal(await page.locator(':focus').getAttribute('name'), 'body');

  await fill(page, {
    Body: '<p onclick="steal()">Burn the sugar.</p>',
    "Author's e-mail": 'Orla@Example.com',
    'Publish date': '2030-03-14',
  });
  await attach(page, png(40, 30));
  assert.equal(await press(page, 'Send'), 200);
  assert.deepEqual(await page.locator('dd').allTextContents(), [
    'Crème brûléeThese HTML tags were taken out: b',
    'creme-brulee',
    '<p>Burn the sugar.</p>These HTML attributes were taken out: p.onclick',
    'foodfrench',
    'orla@example.com',
    'scheduled',
    '2030-03-14',
    'true',
  ]);
});

test('markup typed into any field never runs, even with no Content-Security-Policy', async (context) => {
  const dialogs: string[] = [];
  const inert = async (page: Page): Promise<void> =>
    assert.deepEqual([await page.locator('script, img').count(), dialogs], [0, []]);

  for (const name of ['sign-up', 'contact', 'post']) {
    const page = await open(context, `/forms/${name}`, { bypassCSP: true });
    page.on('dialog', (dialog) => {
      dialogs.push(dialog.message());
      void dialog.dismiss();
    });
    for (const box of await page.getByRole('textbox').all())
      if ((await box.getAttribute('type')) !== 'date') await box.fill(MARKUP);
    assert.equal(await press(page, 'Send'), 422);
    assert.equal(await page.getByRole('textbox').first().inputValue(), MARKUP);
    await inert(page);
    if (name !== 'post') continue;
    await fill(page, { Title: `Hello ${MARKUP}`, Slug: 'hello', "Author's e-mail": 'orla@example.com' });
    assert.equal(await press(page, 'Send'), 200);
    await inert(page);
  }
});

test('rows are added and removed, Enter sends the form, and the password never comes back', async (context) => {
  const page = await open(context, '/forms/sign-up', { javaScriptEnabled: false });
  const password = 'correct horse battery';
  await fill(page, { Name: 'Orla', 'E-mail': 'orla@example.com', Password: password });
  await page.getByLabel('Team', { exact: true }).check();
  await page.getByLabel('I accept').check();
  await press(page, 'Add Teammate');
  await page.locator(':focus').fill('ada@example.com');
  await press(page, 'Add Teammate');
  await loading(page, () => page.getByRole('button', { name: 'Remove Teammate' }).last().click());
  assert.deepEqual([await page.getByRole('alert').count(), (await page.content()).includes(password)], [0, false]);

  await fill(page, { Password: password, 'Password again': password });
  assert.equal(await loading(page, () => page.keyboard.press('Enter')), 200);
  const shown = await page.locator('main').innerText();
  assert.match(shown, /ada@example\.com/);
  assert.doesNotMatch(shown, /password/i);
});

test('a post that is not delivered comes back, and once it is, leads to another site', async (context) => {
  let isUp = false;
  const site = await serveOn(context, (_request, response) => response.writeHead(isUp ? 200 : 503).end('Thank you'));
  const note = defineForm({ rules: { title: 'required', picture: 'image' }, redirect: `${site}/thanks` });
  const guard = await serveOn(
    context,
    getRequestListener(createService({ note }, { handle: forward(site), onError() {} })),
  );
  const page = await open(context, `${guard}/forms/note`, { javaScriptEnabled: false });
  await fill(page, { Title: ' Crème <b>brûlée</b>' });
  await attach(page, png(40, 30));
  assert.equal(await press(page, 'Send'), 502);
  assert.match(await page.getByRole('alert').innerText(), /could not be delivered/);
  assert.equal(await page.getByLabel('Title').inputValue(), ' Crème <b>brûlée</b>');

  isUp = true;
  assert.equal(await press(page, 'Send'), 303);
  assert.equal(page.url(), `${site}/thanks`);
});

test('a file that is too large gets a page that says so', async (context) => {
  const page = await open(context, '/forms/post');
  // The browser reads a file on disk itself. A buffer of this size takes long to hand over.
  const folder = mkdtempSync(join(tmpdir(), 'gump-'));
  context.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'cover.png'), Buffer.alloc(40_000_000));
  await page.getByLabel('Picture').setInputFiles(join(folder, 'cover.png'));
  assert.equal(await press(page, 'Send'), 413);
  assert.match(await page.locator('main').innerText(), /larger than the limit/);
});

test('the styles pass the policy, and fit a phone in either direction', async (context) => {
  for (const [locale, direction] of Object.entries({ ja: 'ltr', he: 'rtl' })) {
    const page = await open(context, '/forms/post', { locale, viewport: PHONE, colorScheme: 'dark' });
    await loading(page, () => page.locator('.gump-submit').click());
    const seen = await page.locator('html').evaluate((root) => {
      const { direction, colorScheme } = getComputedStyle(root);
      return [direction, colorScheme, root.scrollWidth];
    });
    assert.deepEqual(seen, [direction, 'light dark', PHONE.width]);
  }
});
