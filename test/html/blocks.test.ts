import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { renderField, renderForm } from '../../src/html/index.ts';
import { formPage } from '../../src/html/pages.ts';
import { fuzzing } from '../fuzz.ts';
import {
  buttonsIn,
  control,
  descriptionOf,
  formOf,
  namesIn,
  presser,
  REFILLS,
  redrawn,
  submit,
  tagsOf,
} from './page.ts';

const BLOCK = 'form_by,type;text;image;columns';
const forms = {
  text: { filters: { body: 'html' }, rules: { body: 'required' }, labels: { body: 'Words' } },
  image: { title: { en: 'Picture', de: 'Bild' }, rules: { src: 'required', wide: 'boolean' } },
  columns: { rules: { 'blocks.*': BLOCK } },
  link: { rules: { label: 'required', 'children.*': 'form,link' } },
  mail: {
    rules: { host: 'required', smtp_pass: 'required|confirmed', pin: 'required' },
    inputs: { pin: { type: 'password' } },
  },
};
const page = formOf({ 'blocks.*': BLOCK }, { forms });
const menu = formOf({ 'menu.*': 'form,link' }, { forms });

const text = (body: string) => ({ type: 'text', body });
const chain = (levels: number): object => ({ label: 'x', ...(levels > 1 && { children: [chain(levels - 1)] }) });

test('an empty list has a button for each type, in the language of the page', () => {
  assert.deepEqual(buttonsIn(renderForm(page)), ['Add Text', 'Add Picture', 'Add Columns']);
  const german = renderForm(page, { lang: 'de', values: { blocks: [{ type: 'image' }] } });
  assert.deepEqual(buttonsIn(german).slice(0, 3), ['Entfernen: Bild #1', 'Hinzufügen: Text', 'Hinzufügen: Bild']);
});

test('each block has its own fields and no others', () => {
  const html = renderForm(page, { values: { blocks: [{ ...text('Hi'), src: 'stray' }, { type: 'image' }] } });
  assert.deepEqual(
    new Set(namesIn(html)),
    new Set(['blocks[0][type]', 'blocks[0][body]', 'blocks[1][type]', 'blocks[1][src]', 'blocks[1][wide]']),
  );
  assert.equal(control(html, 'blocks[0][body]').tag, 'textarea');
});

test('renderField finds a field of the block that is there', () => {
  const html = renderField(page, 'blocks.0.body', { values: { blocks: [text('Hi')] } });
  assert.deepEqual([namesIn(html), control(html, 'blocks[0][body]').text], [['blocks[0][body]'], 'Hi']);
});

for (const refilledFrom of REFILLS) {
  const press = presser(refilledFrom);

  describe(`refilled from ${refilledFrom}`, () => {
    test('blocks are added and removed, within blocks too', () => {
      let html = press(page, renderForm(page), 'Add Text');
      assert.equal(control(html, 'blocks[0][body]').attributes.autofocus, '');
      html = press(page, html, 'Add Columns', { 'blocks[0][body]': 'gone' });
      html = press(page, html, 'Add Picture #2.1');
      html = press(page, html, 'Add Text #2.2', { 'blocks[1][blocks][0][src]': 'a.png' });
      html = press(page, html, 'Remove Text #1', { 'blocks[1][blocks][1][body]': '<p>Kept</p>' });
      const blocks = [{ type: 'image', src: 'a.png', wide: false }, text('<p>Kept</p>')];
      assert.deepEqual(page.run(submit(html)).data, { blocks: [{ type: 'columns', blocks }] });
    });

    test('a tree grows at any level, and loses a branch whole', () => {
      let html = press(menu, renderForm(menu), 'Add Link');
      html = press(menu, html, 'Add Link #1.1', { 'menu[0][label]': 'a' });
      html = press(menu, html, 'Add Link #1.1.1');
      html = press(menu, html, 'Add Link #1.2');
      html = press(menu, html, 'Remove Link #1.1', { 'menu[0][children][1][label]': 'b' });
      assert.deepEqual(menu.run(submit(html)).data, { menu: [{ label: 'a', children: [{ label: 'b' }] }] });
    });

    test('a block that is in no list is added, and exchanged for another', () => {
      const form = formOf({ hero: BLOCK }, { forms });
      let html = press(form, renderForm(form), 'Add Picture');
      html = press(form, press(form, html, 'Remove Hero: Picture'), 'Add Text');
      assert.deepEqual(form.run(submit(html, { 'hero[body]': 'Hi' })).data, { hero: text('Hi') });
    });
  });
}

