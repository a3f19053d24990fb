import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { renderField, renderForm } from '../../src/html/index.ts';
import type { FormDefinition } from '../../src/plan/definition.ts';
import { control, formOf, namesIn, submit, tagsOf } from './page.ts';

type Expected = Record<string, string | undefined>;

function assertDrawn(html: string, expected: Expected): void {
  const { tag, attributes } = control(html, 'a');
  const actual: Expected = { tag, ...attributes };
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((name) => [name, actual[name]])), expected);
}

describe('inputs from rules', () => {
  const cases: [rules: FormDefinition['rules'][string], expected: Expected, filters?: string][] = [
    ['required|between_len,2;5', { type: 'text', required: '', minlength: '2', maxlength: '10' }],
    ['max_len,9|max_len,4', { maxlength: '8', required: undefined }, 'trim|lower_case'],
    ['max_len,256', { tag: 'textarea', maxlength: '512' }],
    ['valid_email|max_len,320', { type: 'email', autocomplete: 'email', dir: 'ltr' }],
    ['valid_url', { type: 'url' }],
    ['phone', { type: 'tel', autocomplete: 'tel' }],
    ['date,Y-m-d', { type: 'date' }],
    ['date,d/m/Y', { type: 'text' }],
    ['date,H:i', { type: 'time', step: undefined }],
    ['valid_time', { type: 'time', step: 'any' }],
    ['integer|between_numeric,0.5;9.5', { type: 'number', min: '1', max: '9', step: '1' }],
    ['float|min_numeric,0.5', { type: 'number', min: '0.5', max: undefined, step: 'any' }],
    ['required|mimes,pdf;png', { type: 'file', accept: '.pdf,.png', required: '' }],
    ['boolean', { type: 'checkbox', value: '1', required: undefined }],
    ['required|boolean', { type: 'checkbox', required: undefined }],
    ['accepted', { type: 'checkbox', required: '' }],
    ['required|contains,x;y', { tag: 'select', required: '' }],
    ['strong_password', { type: 'password', autocomplete: 'new-password' }],
    ['current_password', { type: 'password', autocomplete: 'current-password' }],
    // In each of these, the server takes something that the obvious attribute would refuse.
    ['required|max_len,9', { tag: 'textarea', maxlength: undefined }, 'html'],
    ['max_len,9', { maxlength: undefined }, 'slug'],
    ['float', { type: 'text' }, 'decimal,de'],
    ['required', { required: undefined, value: 'x' }, 'default,x'],
    ['required_if,b;1', { required: undefined }],
    ['exclude_if,b;1|required|max_len,3', { required: undefined, maxlength: undefined }],
    ['required|slug|max_len,3', { required: '', maxlength: undefined }],
    [[{ rule: 'required|max_len,3', when: () => true }], { required: undefined, maxlength: undefined }],
    [[{ rule: 'required', allowEmpty: true }], { required: undefined }],
  ];
  for (const [rules, expected, filters] of cases) {
    test(`${JSON.stringify(rules)} ${filters ?? ''}`, () => {
      assertDrawn(renderField(formOf({ a: rules }, filters ? { filters: { a: filters } } : {}), 'a'), expected);
    });
  }

  test('a rule with a scenario counts only in it', () => {
    const form = formOf({ a: [{ rule: 'required|max_len,3', on: 'create' }] });
    assertDrawn(renderForm(form, { on: 'create' }), { required: '', maxlength: '6' });
    assertDrawn(renderForm(form, { on: 'update' }), { required: undefined, maxlength: undefined });
  });

  test('a group that can be excluded demands nothing of its members', () => {
    const html = renderForm(formOf({ a: 'exclude_if,b;1', 'a.x': 'required' }));
    assert.equal(control(html, 'a[x]').attributes.required, undefined);
  });

  test('only a field that may always be empty is called optional', () => {
    const labels = tagsOf(renderForm(formOf({ a: 'required', b: 'max_len,3', c: 'required_with,b' })), 'label');
    assert.deepEqual(
      labels.map(({ text }) => text),
      ['A', 'B optional', 'C'],
    );
  });

  for (const [rules, value, type] of [
    ['integer', 'twelve', 'text'],
    ['integer', '12', 'number'],
    ['date', '2030-02-30', 'text'],
    ['date', '2030-02-28', 'date'],
  ] as const) {
    test(`${value} stays in view, as ${type}`, () => {
      assertDrawn(renderForm(formOf({ a: rules }), { values: { a: value } }), { type, value });
    });
  }
});

