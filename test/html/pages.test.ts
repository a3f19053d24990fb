import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formPage, indexPage, pageStyles, problemPage, successPage } from '../../src/html/pages.ts';
import { formOf, tagsOf } from './page.ts';

const MARKUP = '</title><script>alert(1)</script>';
const form = formOf(
  { note: 'required', 'rows.*': 'integer' },
  { title: { en: MARKUP, he: 'פתק' }, description: MARKUP },
);
const pages = {
  form: (lang?: string) => formPage('a b', form, { lang, values: { note: MARKUP }, errors: form.run({}).errors }),
  success: (lang?: string) => successPage('a b', form, { note: MARKUP, [MARKUP]: 1 }, { lang }),
  index: (lang?: string) => indexPage(new Map([['a b', form]]), { lang }),
  problem: (lang?: string) => problemPage(404, MARKUP, { lang }),
};

for (const [name, page] of Object.entries(pages)) {
  test(`the ${name} page has one style, no script and nothing from elsewhere`, () => {
    const tags = tagsOf(page());
    assert.deepEqual(
      tagsOf(page(), 'style').map(({ text }) => text),
      [pageStyles],
    );
    assert.deepEqual(
      tags.filter(({ tag, attributes }) => /script|link/.test(tag) || attributes.style || attributes.src),
      [],
    );
    assert.ok(tagsOf(page(), 'main')[0]?.text.includes(MARKUP));
    assert.deepEqual(tagsOf(page('he'), 'html')[0]?.attributes, { lang: 'he', dir: 'rtl' });
  });
}

test('links keep to the prefix and the language', () => {
  const targets = (html: string, at: string): string[] =>
    tagsOf(html, 'a')
      .filter(({ attributes }) => attributes.lang === undefined)
      .map(({ attributes }) => new URL(attributes.href ?? '', `http://host${at}`).href.slice('http://host'.length));
  assert.deepEqual(targets(pages.index('de'), '/app/'), ['/app/forms/a%20b?lang=de']);
  assert.deepEqual(targets(pages.success('de'), '/app/forms/a%20b'), ['/app/?lang=de', '/app/forms/a%20b?lang=de']);
});

test("a form's page leaves the checking to the server, and is named after the form if it has no title", () => {
  const html = formPage('sign-up', formOf({ a: 'required' }));
  assert.deepEqual([tagsOf(html, 'form')[0]?.attributes.novalidate, tagsOf(html, 'title')[0]?.text], ['', 'Sign Up']);
});

test('a post of too many rows gets a page that says so', () => {
  assert.match(formPage('a', form, { values: { rows: Array(5001).fill(1) } }), /at most 5000 rows/);
});

test('the cleaned data holds no password, token or file', () => {
  const secretive = formOf(
    {
      name: 'required',
      csrf: 'token',
      photo: 'file',
      pin: 'required',
      'users.*': formOf({ key: 'strong_password', on: 'boolean' }),
    },
    { inputs: { pin: { type: 'password' } }, labels: { 'users.*.on': 'Active' } },
  );
  const file = new File(['x'], 'hidden');
  const data = {
    name: null,
    csrf: 'hidden',
    photo: file,
    pin: 'hidden',
    users: [{ key: 'hidden', on: false }],
    kept: { old_password: 'hidden', scan: file, n: [1] },
  };
  const [shown] = tagsOf(successPage('a', secretive, data), 'dl');
  assert.equal(shown?.text, 'Name—UsersActivefalsekeptn1');
});
