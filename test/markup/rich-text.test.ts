import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseFragment, serialize } from 'parse5';
import { ParamError, Refusal } from '../../src/core/errors.ts';
import { removeControls } from '../../src/markup/plain-text.ts';
import { basicTags, richText } from '../../src/markup/rich-text/clean.ts';
import { descendants, runs, soup } from './markup-soup.ts';

type Cleaner = typeof basicTags;
const DEPTH = 256;
const editor = richText([]);
const framed = richText(['iframes=player.example', 'add=ruby rt rp x-card']);

/** A row with no output expects its input back. */
function cases(title: string, clean: Cleaner, rows: [input: string, output?: string][]): void {
  for (const [input, output = input] of rows) {
    test(`${title} ${JSON.stringify(input)}`, () => {
      assert.equal(clean(input, DEPTH), output);
      assert.equal(clean(output, DEPTH), output);
    });
  }
}

cases('basicTags', basicTags, [
  ['<h2>Menu</h2><ul><li><a href="/tea" title="Tea">Tea</a> &amp; cake</li></ul>'],
  ['<p><br /></p>'],
  ['<table><tr><td><b style="color:red" onclick="go()">x', '<b>x</b>'],
  ['<img src=a.png onerror=go()><script>go()</script><!-- c -->', '<img src="a.png" />'],
  ['<a href="JaVa\tScript:go()">x</a>', '<a>x</a>'],
  ['<a href="java&#x202e;script:go()">x</a>', '<a>x</a>'],
  ['a\0&#1;&#x202e;b', 'ab'],
  ['<p>a<font><p>b</p></font></p>', '<p>a</p><p>b</p><p></p>'],
]);

cases('richText', editor, [
  ['<table><thead><tr><th scope="col" colspan="2">A</th></tr></thead></table><ol start="3"><li>x<wbr />y</li></ol>'],
  ['<figure class="image"><img src="/a.png" alt="" srcset="/a.png 1x, /w_9,h_9/b.png 1.5x" /></figure>'],
  ['<pre><code class="language-ts">a &lt; b</code></pre>'],
  ['<hr />'],
  ['<p class="fixed ql-indent-1" id="top">x</p>', '<p class="ql-indent-1">x</p>'],
  [
    '<p style="Text-Align: center; position: fixed; color: rgb(1, 2, 3);">x</p>',
    '<p style="text-align:center;color:rgb(1, 2, 3)">x</p>',
  ],
  ['<p style="color:url(/x);margin-left:-99px;width:expression(1);font-family:\'a">x</p>', '<p>x</p>'],
  ['<a href="/" target="_blank">x</a>', '<a href="/" target="_blank" rel="noopener">x</a>'],
  ['<a rel="nofollow opener" target="w">x</a>', '<a rel="nofollow noopener" target="w">x</a>'],
  ['<img src="a" srcset="a 1q" alt="<!--">', '<img src="a" alt="&lt;!--" />'],
  ['<a href="a<!---->b">x</a>', '<a>x</a>'],
  ['<title>Draft</title><iframe src="https://player.example/1">no</iframe>x', 'x'],
  ['<p><br></p>', ''],
  ['<p>&nbsp;</p>\n<div><b>\u200b</b></div>', ''],
  ['<p><img src="data:image/png;base64,AAAA"></p>', ''],
]);

cases('richText with frames', framed, [
  ['<iframe src="https://player.example/1" allowfullscreen></iframe>'],
  ['<x-card></x-card>'],
  ['<iframe src="//player.example/1" srcdoc="x">&amp;<b></iframe>', '<iframe src="//player.example/1"></iframe>'],
  ['<iframe src="https://player.example.org/" width="9"></iframe>x', 'x'],
  ['<iframe src="https:player.example"></iframe><iframe src="/account"></iframe>', ''],
  ['<svg><iframe><b>y</b></iframe></svg>x', 'x'],
  ['<svg><iframe><svg><', ''],
]);

cases('richText with options', richText(['tags=P a', 'add=b', 'attributes=id a.class', 'schemes=https']), [
  ['<h1>T</h1><p id="a" class="b"><b>x</b></p>', 'T<p id="a"><b>x</b></p>'],
  ['<a class="any" href="https://example.org/">x</a>'],
  ['<a href="http://example.org/">x</a>', '<a>x</a>'],
]);

test('unsafe and unknown options are refused', () => {
  const refused = {
    add: 'script style textarea xmp svg math meta noscript animate animateMotion set object embed form base link iframe annotation-xml *',
    tags: 'script template',
    attributes: 'onclick a.ONFOCUS srcdoc formaction * o* xlink:href video.src constructor.id',
    schemes: 'javascript VBScript data javascript: https:',
    iframes: '* https://player.example',
    colour: 'red',
  };
  for (const [key, values] of Object.entries(refused)) {
    for (const value of values.split(' ')) assert.throws(() => richText([`${key}=${value}`]), ParamError, value);
  }
  for (const option of ['tags', 'iframes= ', '']) assert.throws(() => richText([option]), ParamError, option);
});

test('depth counts open elements, and the refusal carries the plain text', () => {
  for (const clean of [basicTags, editor]) {
    assert.equal(clean('<b><i>x<br>', 2), '<b><i>x<br /></i></b>');
    assert.equal(clean('<p>x'.repeat(500), 2), '<p>x</p>'.repeat(500));
    assert.throws(() => clean('<b><i><font>x & y', 2), new Refusal('too_deep', 'x & y') as object);
  }
});

function assertSafe(html: string): void {
  for (const node of descendants(parseFragment(html))) {
    assert.doesNotMatch(node.nodeName, /^(?:#comment|script|style|svg|math|form|textarea|xmp|noscript|template)$/);
    for (const { name, value } of 'attrs' in node ? node.attrs : []) {
      assert.doesNotMatch(name, /^(?:on|srcdoc)/);
      if (name === 'style' || name === 'srcset') assert.doesNotMatch(value, /url\(|javascript:/);
      if (name !== 'href' && name !== 'src') continue;
      const url = new URL(value, 'https://site.example/');
      assert.equal(url.protocol, 'https:');
      if (node.nodeName === 'iframe') assert.equal(url.host, 'player.example');
    }
  }
}

for (const [title, clean] of Object.entries({ basicTags, editor, framed })) {
  test(`${title} is settled, and safe however often it is parsed`, () => {
    const property = fc.property(soup, (input) => {
      const html = clean(input, DEPTH);
      assert.equal(clean(html, DEPTH), html);
      assert.equal(removeControls(html), html);
      assertSafe(html);
      assertSafe(serialize(parseFragment(html)));
    });
    fc.assert(property, runs);
  });
}

test("an editor's everyday markup comes through whole", () => {
  const inline = 'b code del em i mark s span strong sub sup u'.split(' ').map((tag) => `<${tag}>x</${tag}>`);
  const html = `<h2>x</h2><p>${inline.join('')}<br /></p><ul><li>x</li></ul><ol><li>x</li></ol><dl><dt>x</dt><dd>x</dd></dl>
    <blockquote>x</blockquote><pre>x</pre><hr /><table><thead><tr><th>x</th></tr></thead><tbody><tr><td>x</td></tr></tbody></table>
    <figure><img src="/a.png" alt="x" /><figcaption><a href="/a">x</a></figcaption></figure>`;
  assert.equal(richText([])(html, 256), html);
});
