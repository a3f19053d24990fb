import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import * as entryPoint from '../../src/html/index.ts';
import { renderField, renderForm } from '../../src/html/index.ts';
import { ErrorBag, hmacTokens } from '../../src/index.ts';
import { fuzzing } from '../fuzz.ts';
import { control, formOf, namesIn, submit, tagsOf } from './page.ts';

const awkward = fc
  .array(fc.constantFrom('<', '>', '"', "'", '&', '&amp;', '</textarea>', '<img src=x>', '\n', ' ', 'a', '👍'), {
    minLength: 1,
  })
  .map((parts) => parts.join(''));

test('the entry point has four names', () => {
  assert.deepEqual(Object.keys(entryPoint).sort(), ['formStyles', 'refill', 'renderField', 'renderForm']);
});

describe('round trips', () => {
  test('any name comes back as its field', () => {
    const key = fc.string({ unit: fc.constantFrom(...'a.[]*\\-"é '), minLength: 1, maxLength: 5 });
    const escaped = (text: string): string => text.replace(/[.\\*[]/g, '\\$&');
    const property = fc.property(key, key, fc.constantFrom(undefined, 'p', 'p.q'), (outer, inner, prefix) => {
      const form = formOf({ [`${escaped(outer)}.${escaped(inner)}`]: 'required' }, { prefix });
      const values = { [outer]: { [inner]: 'x' } };
      const sent = submit(renderForm(form, { values }));
      assert.deepEqual(form.run(sent).data, values);
      assert.deepEqual(form.run(submit(renderForm(form, { values: sent }))).data, values);
    });
    fc.assert(property, fuzzing(6, 150));
  });

  test('any text comes back as it was, and is never markup', () => {
    const property = fc.property(awkward, (text) => {
      const form = formOf(
        { line: 'required', long: 'max_len,9000', pick: [{ in: [text] }] },
        { sanitize: false, labels: { line: text }, inputs: { long: { hint: text, attributes: { title: text } } } },
      );
      const values = { line: text, long: text, pick: text };
      const errors = ErrorBag.from([{ field: 'line', path: ['line'], rule: 'x', params: [], message: text }]);
      const html = renderForm(form, { values, errors, action: text, submit: text, idPrefix: text });
      assert.deepEqual([tagsOf(html, 'img'), form.run(submit(html)).data], [[], values]);
    });
    fc.assert(property, fuzzing(6, 100));
  });

  test('a nested form brings its labels and inputs', () => {
    const address = formOf(
      { city: 'required' },
      { labels: { city: 'Town' }, inputs: { city: { hint: 'Or village' } } },
    );
    const form = formOf({ home: address }, { prefix: 'user' });
    const html = renderForm(form);
    assert.equal(tagsOf(html, 'fieldset')[0]?.text, 'HomeTownOr village');
    assert.deepEqual(form.run(submit(html, { 'user[home][city]': 'Cork' })).data, { home: { city: 'Cork' } });
  });
});

describe('secrets', () => {
  test('a password gets a confirmation, and neither is sent back', () => {
    const form = formOf(
      { password: 'required|confirmed', pin: 'required', email: 'confirmed,repeat' },
      { inputs: { pin: { type: 'password' } } },
    );
    const values = {
      password: 'hunter2',
      password_confirmation: 'hunter2',
      pin: 'hunter2',
      email: 'a@b.co',
      repeat: 'c@d.co',
    };
    const html = renderForm(form, { values, inputs: { password: { type: 'text' } } });
    assert.deepEqual(namesIn(html), ['password', 'password_confirmation', 'pin', 'email', 'repeat']);
    assert.equal(control(html, 'repeat').attributes.value, 'c@d.co');
    assert.match(html, />Password again</);
    assert.doesNotMatch(html, /hunter2/);
  });

  test('each drawing has a fresh token, for the context', async () => {
    const tokens = hmacTokens({ secret: 'k'.repeat(32), session: (context) => context as string });
    const form = formOf({ csrf: 'one_time_token' });
    const options = { services: { tokens }, context: 'ada' };
    const sent = submit(renderForm(form, options));
    const again = submit(renderForm(form, { ...options, values: sent }));
    const passes = async (input: FormData, context = 'ada') => (await form.runAsync(input, { ...options, context })).ok;
    assert.deepEqual(
      [await passes(sent), await passes(sent), await passes(again, 'bob'), await passes(again)],
      [true, false, false, true],
    );
    assert.throws(() => renderForm(form), /csrf.*"tokens"/);
  });

  test('nor is a password in a group or a list, though a box that is named after one is', () => {
    const rules = { 'password.new': 'required', 'keys.*': 'strong_password', change_password: 'boolean' };
    const values = { password: { new: 'hunter2' }, keys: ['hunter2'], change_password: '1' };
    const html = renderForm(formOf(rules, { filters: { keys: 'split' } }), { values });
    assert.doesNotMatch(html, /hunter2/);
    assert.equal(control(html, 'change_password').attributes.checked, '');
  });

  test("a captcha's answer is not refilled", () => {
    assert.doesNotMatch(renderForm(formOf({ a: 'captcha' }), { values: { a: 'spent' } }), /spent/);
  });
});

describe('errors', () => {
  const form = formOf(
    { name: 'required', size: 'required|contains,S;M', 'tags.*': 'max_len,2', id: 'required', 'a.b': 'required' },
    {
      filters: { tags: 'split' },
      unknown: 'reject',
      inputs: { name: { hint: 'In full' }, size: { type: 'radio' }, id: { type: 'hidden' } },
    },
  );
  const { errors, values } = form.run({ tags: 'ok, long', stranger: 1 });
  const html = renderForm(form, { errors, values });

  test('the summary lists them all, and links to those that can be seen', () => {
    const items = tagsOf(html, 'li');
    assert.deepEqual(
      items.map(({ text }) => text),
      errors.all(),
    );
    assert.deepEqual(
      items.map(({ inside }) => inside[0]?.attributes.href),
      ['#field-name', '#field-size', '#field-tags', undefined, '#field-a-b', undefined],
    );
    assert.equal(tagsOf(html, 'h2')[0]?.text, 'Mend 6 problems and send the form again');
  });

  test('every reference finds exactly one element', () => {
    const tags = tagsOf(html);
    const references = tags.flatMap(({ attributes }) =>
      [attributes.for, attributes.href?.slice(1), attributes['aria-describedby']?.split(' ')].flat(),
    );
    for (const id of references.filter(Boolean))
      assert.equal(tags.filter(({ attributes }) => attributes.id === id).length, 1, id);
  });

  test('a control is described by its hint and its errors', () => {
    const { attributes } = control(html, 'name');
    assert.deepEqual(
      [attributes['aria-invalid'], attributes['aria-describedby']],
      ['true', 'field-name--hint field-name--error'],
    );
    assert.equal(tagsOf(html).find((tag) => tag.attributes.id === 'field-tags--error')?.text, errors.first('tags.1'));
    assert.doesNotMatch(renderForm(form), /aria-invalid|gump-summary/);
  });

  for (const [lang, code, dir] of [
    ['he', 'he', 'rtl'],
    ['fa-IR', 'fa', 'rtl'],
    ['de-AT', 'de', 'ltr'],
    ['ar', 'en', 'ltr'],
    ['"><', 'en', 'ltr'],
  ] as const) {
    test(`in ${lang}`, () => {
      const translated = renderForm(form, { errors, lang });
      const { attributes } = tagsOf(translated, 'form')[0] ?? assert.fail();
      assert.deepEqual([attributes.lang, attributes.dir], [code, dir]);
      assert.equal(tagsOf(translated, 'li')[0]?.text, errors.translate(code).first());
    });
  }
});

describe('renderField', () => {
  const form = formOf({ 'items.*.qty': 'integer', password: 'confirmed' }, { prefix: 'order' });

  test('draws one field of a row, or a confirmation', () => {
    const values = { items: [{ qty: 1 }, { qty: 'x' }] };
    const html = renderField(form, 'items.1.qty', {
      values,
      errors: form.run({ order: values }).errors,
      idPrefix: 'f',
    });
    const { id, value, 'aria-invalid': invalid } = control(html, 'order[items][1][qty]').attributes;
    assert.deepEqual([id, value, invalid], ['f-order-items-1-qty', 'x', 'true']);
    assert.deepEqual(namesIn(renderField(form, 'password_confirmation')), ['order[password_confirmation]']);
  });

  test('refuses a name that is no field', () => {
    assert.throws(() => renderField(form, 'pasword'), /no field "pasword". Did you mean "password"/);
    assert.throws(() => renderField(form, 'items.*.qty'), /is a pattern/);
  });
});
