import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { renderForm } from '../../src/html/index.ts';
import type { Form } from '../../src/index.ts';
import { buttonsIn, control, formOf, namesIn, presser, REFILLS, submit, tagsOf } from './page.ts';

for (const refilledFrom of REFILLS) {
  const press = presser(refilledFrom);

  describe(`rows, refilled from ${refilledFrom}`, () => {
    const lists: [string, Form, (i: number) => string, (text: string) => unknown][] = [
      ['texts', formOf({ 'a.*': 'max_len,9' }, { filters: { 'a.*': 'slug' } }), (i) => `a[${i}]`, (text) => text],
      ['groups', formOf({ a: 'max_items,9', 'a.*.b': 'required' }), (i) => `a[${i}][b]`, (b) => ({ b })],
      ['forms', formOf({ 'a.*': formOf({ b: 'required' }) }, { prefix: 'p' }), (i) => `p[a][${i}][b]`, (b) => ({ b })],
    ];
    for (const [kind, form, name, row] of lists) {
      test(`of ${kind} are added and removed`, () => {
        let html = renderForm(form);
        assert.deepEqual(form.run(submit(html)).data, {});
        html = press(form, html, 'Add A #1');
        html = press(form, html, 'Add A #2', { [name(0)]: 'x' });
        html = press(form, html, 'Add A #3', { [name(1)]: 'y' });
        assert.equal(control(html, name(2)).attributes.autofocus, '');
        html = press(form, html, 'Remove A #1', { [name(2)]: 'z' });
        assert.deepEqual(form.run(submit(html)).data, { a: [row('y'), row('z')] });
      });
    }

    test('within rows are added', () => {
      const form = formOf({ 'a.*.b.*': 'max_len,3' });
      const html = press(form, renderForm(form, { values: { a: [{ b: ['x'] }] } }), 'Add A #1 B #2');
      assert.deepEqual(form.run(submit(html, { 'a[0][b][1]': 'y' })).data, { a: [{ b: ['x', 'y'] }] });
    });
  });
}

test('a list starts with the rows that it needs, and offers no edit that its rules forbid', () => {
  const fixed = renderForm(formOf({ a: 'required|min_items,2|max_items,2', 'a.*': 'integer' }));
  assert.deepEqual([namesIn(fixed), buttonsIn(fixed)], [['a[0]', 'a[1]'], []]);
  assert.deepEqual(namesIn(renderForm(formOf({ 'a.*.b': 'required' }))), ['a[0][b]']);
});

test("the Enter key does not press a row's button", () => {
  const [first] = tagsOf(renderForm(formOf({ 'a.*': 'integer' }), { values: { a: [1] } }), 'button');
  assert.deepEqual(first?.attributes, { type: 'submit', hidden: '' });
});

test('where a button could pass for data, there is none', () => {
  const values = { a: { k7: 'x' } };
  const keyed = renderForm(formOf({ a: 'object', 'a.*': 'required' }), { values });
  const loose = renderForm(formOf({ 'a.*': 'required' }, { shapes: 'loose' }), { values });
  for (const html of [keyed, loose]) assert.deepEqual([namesIn(html), buttonsIn(html)], [['a[k7]'], []]);
});

test('rows sent with gaps are numbered as their errors are', () => {
  const form = formOf({ 'a.*': 'integer' });
  const values = new URLSearchParams('a[9]=x&a[4]=1');
  const { attributes } = control(renderForm(form, { values, errors: form.run(values).errors }), 'a[1]');
  assert.deepEqual([attributes.value, attributes['aria-invalid']], ['x', 'true']);
});

test('a row of unticked boxes is still a row', () => {
  const form = formOf({ 'a.*.on': 'boolean' });
  const values = { a: [{ on: false }, { on: true }] };
  assert.deepEqual(form.run(submit(renderForm(form, { values }))).data, values);
});

test('rows that send nothing while they are empty can be added one after another', () => {
  const form = formOf({ a: 'max_items,9', 'a.*.size': 'contains,s;m' }, { inputs: { 'a.*.size': { type: 'radio' } } });
  const press = presser('what was typed');
  let html = press(form, press(form, renderForm(form), 'Add A #1'), 'Add A #2');
  html = press(form, html, 'Add A #3', { 'a[1][size]': 'm' });
  assert.deepEqual(buttonsIn(html), ['Remove A #1', 'Remove A #2', 'Remove A #3', 'Add A #4']);
  assert.deepEqual([...submit(html)], [['a[1][size]', 'm']]);
  assert.doesNotMatch(html, /gump-removed/);
  const far = renderForm(form, { values: new URLSearchParams('a[4000][][_add]=1') });
  assert.deepEqual(buttonsIn(far), ['Remove A #1', 'Add A #2']);
});

test('too many rows are refused, not cut short', () => {
  assert.throws(
    () => renderForm(formOf({ 'a.*': 'integer' }), { values: { a: Array(5001).fill(1) } }),
    /at most 5000 rows/,
  );
});
