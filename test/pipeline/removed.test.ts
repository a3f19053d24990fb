import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { check, defineForm, Gump } from '../../src/index.ts';
import { fuzzing } from '../fuzz.ts';
import { soup } from '../markup/markup-soup.ts';
import { dataOf, run } from './support.ts';

const lost = (...given) => run(...given).removed.map(({ field, kind, what }) => `${field} ${kind} ${what}`.trim());

test('there is one item for each field, kind and name, whether or not the form is valid', () => {
  const definition = { rules: { a: '', 'rows.*.b': '', c: 'required' } };
  assert.deepEqual(
    run(definition, { a: '<b>x</b><b>y</b>\0', rows: [{ b: 'fine' }, { b: '<!-- x -->' }] }).removed.toSorted((x, y) =>
      x.kind.localeCompare(y.kind),
    ),
    [
      { field: 'a', path: ['a'], kind: 'character', what: 'U+0000' },
      { field: 'rows.1.b', path: ['rows', 1, 'b'], kind: 'comment', what: '' },
      { field: 'a', path: ['a'], kind: 'tag', what: 'b' },
    ],
  );
});

test('it is empty for clean text, and for the work of a filter', () => {
  assert.deepEqual(
    lost({ rules: { a: '', b: '' }, filters: { a: 'trim|truncate,3' } }, { a: ' Tom & Jerry', b: 'x<y' }),
    [],
  );
});

test('a plain field is named exactly when it loses more than white space, and none is named a second time', () => {
  const definition = {
    rules: { title: '', 'rows.*.note': '', source: '', label: '', 'blocks.*': 'form,text', body: '', blurb: '' },
    filters: { source: 'verbatim', label: 'strip_tags', body: 'html', blurb: 'basic_tags' },
    forms: { text: { rules: { words: '' } } },
  };
  const forms = [false, true].map((generate) => defineForm({ ...definition, generate }));
  const inked = (text: string) => text.replace(/[ \n\v\f\x85]/g, '');
  const plainFieldsOf = ({ title, rows, source, label, blocks }) =>
    Object.entries({ title, 'rows.0.note': rows[0].note, source, label, 'blocks.0.words': blocks[0].words });
  const text = fc.oneof(soup, fc.constant('a < b')).map((middle) => `(${middle})`);

  const property = fc.property(
    fc.constantFrom(...forms),
    fc.array(text, { minLength: 7, maxLength: 7 }),
    (form, texts) => {
      const [title, note, source, label, words, body, blurb] = texts;
      const input = { title, rows: [{ note }], source, label, blocks: [{ words }], body, blurb };
      const { data, removed } = form.run(input);
      const named = new Set(removed.map(({ field }) => field));
      const kept = new Map(plainFieldsOf(data));
      for (const [field, typed] of plainFieldsOf(input)) {
        assert.equal(named.has(field), inked(kept.get(field)) !== inked(typed), field);
      }
      assert.deepEqual(form.run(data).removed, []);
    },
  );
  fc.assert(property, fuzzing(11, 200));
});

test('it is not enumerable, so a result compares and serializes without it', () => {
  const form = defineForm({ rules: { a: '' } });
  const [clean, dirty] = ['x', '<b>x</b>'].map((a) => form.run({ a }));
  assert.deepEqual(Object.keys(dirty), ['ok', 'data', 'errors', 'values']);
  assert.deepEqual(dirty, clean);
  assert.equal(JSON.stringify(dirty), JSON.stringify(clean));
});

test('names are cut to 40 characters, and the items to the limit on errors', () => {
  assert.deepEqual(lost({ rules: { a: '' } }, { a: `<x-${'y'.repeat(60)}>` }), [`a tag x-${'y'.repeat(38)}`]);
  assert.equal(lost({ rules: { 'l.*': '' }, limits: { errors: 3 } }, { l: Array(9).fill('<b>x') }).length, 3);
});

test('only the fields that the form keeps are reported', () => {
  const input = { a: '<b>x', a_confirmation: '<b>x', stray: '<b>', gone: { x: '<b>' }, bag: { in: ['<i>'] } };
  const rules = { a: ['confirmed', () => true], gone: 'exclude', 'gone.x': '', bag: 'object' };
  assert.deepEqual(lost({ rules }, input), ['a tag b', 'bag.in.0 tag i']);
  assert.deepEqual(lost({ rules: {}, unknown: 'keep' }, { stray: { deep: '<b>' } }), ['stray.deep tag b']);
});

test('what a decoder, a late filter or a finishing one lets out is reported too', () => {
  const definition = { rules: { a: 'urldecode', b: 'required|html', c: '' }, finish: { c: 'html' } };
  assert.deepEqual(lost(definition, { a: '%3Cb%3Ex', b: '<script>1</script>x', c: '<p onclick=x>y</p>' }), [
    'a tag b',
    'b tag script',
    'c attribute p.onclick',
  ]);
});

test('a list whose keys were not 0, 1, 2… is reported as renumbered', () => {
  const definition = { rules: { 'l.*': '' } };
  assert.deepEqual(lost(definition, new URLSearchParams('l[1]=b&l[0]=a')), []);
  assert.deepEqual(lost(definition, { l: { 0: 'a', 7: 'b' } }), ['l keys']);
});

test('check and the class report it', () => {
  assert.equal(check('<b>x</b>', '').removed[0].field, 'value');
  const gump = new Gump().validationRules({ a: 'required' });
  const names = () => gump.removed().map(({ field }) => field);
  assert.deepEqual(names(), []);
  gump.run({ a: '<b>x</b>' });
  assert.deepEqual(names(), ['a']);
  gump.validate(gump.sanitize({ a: 'x', b: '<b>', c: '<b>' }, ['a', 'b']));
  assert.deepEqual(names(), ['b']);
  gump.run({ a: 'x' });
  assert.deepEqual(names(), []);
});

test('verbatim keeps markup and drops only control characters, for a field, its members or the whole form', () => {
  const [typed, kept] = ['`<App a={1} />`\0', '`<App a={1} />`'];
  const input = { a: typed, l: [typed], other: '<b>x</b>' };
  const rules = { a: 'max_len,15', 'l.*': '', other: '' };
  assert.deepEqual(dataOf({ rules, filters: { a: 'verbatim', l: 'verbatim' } }, input), {
    a: kept,
    l: [kept],
    other: 'x',
  });
  assert.deepEqual(dataOf({ rules, sanitize: 'verbatim' }, input), { a: kept, l: [kept], other: '<b>x</b>' });
  assert.deepEqual(lost({ rules: { a: 'verbatim' }, sanitize: 'reject' }, input), ['a character U+0000']);
  assert.deepEqual(dataOf({ rules: { a: 'verbatim|urldecode' } }, { a: '%3Cb%3E%00' }), { a: '<b>' });
  assert.throws(() => defineForm({ rules: { a: [{ rule: 'verbatim', on: 'x' }] } }), /cannot have "on" or "when"/);
});

test("the form's own secrets stay as typed under the wider names, and the client's keys do not", () => {
  const typed = 'a<b>c9!x';
  const rules = { smtpPass: '', 'db.pwd': 'confirmed', pass: 'contains,ac9!x', 'bag.*': '', bag: 'object' };
  const db = { pwd: typed, pwd_confirmation: typed };
  const input = { smtpPass: typed, db, pass: typed, bag: { pwd: typed }, client_secret: typed };
  assert.deepEqual(dataOf({ rules, unknown: 'keep' }, input), {
    ...input,
    pass: 'ac9!x',
    bag: { pwd: 'ac9!x' },
    client_secret: 'ac9!x',
  });
});
