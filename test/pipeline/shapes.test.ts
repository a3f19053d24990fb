import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { dataOf, failures, failuresOf, run } from './support.ts';

const nest = (levels) => Array.from({ length: levels }).reduce((inner) => ({ a: inner }), 'x');

for (const [rules, input, expected] of [
  [{ a: 'required' }, { a: { $ne: null } }, ['a:scalar']],
  [{ a: 'valid_email' }, { a: ['a@example.com'] }, ['a:scalar']],
  [{ a: 'max_len,9' }, { a: Number.NaN }, ['a:scalar']],
  [{ a: 'max_len,9' }, { a: new File(['x'], 'x.txt') }, ['a:scalar']],
  [{ a: ['required', () => true] }, { a: () => 1 }, ['a:scalar']],
  [{ 'a.*': 'alpha' }, { a: 'x' }, ['a:array']],
  [{ 'a.*': 'alpha' }, { a: { first: 'x' } }, ['a:array']],
  [{ 'a.b': 'required' }, { a: 'x' }, ['a:object']],
  [{ 'a.b': 'required' }, { a: ['x'] }, ['a:object']],
  [{ 'a.*.b': 'alpha' }, { a: [null, 'x', {}] }, ['a.0:object', 'a.1:object']],
  [{ a: 'array' }, { a: 1 }, ['a:array']],
  [{ a: 'exclude|alpha' }, { a: {} }, []],
]) {
  test(`strict shapes: ${JSON.stringify(rules)} on ${JSON.stringify(input)}`, () => {
    assert.deepEqual(failuresOf({ rules }, input), expected);
  });
}

test('a filter that may return anything still takes a scalar', () => {
  const definition = { filters: { a: (value) => new Date(value), j: 'json_decode' }, rules: { a: 'required' } };
  assert.deepEqual(dataOf(definition, { a: '2030-01-01', j: '{"k":["\\u003cb>x"]}' }), {
    a: new Date('2030-01-01'),
    j: { k: ['x'] },
  });
  assert.deepEqual(failuresOf(definition, { a: { $ne: null }, j: { k: 1 } }), ['a:scalar', 'j:scalar']);
});

test('integer keys make a list in their order, unless the parent is an object', () => {
  const a = { 9999999999: 'z', 7: 'y', 5000000000: 'x' };
  assert.deepEqual(dataOf({ rules: { 'a.*': 'alpha' } }, { a }), { a: ['y', 'x', 'z'] });
  assert.deepEqual(dataOf({ rules: { a: 'object', 'a.*': 'alpha' } }, { a }), { a });
});

test("loose shapes follow the dialect: GUMP checks a list's members", () => {
  const definition = { rules: { a: 'valid_email' }, shapes: 'loose' };
  assert.deepEqual(dataOf(definition, { a: ['a@example.com'] }), { a: ['a@example.com'] });
  assert.deepEqual(failuresOf(definition, { a: ['a@example.com', 'no'] }), ['a:valid_email']);
});

test('input that is not an object is a failed result', () => {
  for (const input of [null, undefined, 1, 'a=1', [], new Map(), () => {}, Symbol('s')]) {
    assert.deepEqual(failuresOf({ rules: { a: 'alpha' } }, input), [':object']);
  }
  assert.equal(run({ rules: {} }, 1).errors.first(), 'The input must be a group of named values.');
});

test('only own properties are read', () => {
  class Post {
    title = 'Own';
    get slug() {
      return 'inherited';
    }
  }
  assert.deepEqual(
    dataOf({ rules: { title: 'alpha', slug: 'alpha', toString: 'alpha', constructor: 'alpha' } }, new Post()),
    { title: 'Own' },
  );
  assert.deepEqual(
    dataOf({ rules: { toString: 'alpha', a: 'alpha' } }, Object.assign(Object.create(null), { a: 'x' })),
    { a: 'x' },
  );
});

test('a prototype that is polluted after code was generated is not read', () => {
  const form = defineForm({ rules: { admin: 'boolean', a: 'alpha' }, generate: true });
  for (let i = 0; i < 20_000; i++) form.run({ a: 'x' });
  Object.prototype.admin = true;
  try {
    assert.deepEqual(Object.keys(form.run({ a: 'x' }).data), ['a']);
  } finally {
    delete Object.prototype.admin;
  }
});

test('__proto__ is never read or written', () => {
  const input = JSON.parse('{"__proto__":{"admin":true},"m":{"__proto__":{"admin":true},"k":1}}');
  assert.deepEqual(dataOf({ rules: { m: 'object' }, unknown: 'keep' }, input), { m: { k: 1 } });
  assert.deepEqual(
    dataOf({ rules: {}, unknown: 'keep' }, new URLSearchParams('__proto__[admin]=1&a[__proto__][admin]=1&b=2')),
    { b: '2' },
  );
});

test('nesting stops at the limit, and a cycle is the same refusal', () => {
  const cycle = {};
  Object.assign(cycle, { left: cycle, right: cycle });
  const definition = { rules: { a: 'object' } };
  assert.equal(run(definition, nest(64)).ok, true);
  assert.deepEqual(failuresOf(definition, nest(65)), ['a:too_deep']);
  assert.deepEqual(failuresOf(definition, { a: cycle }), ['a:too_deep']);
  assert.deepEqual(failuresOf({ rules: {}, unknown: 'keep' }, { b: cycle }), ['b:too_deep']);
  assert.deepEqual(failuresOf({ ...definition, limits: { depth: 2 } }, nest(3)), ['a:too_deep']);
  assert.deepEqual(failuresOf(definition, new URLSearchParams(`a${'[a]'.repeat(64)}=x`)), [':too_deep']);
});

test('only so many errors are kept, and the bag says so', () => {
  const definition = { rules: { 'a.*': 'integer' }, limits: { errors: 2 } };
  for (const bad of ['x', {}]) {
    const [full, over] = [2, 5].map((length) => run(definition, { a: Array.from({ length }, () => bad) }));
    assert.deepEqual(
      [full.errors.size, full.errors.truncated, over.errors.size, over.errors.truncated],
      [2, false, 2, true],
    );
  }
  assert.deepEqual(failures(run(definition, { a: ['x', 1, 'y', 'z'] })), ['a.0:integer', 'a.2:integer']);
});

test('the data shares nothing with the input', () => {
  const input = { m: { list: [1] }, kept: { list: [2] } };
  const data = dataOf({ rules: { m: 'object' }, unknown: 'keep', sanitize: false }, input);
  data.m.list.push(0);
  data.kept.list.push(0);
  assert.deepEqual(input, { m: { list: [1] }, kept: { list: [2] } });
});
