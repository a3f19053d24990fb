import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { hasMarkup, removeControls, sanitize } from '../../src/markup/plain-text.ts';
import { descendants, runs, soup } from './markup-soup.ts';

const UNTOUCHED = [
  ...['', 'D\'Arcy & "Co"', '2 < 3 > 1', 'we <3 tea', '<=', '<>', 'ends in <', '&lt;i&gt; &amp;', ' a\tb\r\n  c '],
  ...[
    '🧑\u200d🚀',
    'می\u200cروم',
    'א\u200f',
    'Kim <kim@example.org>',
    "<o'hara+news@mail.example>",
    '<zoë@bücher.example>',
  ],
];

const WITHOUT_MARKUP: [string, string][] = [
  ['m<n', 'm< n'],
  ['α<β', 'α< β'],
  ['<𝐀', '< 𝐀'],
  ['so sad </3 -> bye', 'so sad < /3 -> bye'],
  ['if i<n, j>0', 'if i< n, j>0'],
  ['see <https://example.org/a>', 'see < https://example.org/a>'],
  ['a <!-- never > closed', 'a < !-- never > closed'],
  ['<![CDATA[ a > b', '< ![CDATA[ a > b'],
  ['<a href="x>text', '< a href="x>text'],
  ['<kim@example.org/onclick=go()>', '< kim@example.org/onclick=go()>'],
  ['a\0\x1b\x7f\x85\u202e\u2066\ufeffb', 'ab'],
  ['\ud83d a \ude00', '\ufffd a \ufffd'],
];

const WITH_MARKUP: [string, string][] = [
  ['re<I>do</I>ne', 'redone'],
  ['<a title="1 > 0" lang = \'<b>\'>link</a>', 'link'],
  ['<a title=it\'s href="x"">link</a>', 'link'],
  ['<svg/onload=go()>x', 'x'],
  ['m<n and <b>more</b>', 'm< n and more'],
  ['a<!-- <b> -->b<!-->c<!--->d<!-- --!>e', 'abcde'],
  ['<!DOCTYPE html><?xml version="1.0"?>a<![CDATA[ > ]]>b<?php $a->b ?>c', 'abc'],
  ['<!--[if mso]><xml>9</xml><![endif]--><![if !lists]>1.<![endif]> One<o:p></o:p>', '1. One'],
  ['a<SCRIPT src=x>if (1<b) "</p>"</Script >b<style>p{}</style>c', 'abc'],
  ['<script>the rest stays', 'the rest stays'],
  ['<p>one</p><p>two</p>', 'one two'],
  ['<br>one<br/><br><b></b>two<br>', 'one two'],
  ['one <br> <br> two', 'one two'],
  ['<li>one</li>\n<li>two</li>', 'one\ntwo'],
  ['<tr><td>1<td>2</tr>', '1 2'],
  ['<<b>b>', '< b>'],
  ['<<!---->/b>', '< /b>'],
  ['<\0b>x', 'x'],
  ['<\ud835<b>\udc00', '<\ufffd\ufffd'],
  ['<kim<b>@example.org>', '<kim@example.org>'],
];

for (const [cases, expected] of [
  [[...UNTOUCHED.map((text) => [text, text] as const), ...WITHOUT_MARKUP], false],
  [WITH_MARKUP, true],
] as const) {
  for (const [input, output] of cases) {
    test(`sanitize ${JSON.stringify(input)}`, () => {
      assert.equal(sanitize(input), output);
      assert.equal(sanitize(output), output);
      assert.equal(hasMarkup(input), expected);
    });
  }
}

test('removeControls leaves markup, and the quick check misses nothing that it removes', () => {
  assert.equal(removeControls('<b>\x01\t\ud800'), '<b>\t\ufffd');
  for (let code = 0; code <= 0xffff; code++) {
    const character = String.fromCharCode(code);
    assert.equal(sanitize(character), removeControls(character));
  }
});

test('long runs of unfinished markup lose no text', () => {
  for (const unit of ['<', '<a ', '<!--', '<a "', '<a b="', '<a b="<a " ', '<![CDATA[', '<?php', '<!', '<a@']) {
    const text = unit.repeat(200_000 / unit.length);
    assert.ok(sanitize(text).replaceAll(' ', '') === text.replaceAll(' ', ''), unit);
  }
  assert.equal(sanitize('<script>x'.repeat(30_000)), 'x'.repeat(30_000));
});

test('the result is settled, and holds no control and no live bracket', () => {
  const property = fc.property(soup, (input) => {
    const text = sanitize(input);
    assert.equal(sanitize(text), text);
    assert.equal(hasMarkup(text), false);
    assert.doesNotMatch(text, /(?![\t\n\r])[\p{Cc}\p{Cs}\u202a-\u202e\ufeff]/u);
    assert.doesNotMatch(text.replace(/<[^\s<>/="!?]+@[^\s<>/="]+>/g, ' '), /<[\p{L}/!?]/u);
  });
  fc.assert(property, runs);
});

test('an HTML parser finds only text and bare addresses in the result', () => {
  const property = fc.property(soup, (input) => {
    for (const node of descendants(parseFragment(sanitize(input)))) {
      assert.ok(node.nodeName === '#text' || ('attrs' in node && node.tagName.includes('@') && !node.attrs.length));
    }
  });
  fc.assert(property, runs);
});

test('hasMarkup is true exactly when something visible is removed', () => {
  const visible = (text: string): string => removeControls(text).replaceAll(' ', '');
  const property = fc.property(soup, (input) => {
    assert.equal(hasMarkup(input), visible(sanitize(input)) !== visible(input));
  });
  fc.assert(property, runs);
});
