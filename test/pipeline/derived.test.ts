import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { failures } from './support.ts';

const post = defineForm({
  aliases: { short: 'max_len,5' },
  filters: { '*': 'trim', title: 'upper_case', 'author[name]': 'ucwords' },
  rules: { title: { label: 'Heading', rules: 'required|short' }, 'author[name]': 'required', 'tags.*': 'alpha' },
  messages: { 'title.required': 'Old.', title: { max_len: 'Too long.' } },
  checks: (values, fail) => values.title === 'NO' && fail('title', 'No.'),
});
const input = { title: ' hi ', author: { name: 'ada' }, tags: ['a'] };

test('extend adds fields, and leaves the first form as it was', () => {
  const more = post.extend({ rules: { views: 'integer|short' }, filters: { views: 'abs' } });
  const data = { title: 'HI', author: { name: 'Ada' }, tags: ['a'] };
  assert.deepEqual(more.parse({ ...input, views: ' -2' }), { ...data, views: 2 });
  assert.deepEqual(post.parse({ ...input, views: '2' }), data);
});

test("extend replaces a pattern's rules, filters, label and messages, however the pattern is spelt", () => {
  const looser = post.extend({ rules: { 'author.name': '' }, filters: { title: 'lower_case' } });
  assert.deepEqual(looser.parse({ title: 'Hi' }), { title: 'hi' });
  const reworded = post.extend({ messages: { title: { required: '{field}!' } }, labels: { title: 'Name' } });
  assert.equal(reworded.run({}).errors.first('title'), 'Name!');
  assert.equal(
    post
      .extend({ rules: { title: 'min_len,9' } })
      .run(input)
      .errors.first(),
    'Heading must be at least 9 characters long.',
  );
});

test("extend keeps the form's checks beside its own", () => {
  const checked = post.extend({ checks: (_, fail) => fail('tags', 'Never.') });
  assert.deepEqual(checked.run({ ...input, title: 'no' }).errors.all(), ['No.', 'Never.']);
});

test('pick and omit take top-level fields with all beneath them', () => {
  assert.deepEqual(post.pick('author').parse(input), { author: { name: 'Ada' } });
  assert.deepEqual(post.omit('author', 'tags').parse(input), { title: 'HI' });
  assert.deepEqual(
    post
      .omit('title')
      .extend({ rules: { title: '' } })
      .parse(input).title,
    'hi',
  );
});

test('a field that is omitted stays out of a form that takes every key', () => {
  const given = { name: 'a', 'is.admin': '1', other: 'b' };
  for (const open of [{ unknown: 'keep', rules: {} }, { rules: { '*': 'alpha_numeric' } }]) {
    const form = defineForm({ ...open, rules: { ...open.rules, name: '', 'is\\.admin': 'boolean' } });
    assert.deepEqual(form.omit('is.admin').parse(given), { name: 'a', other: 'b' });
  }
});

test('a field that has several entries keeps them all, and an extension replaces them all', () => {
  const jetfire = defineForm({ dialect: 'jetfire', rules: { 'name|nick': 'required', nick: 'maxLength:3' } });
  assert.deepEqual(failures(jetfire.pick('nick').run({ nick: '' })), ['nick:required']);
  assert.deepEqual(failures(jetfire.omit('name').run({ nick: 'Augusta' })), ['nick:maxLength']);
  assert.deepEqual(failures(jetfire.extend({ rules: { nick: '' } }).run({})), ['name:required']);

  const twice = defineForm({ rules: { 'a.b': { label: 'Code', rules: 'required' }, 'a[b]': 'alpha' } }).extend({});
  assert.deepEqual(twice.run({}).errors.all(), ['Code is required.']);
  assert.deepEqual(failures(twice.run({ a: { b: '1' } })), ['a.b:alpha']);
});

test('a derived form does not see later changes to the definition', () => {
  const definition = { rules: { a: 'required', b: '' } };
  const form = defineForm(definition);
  definition.rules.a = '';
  assert.deepEqual(failures(form.pick('a').run({})), ['a:required']);
});

test('mistakes in deriving are DefinitionErrors', () => {
  for (const [derive, message] of [
    [() => post.pick('titel'), /no top-level field "titel". Did you mean "title"/],
    [() => post.omit('author.name'), /no top-level field/],
    [() => post.extend({ dialect: 'laravel' }), /cannot change "dialect"/],
    [() => post.extend({ rule: {} }), /no option "rule"/],
  ])
    assert.throws(derive, { name: 'DefinitionError', message });
});

for (const generate of [false, true]) {
  const list = defineForm({ rules: { name: 'required', ok: 'boolean' }, generate }).list();

  test(`list takes a list of rows (generate: ${generate})`, () => {
    const { data, removed } = list.run([
      { name: '<b>a</b>', x: 1 },
      { name: 'b', ok: 'on' },
    ]);
    assert.deepEqual([data, removed[0].field], [[{ name: 'a' }, { name: 'b', ok: true }], '0.name']);
    assert.deepEqual(list.parse([]), []);
    assert.deepEqual(list.parse(new URLSearchParams('0[name]=a&[1][name]=b&1[ok]=1')), [
      { name: 'a', ok: false },
      { name: 'b', ok: true },
    ]);
    assert.deepEqual(list.run([{ name: 'a' }, {}, null]).errors.byField(), {
      '1.name': ['#2 Name is required.'],
      2: ['#3 must be a group of named values.'],
    });
    for (const other of [{ name: 'a' }, 'a', undefined]) assert.deepEqual(failures(list.run(other)), [':array']);
  });

  test(`a list can be derived from, nested and listed (generate: ${generate})`, () => {
    assert.deepEqual(list.omit('name').parse([{ name: 'a', ok: 1 }]), [{ ok: true }]);
    assert.deepEqual(failures(defineForm({ rules: { rows: [list] } }).run({ rows: [{}] })), ['rows.0.name:required']);
    assert.deepEqual(failures(list.list().run([[], [{}]])), ['1.0.name:required']);
  });
}
