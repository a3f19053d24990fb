// The pages as the service answers with them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { BROWSER, clientOf, json } from '../http/loopback.ts';
import { control, formOf, namesIn, submit, tagsOf } from './page.ts';

const ENCODINGS = {
  multipart: (sent: FormData) => sent,
  'URL-encoded': (sent: FormData) => new URLSearchParams([...sent] as string[][]),
};

function browserAt(form, options?, encode = ENCODINGS.multipart) {
  const call = clientOf({ form }, options);
  return {
    open: async () => (await call('/forms/form', { headers: BROWSER })).text(),
    send: async (sent: FormData) =>
      (await call('/forms/form', { method: 'POST', headers: BROWSER, body: encode(sent) })).text(),
  };
}

const mainOf = (html: string): string => tagsOf(html, 'main')[0].text;

const forms = { text: { rules: { body: 'max_len,9' } } };
const LISTS = [
  ['rows', { a: 'max_items,9', 'a.*.b': 'max_len,9' }, 'Add A #1', 'a[0][b]'],
  ['blocks', { 'a.*': 'form_by,type;text' }, 'Add Text', 'a[0][body]'],
  ['excluded rows', { a: 'exclude_without,title', 'a.*': 'max_len,9' }, 'Add A #1', 'a[0]'],
  ['excluded blocks', { a: 'exclude_without,title', 'a.*': 'form_by,type;text' }, 'Add Text', 'a[0][body]'],
] as const;

for (const [encoding, encode] of Object.entries(ENCODINGS)) {
  for (const [kind, rules, button, added] of LISTS) {
    test(`a button that adds ${kind} to a valid ${encoding} post does not deliver it`, async () => {
      const kept: unknown[] = [];
      const form = formOf({ title: 'max_len,9', ...rules }, { forms });
      const { open, send } = browserAt(form, { handle: (data) => void kept.push(data) }, encode);
      const html = await send(submit(await open(), {}, button));
      assert.deepEqual([kept, namesIn(html).at(-1)], [[], added]);
      assert.match(mainOf(await send(submit(html))), /has been sent/);
      assert.equal(kept.length, 1);
    });
  }
}

test('only a form with no handler says that it only checks, before and after the post', async () => {
  const says = async (options?): Promise<boolean[]> => {
    const { open, send } = browserAt(formOf({ a: 'max_len,9' }), options);
    const empty = await open();
    return [empty, await send(submit(empty))].map((html) => mainOf(html).includes('only checks'));
  };
  assert.deepEqual(await says(), [true, true]);
  assert.deepEqual(await says({ handle() {} }), [false, false]);
});

test('a post that is not delivered comes back with its blocks and times, and without its secrets', async () => {
  const secrets = ['password_new', 'smtp_pass', 'pwd', 'clientSecret'];
  const rules = {
    'a.*': 'form_by,type;text',
    at: 'iso_datetime',
    ...Object.fromEntries(secrets.map((name) => [name, 'required'])),
  };
  const form = formOf(rules, { forms, timeZone: 'Asia/Tokyo', finish: { at: 'to_date' } });
  const { open, send } = browserAt(form, { handle: () => Promise.reject(new Error('disk full')), onError() {} });
  const typed = { 'a[0][body]': ' <b>Hi</b>', at: '2030-07-14T09:30' };
  const passwords = Object.fromEntries(secrets.map((name) => [name, 'hunter2']));
  const html = await send(submit(await send(submit(await open(), {}, 'Add Text')), { ...typed, ...passwords }));
  assert.match(mainOf(html), /could not be delivered/);
  assert.doesNotMatch(html, /hunter2|disk full|has been sent/);
  for (const [name, text] of Object.entries(typed)) assert.equal(control(html, name).attributes.value, text);
});

test('the example page takes its example input as JSON', async () => {
  const read = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
  const call = clientOf({ page: defineForm(read('examples/forms/page.json')) });
  const { data, removed } = await (await call('/forms/page', json(read('examples/inputs/page.json')))).json();
  assert.deepEqual(data, {
    title: 'Our bakery',
    slug: 'our-bakery',
    blocks: [
      { type: 'text', body: '<p>Fresh bread, every day.</p>' },
      {
        type: 'columns',
        blocks: [
          { type: 'image', src: 'https://example.com/rye.jpg', alt: 'A rye loaf', wide: true },
          { type: 'text', body: '<p>Rye on Fridays.</p>' },
        ],
      },
    ],
    menu: [{ label: 'Shop', url: '/shop', children: [{ label: 'Bread', url: '/shop/bread' }] }],
    publish_at: '2030-07-14T08:30:00.000Z',
  });
  assert.deepEqual(removed, [
    { field: 'blocks.0.body', path: ['blocks', 0, 'body'], kind: 'attribute', what: 'p.onclick' },
  ]);
});