test('any page comes back from its drawing as it was, and no button sends it', () => {
  const words = fc.stringMatching(/^[a-z]{1,5}$/);
  const { block } = fc.letrec((tie) => ({
    block: fc.oneof(
      { maxDepth: 3 },
      words.map(text),
      fc.record({ type: fc.constant('image'), src: words, wide: fc.boolean() }),
      fc.record({ type: fc.constant('columns'), blocks: fc.array(tie('block'), { minLength: 1, maxLength: 2 }) }),
    ),
  }));
  fc.assert(
    fc.property(fc.array(block, { minLength: 1, maxLength: 3 }), fc.nat(), (blocks, choice) => {
      const html = renderForm(page, { values: { blocks } });
      assert.equal(JSON.stringify(page.run(submit(html)).data), JSON.stringify({ blocks }));
      const buttons = buttonsIn(html);
      assert.equal(new Set(buttons).size, buttons.length);
      presser('what was typed')(page, html, buttons[choice % buttons.length]);
    }),
    fuzzing(12, 40),
  );
});

describe('depth', () => {
  const shallow = formOf({ 'menu.*': 'form,link' }, { forms, limits: { depth: 8 } });

  test('a tree is drawn as deep as it was sent, and no deeper', () => {
    const values = { menu: [chain(12)] };
    const html = renderForm(menu, { values });
    assert.deepEqual([namesIn(html).length, menu.run(submit(html)).data], [12, values]);
  });

  test('the buttons stop before the tree is too deep for its form', () => {
    let html = renderForm(shallow);
    for (let button = 'Add Link'; buttonsIn(html).includes(button); ) {
      html = presser('what was typed')(shallow, html, button);
      button = `Add Link #1${'.1'.repeat(namesIn(html).length)}`;
    }
    const typed = Object.fromEntries(namesIn(html).map((name) => [name, 'x']));
    assert.deepEqual(shallow.run(submit(html, typed)).data, { menu: [chain(3)] });
  });

  test('a tree that is a little too deep is drawn whole, and a cycle is refused', () => {
    assert.equal(namesIn(redrawn(shallow, { menu: [chain(6)] })).length, 6);
    const ring = { label: 'x', children: [] as object[] };
    ring.children.push(ring);
    assert.throws(() => renderForm(menu, { values: { menu: [ring] } }), RangeError);
    assert.match(formPage('menu', menu, { values: { menu: [ring] } }), /nested too deeply/);
  });
});

test('an error stands at its field, and the summary says which block that is in', () => {
  const html = redrawn(page, { blocks: [{ type: 'image' }, { type: 'columns', blocks: [text('Hi'), text('')] }] });
  assert.deepEqual(descriptionOf(html, 'blocks[1][blocks][1][body]'), ['Words is required.']);
  assert.deepEqual(
    tagsOf(html, 'a').map(({ text, attributes }) => [text, attributes.href]),
    [
      ['Blocks #1 Src is required.', '#field-blocks-0-src'],
      ['Text #2.2: Words is required.', '#field-blocks-1-blocks-1-body'],
    ],
  );
});

test('a block of no known type keeps what it held, and can be given one', () => {
  const html = redrawn(page, { blocks: [{ type: 'quote', body: 'Two\nlines' }] });
  assert.equal(control(html, 'blocks[0][type]').attributes['aria-invalid'], 'true');
  assert.deepEqual(page.run(submit(html, { 'blocks[0][type]': 'text' })).data, { blocks: [text('Two\nlines')] });
});

test("a block's secrets are not sent back, even if its type is unknown", () => {
  const form = formOf({ 'blocks.*': 'form_by,type;mail' }, { forms });
  const held = { host: 'example.com', smtp_pass: 'hunter2', smtp_pass_confirmation: 'hunter2', pin: 'hunter3' };
  const html = redrawn(form, { blocks: ['mail', 'post'].map((type) => ({ type, ...held })) });
  assert.doesNotMatch(html, /hunter/);
  assert.equal(html.match(/example\.com/g)?.length, 2);
});