describe('overrides', () => {
  test("the options' inputs lie over the definition's", () => {
    const inputs = { a: { hint: { en: 'Short', de: 'Kurz' }, attributes: { placeholder: 'x', size: 4 } } };
    const html = renderForm(formOf({ a: 'required' }, { inputs }), {
      lang: 'de',
      inputs: { a: { type: 'search', attributes: { required: false, size: 9 } } },
    });
    assertDrawn(html, { type: 'search', placeholder: 'x', size: '9', required: undefined });
    assert.match(html, />Kurz</);
  });

  test('radios, a multiple select and hidden fields keep their values', () => {
    const form = formOf(
      {
        size: 'contains,S;M',
        'days.*': 'contains,mon;tue',
        yes: 'required|boolean',
        id: 'integer',
        'seen.*': 'integer',
      },
      {
        inputs: {
          size: { type: 'radio' },
          days: { type: 'select' },
          yes: { type: 'radio', choices: { 1: 'Yes', 0: 'No' } },
          id: { type: 'hidden' },
          seen: { type: 'hidden' },
        },
      },
    );
    const values = { size: 'm', days: ['mon', 'tue'], yes: false, id: 7, seen: [1, 2] };
    assert.deepEqual(form.run(submit(renderForm(form, { values }))).data, { ...values, size: 'M' });
  });

  test('an attribute needs a proper name', () => {
    const inputs = { a: { attributes: { 'x onfocus': 'y' } } };
    assert.throws(() => renderForm(formOf({ a: 'required' }), { inputs }), /"x onfocus" cannot be the name/);
  });
});

describe('boxes, lists and files', () => {
  test('a box that is ticked by default can be unticked', () => {
    const form = formOf({ a: 'boolean' }, { filters: { a: 'default,1' } });
    const html = renderForm(form);
    assert.deepEqual(
      [form.run(submit(html)).data, form.run(submit(html, { a: [] })).data],
      [{ a: true }, { a: false }],
    );
  });

  test('a list of choices is a set of boxes', () => {
    const form = formOf({ 'a.*': 'contains,x;y;z' });
    assert.deepEqual(form.run(submit(renderForm(form), { 'a[]': ['x', 'z'] })).data, { a: ['x', 'z'] });
  });

  for (const filter of ['split', { split: [';'] }, { split: '\n' }]) {
    test(`a list that ${JSON.stringify(filter)} makes is one text`, () => {
      const form = formOf({ 'a.*': 'required' }, { filters: { a: filter } });
      const html = renderForm(form, { values: { a: ['x y', 'z'] } });
      assert.deepEqual([namesIn(html), form.run(submit(html)).data], [['a'], { a: ['x y', 'z'] }]);
    });
  }

  test('a list or object with no pattern for its members loses none, and may stay empty', () => {
    const form = formOf({ a: 'max_items,5', b: 'object' });
    for (const a of [[], ['x'], ['x', 'y']])
      assert.deepEqual(form.run(submit(renderForm(form, { values: { a } }))).data, { a });
  });

  test('files make the form multipart, and must be chosen again', () => {
    const html = renderForm(formOf({ 'a.*': 'image' }), { values: { a: [new File(['x'], 'holiday.png')] } });
    const { multiple, accept } = control(html, 'a[]').attributes;
    assert.deepEqual(
      [multiple, accept, tagsOf(html, 'form')[0]?.attributes.enctype],
      ['', 'image/*', 'multipart/form-data'],
    );
    assert.match(html, /Choose the file again/);
    assert.doesNotMatch(html, /holiday/);
  });
});
