import assert from 'node:assert/strict';
import { test } from 'node:test';
import { refill } from '../../src/html/index.ts';

const sources = {
  'an object': { title: `<"it's">`, count: 0, home: { city: 'Cork' }, days: ['mon', 2], news: true, password: 'x' },
  'what was typed': new URLSearchParams(
    `title=<"it's">&count=0&home[city]=Cork&days[]=mon&days[]=2&news=0&news=1&password=x`,
  ),
};

for (const [source, values] of Object.entries(sources)) {
  const { value, checked, selected } = refill(values);

  test(`refills texts from ${source}`, () => {
    assert.deepEqual(
      [
        value('title'),
        value('count', 5),
        value('home[city]'),
        value('home.city'),
        value('absent', '<'),
        value('constructor'),
      ],
      ['&lt;&quot;it&#039;s&quot;&gt;', '0', 'Cork', 'Cork', '&lt;', ''],
    );
    assert.deepEqual([value('password', 'y'), value('home')], ['', '']);
  });

  test(`refills choices from ${source}`, () => {
    assert.deepEqual(
      [checked('days[]', 'mon'), checked('days', 2), checked('news'), checked('news', 1)],
      Array(4).fill('checked'),
    );
    assert.deepEqual([checked('days[]', 'tue', true), checked('absent', 1, true), checked('count')], ['', '', '']);
    assert.deepEqual([selected('count', 0), selected('count', 1, true)], ['selected', '']);
  });
}

test('defaults count only before the form is sent', () => {
  const { value, checked, selected } = refill();
  assert.deepEqual(
    [value('a', 'x'), checked('a', 1, true), checked('a'), selected('a', 1, true)],
    ['x', 'checked', '', 'selected'],
  );
  assert.equal(refill(new FormData()).checked('a', 1, true), '');
});

test('a file is never sent back', () => {
  assert.equal(refill({ a: new File(['x'], 'a.txt') }).value('a'), '');
});
