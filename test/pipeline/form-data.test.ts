import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { dataOf, failuresOf } from './support.ts';

const anything = { rules: {}, unknown: 'keep' };

for (const [body, expected] of [
  ['a[b]=1&a.c=2&d[e.f]=3', { a: { b: '1', c: '2' }, d: { 'e.f': '3' } }],
  ['a[]=1&a[]=2&b[]=3', { a: ['1', '2'], b: ['3'] }],
  ['a[0][n]=x&a[1][n]=y', { a: [{ n: 'x' }, { n: 'y' }] }],
  ['a[][n]=x&a[][q]=1&a[][n]=y', { a: [{ n: 'x', q: '1' }, { n: 'y' }] }],
  ['a[99999999]=x', { a: { 99999999: 'x' } }],
  ['a=1&a[b]=2', { a: ['1', { b: '2' }] }],
  ['a=x%0D%0Ay%0Dz', { a: 'x\ny\nz' }],
  ['a[b=1&toString=2&constructor[x]=3', { 'a[b': '1', toString: '2', constructor: { x: '3' } }],
]) {
  test(`names nest: ${body}`, () => assert.deepEqual(dataOf(anything, new URLSearchParams(body)), expected));
}

test('a repeated scalar is a shape error, but a repeated boolean is true if any is', () => {
  assert.deepEqual(failuresOf({ rules: { a: 'alpha', b: 'boolean' } }, new URLSearchParams('a=x&a=y&b=0&b=what')), [
    'a:scalar',
    'b:scalar',
  ]);
  assert.deepEqual(dataOf({ rules: { a: 'boolean', b: 'boolean' } }, new URLSearchParams('a=0&a=1&b=0&b=off')), {
    a: true,
    b: false,
  });
});

test('one value for a declared list is a list, and 25 are 25', () => {
  const rules = { 'a.*': 'integer', b: 'array', c: 'list' };
  assert.deepEqual(dataOf({ rules }, new URLSearchParams('a=1&b=x&c=')), { a: [1], b: ['x'], c: [] });
  assert.equal(dataOf({ rules }, new URLSearchParams('a[]=1&'.repeat(25))).a.length, 25);
  assert.deepEqual(dataOf({ rules, filters: { a: 'split' } }, new URLSearchParams('a=1,2')), { a: [1, 2] });
});

test('an unticked box is false, unless it is required or the run is partial', () => {
  const rules = { a: 'boolean', 'prefs.news': 'boolean', 'rows.*.gift': 'boolean', 'rows.*.id': 'integer' };
  const body = new URLSearchParams('rows[3][id]=1');
  assert.deepEqual(dataOf({ rules }, body), { a: false, prefs: { news: false }, rows: [{ gift: false, id: 1 }] });
  assert.deepEqual(dataOf({ rules }, body, { partial: true }), { rows: [{ id: 1 }] });
  assert.deepEqual(failuresOf({ rules: { a: 'required|boolean' } }, body), ['a:required']);
});

test('a nested form gets the same allowances', () => {
  const inner = defineForm({ rules: { city: 'required', home: 'boolean', 'tags.*': 'alpha' } });
  assert.deepEqual(dataOf({ rules: { at: [inner] } }, new URLSearchParams('at[city]=Oslo&at[tags]=x')), {
    at: { city: 'Oslo', home: false, tags: ['x'] },
  });
});

test('an untouched file input is no row, even where rows have a default', () => {
  assert.deepEqual(dataOf({ rules: { 'l.*': 'default,x' } }, { l: [new File([], ''), ''] }), { l: ['x'] });
});

test('an untouched file input is absent as a Next.js server action gets it, but a file of that name is kept', () => {
  const body = new FormData();
  body.append('photo', new File([], 'undefined', { type: 'application/octet-stream' }));
  body.append('cv', new File(['text'], 'undefined'));
  assert.deepEqual(Object.keys(dataOf({ rules: { photo: 'file', cv: 'file' } }, body)), ['cv']);
});

test('FormData carries files, and an untouched input is absent', () => {
  const body = new FormData();
  body.append('cv', new File(['text'], 'cv.txt'));
  body.append('photo', new File([], ''));
  body.append('scans[]', new File([], ''));
  const data = dataOf({ rules: { cv: 'required_file', photo: 'file', 'scans.*': 'file' } }, body);
  assert.deepEqual([Object.keys(data), data.cv.name], [['cv'], 'cv.txt']);
});

test('to other rules an unticked box is a no, and neither sent nor filled', () => {
  const rules = {
    box: 'boolean',
    a: 'required_with,box',
    b: 'required_without,box',
    c: 'required_if,box;0',
    d: 'required_if,box;1',
    e: 'required_if_declined,box',
  };
  assert.deepEqual(failuresOf({ rules }, new URLSearchParams()), [
    'b:required_without',
    'c:required_if',
    'e:required_if_declined',
  ]);
  assert.deepEqual(failuresOf({ rules }, new URLSearchParams('box=on')), ['a:required_with', 'd:required_if']);
});

