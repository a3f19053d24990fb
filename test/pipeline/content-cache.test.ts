import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ContentCache } from '../../src/pipeline/content-cache.ts';

test('equal content is made once, and different content never shares', () => {
  const [cache, same] = [new ContentCache(), () => true];
  const contents = () => [
    [['a', 'b']],
    [['a'], 'b'],
    [{ a: 'b' }],
    [/a/],
    [/a/i],
    ['/a/'],
    [1],
    ['1'],
    [same],
    [null],
    [undefined],
    [],
  ];
  let made = 0;
  const [first, second] = [contents(), contents()].map((all) => all.map((content) => cache.get(content, () => ++made)));
  assert.deepEqual([second, made], [first, first.length]);
});

test('it is bounded', () => {
  const cache = new ContentCache();
  for (let i = 0; i < 30_000; i++) cache.get([i], () => 'old');
  assert.equal(
    cache.get([0], () => 'new'),
    'new',
  );
});
