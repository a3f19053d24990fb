import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from 'esbuild';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { cleanText } from '../../src/core/cleaned.ts';
import * as plain from '../../src/markup/plain-text.ts';
import { descendants, lossesOf, runs, soup } from './markup-soup.ts';

const { hasMarkup } = plain;
const sanitize = (text: string) => cleanText(plain.sanitize(text));
const stripTags = (text: string) => cleanText(plain.stripTags(text));
const removeControls = (text: string) => cleanText(plain.removeControls(text));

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
  ...['α<β', '<𝐀', '<안내> 문', '<été>', 'א \u2066+1 2\u2069 ב', '\u2067a\u2068b\u2069\u2069'],
];

const WITHOUT_MARKUP: [string, string][] = [
  ['m<n', 'm< n'],
  ['Set<Integer> or Vec<u8>', 'Set< Integer> or Vec< u8>'],
  ['Box<Box<T>>', 'Box< Box< T>>'],
  ['Class<?> or List<? extends Shape>', 'Class< ?> or List< ? extends Shape>'],
  ['cp <from> <to>', 'cp < from> < to>'],
  ['Dear <your name here>,', 'Dear < your name here>,'],
  ['p<q or r>s', 'p< q or r>s'],
  ['i<n-1 and j>0', 'i< n-1 and j>0'],
  ['m<n and k == 3 or k != 4 or k>5', 'm< n and k == 3 or k != 4 or k>5'],
  ['<std::string>', '< std::string>'],
  ['enough </rant>', 'enough < /rant>'],
  ['<script please>go()', '< script please>go()'],
  ['<ſcript', '< ſcript'],
  ['Unit 7\v21 Mill Lane\fp. 2\x85end', 'Unit 7\n21 Mill Lane\np. 2\nend'],
  ['a \vb\f\r\nc\v\0\vd', 'a b\r\nc\nd'],
  ['\u2069a\u2066b\u2067c\u2069', 'ab\u2067c\u2069'],
  ['\u2066a\nb\u2069', 'a\nb'],
  ['so sad </3 -> bye', 'so sad < /3 -> bye'],
  ['if i<n, j>0', 'if i< n, j>0'],
  ['see <https://example.org/a>', 'see < https://example.org/a>'],
  ['a <!-- never > closed', 'a < !-- never > closed'],
  ['<![CDATA[ a > b', '< ![CDATA[ a > b'],
  ['<a href="x>text', '< a href="x>text'],
  ['<kim@example.org/onclick=go()>', '< kim@example.org/onclick=go()>'],
  ['a\0\x1b\x7f\x86\u202e\u2066\ufeffb', 'ab'],
  ['\ud83d a \ude00', '\ufffd a \ufffd'],
];

const WITH_MARKUP: [string, string][] = [
  ['re<I>do</I>ne', 'redone'],
  ['<a title="1 > 0" lang = \'<b>\'>link</a>', 'link'],
  ['<a title=it\'s href="x"">link</a>', 'link'],
  ['<rant>too loud</rant>', 'too loud'],
  ['<thing size = 3>a</thing><Thing/onclick=go()>', 'a'],
  ['<input disabled data-x><hr noshade><br anything /><circle><mfrac><x-y><w:sdt>a</div>', 'a'],
  ['<b>if a<b and c>d</b>', 'if a< b and c>d'],
  ['<b and c>d</b>', 'd'],
  ['\u2066a<script>\u2069</script>', 'a'],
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
    assert.deepEqual(plain.sanitize(character), plain.removeControls(character));
  }
});

test('stripTags takes prose in brackets too', () => {
  assert.equal(stripTags('Set<Integer> a<b and c>d <?> <kim@example.org> m<n'), 'Set ad  <kim@example.org> m< n');
});

test('what is removed is named once, and a change of spelling is not', () => {
  assert.deepEqual(lossesOf(plain.sanitize('<B>a</B><b>\0\0<!-- b --><o:p>\ud800\u2066')), [
    'character U+D800',
    'character U+0000',
    'character U+2066',
    'tag b',
    'tag o:p',
    'comment ',
  ]);
  assert.deepEqual(lossesOf(plain.removeControls('<b>\u202e')), ['character U+202E']);
  assert.equal(plain.sanitize('x<y\vz'), 'x< y\nz');
});

test('no change of case makes a tag of what is left', () => {
  for (let code = 0x80; code <= 0xffff; code++) {
    const text = sanitize(`<${String.fromCharCode(code)}`);
    assert.doesNotMatch(text.toUpperCase() + text.toLowerCase(), /<[a-zA-Z]/);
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
    assert.doesNotMatch(text.replace(/<[^\s<>/="!?]+@[^\s<>/="]+>/g, ' '), /<[a-z/!?]/i);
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

const visible = (text: string): string => text.replace(/[ \n\v\f\x85]/g, '');

test('hasMarkup is true exactly when something visible is removed', () => {
  const property = fc.property(soup, (input) => {
    assert.equal(hasMarkup(input), visible(sanitize(input)) !== visible(removeControls(input)));
  });
  fc.assert(property, runs);
});

test('a loss is reported exactly when more than white space has changed', () => {
  const property = fc.property(
    soup,
    fc.constantFrom(plain.sanitize, plain.stripTags, plain.removeControls),
    (input, clean) => {
      const result = clean(input);
      assert.equal(lossesOf(result).length > 0, visible(cleanText(result)) !== visible(input));
    },
  );
  fc.assert(property, runs);
});

test('plain text needs neither rich text nor a library, so a small build can have it', async () => {
  const entryPoints = ['src/markup/plain-text.ts', 'src/markup/visible-text.ts', 'src/filters/markup.ts'];
  const { metafile } = await build({ entryPoints, bundle: true, metafile: true, write: false, outdir: 'unused' });
  assert.deepEqual(
    Object.keys(metafile.inputs).filter((path) => /rich-text|platform|node_modules/.test(path)),
    [],
  );
});
