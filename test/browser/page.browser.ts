// Builds a page of blocks, with a menu, in Chromium.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Locator, Page } from 'playwright-core';
import { loading, PHONE, press, visitExamples } from './visit.ts';

const open = visitExamples();

/** A block's own field, which comes before those of any block within it. */
const fieldOf = (page: Page, block: string, label: string): Locator =>
  page.getByRole('group', { name: block, exact: true }).getByLabel(label).first();

test('a page is built from blocks and a menu, mended and accepted, with no JavaScript', async (context) => {
  const page = await open(context, '/forms/page', { javaScriptEnabled: false, timezoneId: 'Asia/Tokyo' });
  await page.getByLabel('Title').fill('Our bakery');
  await page.getByLabel('Slug').fill('Our Bakery');
  await page.getByLabel('Publishing time').fill('2030-07-14T09:30');
  await press(page, 'Add Image');
  await press(page, 'Add Text');
  await page.locator(':focus').fill('<p onclick="steal()">Fresh bread.</p>');
  await press(page, 'Add Columns');
  await press(page, 'Add Image #3.1');
  await fieldOf(page, 'Image #3.1', 'Full width').check();
  await press(page, 'Remove Image #1');
  await press(page, 'Add Link');
  await page.locator(':focus').fill('Shop');
  await fieldOf(page, 'Link #1', 'Link address').fill('/shop');
  await press(page, 'Add Link #1.1');
  await page.locator(':focus').fill('Bread');
  await fieldOf(page, 'Link #1.1', 'Link address').fill('javascript:steal()');
  assert.equal(await page.getByRole('alert').count(), 0);

  assert.equal(await press(page, 'Send'), 422);
  const problems = page.getByRole('alert').getByRole('link');
  assert.deepEqual(await problems.allInnerTexts(), [
    'Image #2.1: Image address is required.',
    'Link #1.1: Link address must start with / or https:// and have no spaces.',
  ]);
  assert.match(await page.getByRole('group', { name: 'Text #1' }).innerText(), /taken out: p\.onclick/);
  assert.equal(await page.getByLabel('Publishing time').inputValue(), '2030-07-14T09:30');
  await problems.first().click();
  await page.locator(':focus').fill('https://example.com/rye.jpg');
  await fieldOf(page, 'Link #1.1', 'Link address').fill('/shop/bread');

  assert.equal(await loading(page, () => page.keyboard.press('Enter')), 200);
  assert.deepEqual(await page.locator('dd > :is(bdi, code)').allInnerTexts(), [
    ...['Our bakery', 'our-bakery', '<p>Fresh bread.</p>', 'https://example.com/rye.jpg', 'true'],
    ...['Shop', '/shop', 'Bread', '/shop/bread'],
  ]);
  assert.equal(await page.locator('time').getAttribute('datetime'), '2030-07-14T08:30:00.000Z');
});

test('a menu of six levels fits a phone in either direction', async (context) => {
  for (const locale of ['de', 'he']) {
    const page = await open(context, '/forms/page', { locale, viewport: PHONE });
    for (let level = 0; level < 6; level++)
      await loading(page, () => page.locator('.gump-add[name^=menu]').first().click());
    const box = await page.locator(`[name="menu[0]${'[children][0]'.repeat(5)}[label]"]`).boundingBox();
    assert.ok(box !== null && box.width > PHONE.width / 2, `The deepest input is ${box?.width} pixels wide.`);
    assert.equal(await page.locator('html').evaluate((root) => root.scrollWidth), PHONE.width);
  }
});
