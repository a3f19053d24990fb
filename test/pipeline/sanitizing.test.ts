import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { dataOf, failuresOf, run } from './support.ts';

for (const [filters, input, expected] of [
  ['trim', "O'Brien & <b>a</b> < b", "O'Brien & a < b"],
  ['raw', '<b>x</b>', '<b>x</b>'],
  ['html', '<b onclick="x()">x</b>', '<b>x</b>'],
  ['htmlencode', '<b>', '&#60;b&#62;'],
  ['nl2br', '<b>x</b>\ny', 'x<br />\ny'],
  ['html_entity_decode', '&lt;script&gt;x()&lt;/script&gt;hi', 'hi'],
  ['html_entity_decode|raw', '&lt;b&gt;', '<b>'],
  ['html_entity_decode|basic_tags', '&lt;b onclick=x()&gt;y', '<b>y</b>'],
  ['htmlencode|html_entity_decode', '<img src=x>y', 'y'],
  ['urldecode|nl2br', '%3Cb%3Ex%0A', 'x<br />\n'],
  ['base64_decode', btoa('<b>x</b>'), 'x'],
  ['rmpunctuation', '<,b>x', 'x'],
  ['normalize,NFKC', '＜b＞x', 'x'],
  ['basic_tags|ms_word_characters', '<a title="a” onclick=“x()">y</a>', '<a title="a">y</a>'],
  [[{ rule: 'html', on: 'never' }], '<script>x()</script>y', 'y'],
]) {
  test(`markup under ${JSON.stringify(filters)}`, () => {
    assert.equal(dataOf({ filters: { a: filters }, rules: { a: 'required' } }, { a: input }).a, expected);
  });
}

test('a safe filter that a rule can skip does not stand in for the sanitizer', () => {
  assert.deepEqual(dataOf({ rules: { a: 'skip_if,x;x|basic_tags' } }, { a: '<script>x()</script>y' }), { a: 'y' });
});

test('passwords and their confirmations are left as typed', () => {
  const typed = 'Aa1!<b>xyz';
  const rules = {
    password: 'confirmed',
    secret: 'strong_password',
    again: 'equalsfield,secret',
    pin: 'strong_password|confirmed',
    password_hint: 'string',
  };
  const input = Object.fromEntries(
    [...Object.keys(rules), 'password_confirmation', 'pin_confirmation'].map((name) => [name, typed]),
  );
  assert.deepEqual(dataOf({ rules }, input), {
    password: typed,
    secret: typed,
    again: typed,
    pin: typed,
    password_hint: 'Aa1!xyz',
  });
  assert.deepEqual(dataOf({ rules: {}, unknown: 'keep' }, { user: { newPassword: typed, name: typed } }), {
    user: { newPassword: typed, name: 'Aa1!xyz' },
  });
});

test("a confirmation without rules shares its field's filters", () => {
  const definition = { filters: { email: 'trim|lower_case' }, rules: { email: 'confirmed' } };
  assert.deepEqual(dataOf(definition, { email: 'A@B.example ', email_confirmation: 'A@B.example ' }), {
    email: 'a@b.example',
  });
});

test("'reject' makes markup an error, and keeps what was typed for showing again", () => {
  const definition = {
    rules: { a: 'required', b: 'required', c: 'required' },
    filters: { c: 'html' },
    sanitize: 'reject',
  };
  const input = { a: '<b>x</b>', b: 'x<y\u0007', c: '<b>x</b>' };
  assert.deepEqual(failuresOf(definition, input), ['a:no_markup']);
  assert.deepEqual(run(definition, input).values, { ...input, b: 'x< y' });
});

test('false leaves text alone', () => {
  assert.deepEqual(dataOf({ rules: { a: 'required' }, sanitize: false }, { a: '<b>' }), { a: '<b>' });
});

test('rich text that nests too deeply is refused', () => {
  const definition = { rules: { a: 'required' }, filters: { a: 'html' }, limits: { htmlDepth: 3 } };
  assert.deepEqual(failuresOf(definition, { a: `${'<b>'.repeat(5)}x` }), ['a:too_deep']);
});

test('members are sanitized by their own patterns, or by their own form', () => {
  const input = { g: { body: '<b>x</b>', title: '<b>x</b>' } };
  const expected = { g: { body: '<b>x</b>', title: 'x' } };
  assert.deepEqual(
    dataOf({ rules: { g: 'required', 'g.title': 'required' }, filters: { g: 'trim', 'g.body': 'html' } }, input),
    expected,
  );
  assert.deepEqual(
    dataOf({ rules: { g: [defineForm({ rules: { title: 'required' }, filters: { body: 'html' } })] } }, input),
    expected,
  );
});

const TAG = '<img src=x onerror=a()>y';
const ENCODED = encodeURIComponent(TAG);
const inner = defineForm({ rules: { n: 'required' } });

for (const [name, definition, input, expected] of [
  [
    'a key that the client chose',
    { rules: { t: 'object', 't.*': '' } },
    { t: { password: TAG } },
    { t: { password: 'y' } },
  ],
  ["a decoder among a list's rules", { rules: { t: 'required|urldecode', 't.*': '' } }, { t: [ENCODED] }, { t: ['y'] }],
  [
    'a decoder that finishes a list',
    { rules: { 't.*': '' }, finish: { t: 'urldecode' } },
    { t: [ENCODED] },
    { t: ['y'] },
  ],
  [
    "a decoder after the parent's safe filter",
    { rules: {}, filters: { u: 'basic_tags', 'u.n': 'urldecode' } },
    { u: { n: ENCODED } },
    { u: { n: 'y' } },
  ],
  ['a decoder after a nested form', { rules: { u: [inner, 'urldecode'] } }, { u: { n: ENCODED } }, { u: { n: 'y' } }],
  [
    "a filter on a nested form's member",
    { rules: { u: [inner] }, filters: { 'u.n': 'trim' } },
    { u: { n: ` ${TAG}` } },
    { u: { n: 'y' } },
  ],
  [
    'a confirmation that is kept',
    { rules: { a: 'confirmed|basic_tags' }, unknown: 'keep' },
    { a_confirmation: TAG },
    { a_confirmation: 'y' },
  ],
  [
    'an unknown member of an encoded group',
    { rules: { a: 'required|json_encode', 'a.x': '' }, sanitize: 'reject' },
    { a: { x: '1', z: TAG } },
    { a: '{"x":"1"}' },
  ],
]) {
  test(`markup does not get in through ${name}`, () => assert.deepEqual(dataOf(definition, input), expected));
}

test('a top-level password under a *, and a field drawn as a password, stay as typed', () => {
  assert.deepEqual(dataOf({ rules: { '*': 'required' } }, { password: TAG, name: TAG }), { password: TAG, name: 'y' });
  assert.deepEqual(dataOf({ rules: { pwd: 'required' }, inputs: { pwd: { type: 'password' } } }, { pwd: TAG }), {
    pwd: TAG,
  });
});

test('rich text keeps what only looks like a tag', () => {
  const data = dataOf({ rules: {}, filters: { a: 'html' } }, { a: '<p>Ask <ada@example.com></p>If x<y then\nwe win' });
  assert.equal(data.a, '<p>Ask &lt;ada@example.com&gt;</p>If x&lt;y then\nwe win');
});