test('a box gains no false under `sometimes`, or where nothing is cast', () => {
  const body = new URLSearchParams('name=a');
  for (const dialect of ['gump', 'laravel']) {
    const rules = { name: '', a: 'sometimes|boolean', 'prefs.b': 'boolean|sometimes', c: 'nullable|boolean' };
    assert.deepEqual(dataOf({ rules, dialect }, body), { name: 'a', c: false });
    assert.deepEqual(dataOf({ rules, dialect, cast: false }, body), { name: 'a' });
  }
  assert.deepEqual(dataOf({ rules: { a: 'sometimes|boolean' } }, new URLSearchParams('a=0&a=1')), { a: true });
});

test('a blank in a list of choices is dropped, and in other lists it keeps its place', () => {
  const body = new URLSearchParams('tags[]=&tags[]=a&all=a');
  for (const definition of [
    { rules: { tags: 'required|max_items,1', 'tags.*': 'contains,a;b' } },
    { rules: { tags: 'list|contains,a;b' } },
    { rules: { tags: 'array', 'tags.*': 'in:a,b' }, dialect: 'laravel' },
    { rules: { 'tags.*': 'in_array,all' } },
    { rules: { 'tags.*': 'alpha' }, inputs: { tags: { choices: { a: 'A' } } } },
  ])
    assert.deepEqual(dataOf(definition, body).tags, ['a']);
  assert.deepEqual(dataOf({ rules: { 'tags.*': 'alpha' } }, body).tags, [null, 'a']);
  const rules = { tags: 'required|min_items,1', 'tags.*': 'contains,a' };
  assert.deepEqual(failuresOf({ rules }, new URLSearchParams('tags[]=')), ['tags:required']);
});

test('flat keys are read where the nested path is absent', () => {
  const rules = { 'at[city]': 'required', 'at.zip': '', 'tags.*': 'alpha', 'rows.*.n': 'integer', 'a\\.b': '' };
  const flat = { 'at[city]': 'Oslo', 'at.zip': '1', 'tags[]': ['x', 'y'], 'rows[0][n]': '2', 'a.b': 'own' };
  const data = { at: { city: 'Oslo', zip: '1' }, tags: ['x', 'y'], rows: [{ n: 2 }], 'a.b': 'own' };
  assert.deepEqual(dataOf({ rules, unknown: 'reject' }, Object.freeze(flat)), data);
  assert.deepEqual(dataOf({ rules }, { ...flat, at: Object.freeze({ city: 'Bergen' }) }).at, {
    city: 'Bergen',
    zip: '1',
  });
  assert.deepEqual(dataOf({ rules: { n: 'required' }, prefix: 'post' }, { 'post[n]': 'x' }), { n: 'x' });
  assert.deepEqual(dataOf({ rules: { 'a.b': '' } }, { 'a[__proto__][b]': 'x' }), {});
  assert.deepEqual(failuresOf({ rules }, { [`at${'[a]'.repeat(99)}`]: 'x' }), [':too_deep']);
});

test('comparisons see flat keys, even of fields that have no rules', () => {
  const input = { 'user[pin]': '1', 'user[again]': '2', 'old[pin]': '1' };
  assert.deepEqual(failuresOf({ rules: { 'user[again]': 'equalsfield,user[pin]' } }, input), [
    'user.again:equalsfield',
  ]);
  assert.deepEqual(failuresOf({ rules: { pin: 'different,old[pin]' } }, { ...input, pin: '1' }), ['pin:different']);
});

test('a faithful form reads a body as PHP does, and leaves its values alone', () => {
  const rules = {
    'note.*': 'required',
    n: 'integer',
    box: 'boolean',
    off: 'boolean',
    text: 'string',
    'tags.*': 'in:a',
  };
  const body = new URLSearchParams('note[57]=Rent&note[12]=Food&n=7&box=0&box=1&text=<b>a%0D%0Ab&tags[]=&tags[]=a');
  const definition = { rules, dialect: 'laravel', faithful: true };
  const data = { note: { 12: 'Food', 57: 'Rent' }, n: '7', box: '1', text: '<b>a\r\nb', tags: ['', 'a'] };
  assert.deepEqual(dataOf(definition, body), data);
  assert.deepEqual(dataOf({ ...definition, sanitize: true }, body), { ...data, text: 'a\r\nb' });
});

for (const [body, a] of [
  ['a[57]=Rent&a[]=Food', { 57: 'Rent', 58: 'Food' }],
  ['a[]=x&a[5]=y&a[2]=z&a[]=w', { 0: 'x', 2: 'z', 5: 'y', 6: 'w' }],
  ['a[k]=x&a[]=y', { 0: 'y', k: 'x' }],
  ['a[]=x&a[0]=y', ['y']],
  ['a=&a[]=x', ['x']],
  ['a[]=x&a=y', 'y'],
  ['a[][k]=x&a[][l]=y', [{ k: 'x' }, { l: 'y' }]],
]) {
  test(`a faithful form has PHP's keys for ${body}`, () => {
    assert.deepEqual(dataOf({ rules: { a: 'required' }, faithful: true }, new URLSearchParams(body)), { a });
  });
}
