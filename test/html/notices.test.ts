import assert from 'node:assert/strict';
import { test } from 'node:test';
import { successPage } from '../../src/html/pages.ts';
import { knownLanguages } from '../../src/messages/languages.ts';
import { buttonsIn, control, descriptionOf, formOf, presser, redrawn, tagsOf } from './page.ts';

const form = formOf({ title: 'required', body: 'required', 'notes.*': 'max_len,99' }, { filters: { body: 'html' } });
const values = { title: 'Plain', body: '<p onclick="x()">Hi</p><script>1</script><object></object>' };

test('a field says what was taken out of it, still holds what was typed, and is not called invalid', () => {
  const html = redrawn(form, values);
  assert.deepEqual(descriptionOf(html, 'body').toSorted(), [
    'These HTML attributes were taken out: p.onclick',
    'These HTML tags were taken out: script, object',
  ]);
  const { text, attributes } = control(html, 'body');
  assert.deepEqual([text, attributes['aria-invalid'], descriptionOf(html, 'title')], [values.body, undefined, []]);
});

test('every language has its own words for a removal and for the buttons of a row', () => {
  const wordsIn = (lang: string): string[] => {
    const html = redrawn(form, { ...values, notes: ['a'] }, lang);
    return [...descriptionOf(html, 'body'), ...buttonsIn(html)];
  };
  const english = wordsIn('en');
  for (const lang of knownLanguages().filter((code) => code !== 'en')) {
    const words = wordsIn(lang);
    assert.deepEqual([words.length, words.filter((each) => english.includes(each))], [4, []], lang);
    assert.match(words.join(), /p\.onclick/);
  }
});

test('a notice stays with its row when one above it is removed', () => {
  const before = redrawn(form, { ...values, notes: ['<i>a</i>', '<b>b</b>', 'c'] });
  const html = presser('what was typed')(form, before, 'Remove Notes #1');
  assert.deepEqual(
    [descriptionOf(html, 'notes[0]'), descriptionOf(html, 'notes[1]')],
    [['These HTML tags were taken out: b'], []],
  );
});

test('the page for a valid post says it too, under the cleaned value', () => {
  const { data, removed } = form.run({ title: 'Plain', body: 'Hi<!-- draft -->' });
  assert.deepEqual(
    tagsOf(successPage('post', form, data, { removed }), 'dd').map(({ text }) => text),
    ['Plain', 'HiA hidden HTML comment was taken out.'],
  );
});
