import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sampleFor } from '../../src/cli/sample.ts';
import { defineForm } from '../../src/index.ts';

const BLOCK = 'form_by,type;columns;text';
const forms = {
  columns: { rules: { blocks: 'required', 'blocks.*': BLOCK } },
  text: { rules: { type: 'required', body: 'required' } },
  link: { rules: { url: 'required|valid_url', 'children.*': 'form,link' } },
  wrapped: { prefix: 'data', rules: { slug: 'required|url_slug' } },
  code: { rules: { id: 'required|ulid' } },
  endless: { rules: { next: 'required|form,endless' } },
};
const text = { type: 'text', body: 'Hello' };

for (const [title, definition, input] of [
  ['blocks', { rules: { a: 'required|min_items,2', 'a.*': BLOCK } }, { a: [text, text] }],
  ['blocks within a form', { rules: { a: 'required|form,columns' } }, { a: { blocks: [text] } }],
  ['a tree', { rules: { a: 'required', 'a.*': 'form,link' } }, { a: [{ url: 'https://example.com' }] }],
  ['a prefix', { rules: { a: 'required|form_by,is;wrapped' } }, { a: { is: 'wrapped', data: { slug: 'hello' } } }],
  ['a first choice that no guess passes', { rules: { a: 'required|form_by,type;code;text' } }, { a: text }],
  ['a date and time', { rules: { a: 'required|iso_datetime' } }, { a: '2030-01-31T09:30' }],
  ['to_date alone', { rules: { a: 'required' }, finish: { a: 'to_date' } }, { a: '2030-01-31' }],
  ['loose shapes', { faithful: true, rules: { a: 'required', 'a.*': BLOCK } }, { a: [text] }],
]) {
  test(`a sample passes ${title}`, () =>
    assert.deepEqual(sampleFor(defineForm({ forms, ...definition })), { input, passes: true }));
}

test('the sample of a list is a list', () => {
  assert.deepEqual(sampleFor(defineForm(forms.text).list().omit('type')), { input: [{ body: 'Hello' }], passes: true });
});

test('a form that requires itself has a sample that ends, and fails', () => {
  const { input, passes } = sampleFor(defineForm({ forms, rules: { a: 'required|form,endless' } }));
  assert.deepEqual([JSON.stringify(input), passes], ['{"a":{}}', false]);
});
