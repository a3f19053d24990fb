import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { cases } from './cases.ts';

cases('min_len,3', {
  valid: ['abc', '🌍🌍🌍', 100, 'abcdefg'],
  invalid: ['ab', '🌍🌍', 'a\r\n', 0],
  says: /at least 3 characters/,
});
cases('max_len,3', {
  valid: ['abc', '🌍🌍🌍', 'a\r\nb', ['ab', 'c']],
  invalid: ['abcd', 1000, ['a', 'abcd'], [['a']]],
});
cases('exact_len,1', { valid: ['🌍', true, 0], invalid: ['ab', 'e\u0301', false], says: /1 character long/ });
cases('between_len,2;3', { valid: ['ab', 'abc'], invalid: ['a', 'abcd'] });

cases('word_count,min;2;max;3', {
  valid: ["it's well-known", 'раз два три', 'up 9 down'],
  invalid: ['one', 'one 2', 'a b c d'],
});
cases('word_count,max,1', { valid: ['one', '123'], invalid: ['one,two'], says: /at most 1 word\./ });
cases('min_words,2', { valid: ['one\ntwo'], invalid: ['one --', "don't"] });
cases('max_words,2', { valid: ['one two'], invalid: ['one two three'] });
cases('words,2', { valid: ['one two'], invalid: ['one', 'one two three'] });

cases('digits,3', { valid: ['007', 120], invalid: ['12', '-12', '1.2', '12\n', '١٢٣'] });
cases('digits_between,2;3', { valid: ['00', 999], invalid: [9, 1000, 'ab'] });
cases('min_digits,2', { valid: ['05', '12345'], invalid: [5, '+5'] });
cases('max_digits,2', { valid: [0, '05'], invalid: [100, '-5'] });

test('a limit that makes no sense is a mistake in the definition', () => {
  assert.throws(() => defineForm({ rules: { a: 'word_count,least;2' } }), /expected "min" or "max"/);
  assert.throws(() => defineForm({ rules: { a: [{ max_len: [Object.create(null)] }] } }), /but got an object/);
});

cases('max_text_len,4', {
  valid: [
    'abcd',
    '<p><b>Q&amp;A</b>!</p>',
    '<ul>\n  <li>ab</li>\n  <li>🌍&eacute;</li>\n</ul>',
    'a \n b\u200bc',
    '<!-- wp:a -->abcd',
  ],
  invalid: ['abcde', '<p>ab&nbsp;&nbsp;c</p>', 'a<Key>'],
  says: /4 characters/,
});
cases('min_text_len,3', {
  valid: ['abc', '<p>a b</p>'],
  invalid: [
    '<p><strong>ab</strong></p>',
    '<img src="/a.png" alt="A boat">',
    '<p>&lt;a&nbsp;</p>',
    'a<style>p{}</style>',
  ],
  says: /at least 3 characters/,
});
cases('words,3', {
  filters: { value: 'html' },
  valid: ['<p>one</p><p>t<b>w</b>o<br>three</p>', '<a href="/a b c">salt</a> &amp; black&nbsp;pepper'],
  invalid: ['<p>one</p>', '<p><strong><em>one</em></strong> two three four</p>'],
});
