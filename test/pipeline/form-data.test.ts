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
