import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ParamError, Refusal } from '../../src/core/errors.ts';
import { basicTags, richText } from '../../src/markup/rich-text/clean.ts';
import { cases } from './rich-text-cases.ts';

const editor = richText([]);
const framed = richText(['iframes=player.example', 'add=x-card']);
const PNG = 'data:image/png;base64,iVBORw0KGgo=';

cases('basicTags', basicTags, [
  ['<h2>Menu</h2><ul><li><a href="/tea" title="Tea">Tea</a> &amp; cake</li></ul>'],
  ['<p><br /></p>'],
  [
    '<table><tr><td><b style="color:red" onclick="go()">x',
    '<b>x</b>',
    'tag table, tag tr, tag td, attribute b.style, attribute b.onclick',
  ],
  [
    '<img src=a.png onerror=go()><script>go()</script><!-- c -->',
    '<img src="a.png" />',
    'comment , attribute img.onerror, tag script',
  ],
  ['<a href="JaVa\tScript:go()">x</a>', '<a>x</a>', 'url javascript:'],
  ['<a href="java&#x202e;script:go()">x</a>', '<a>x</a>', 'character U+202E, url javascript:'],
  ['a\0&#1;&#x202e;b', 'ab', 'character U+0000, character U+0001, character U+202E'],
  ['<p>a<font><p>b</p></font></p>', '<p>a</p><p>b</p><p></p>', 'tag font'],
  ['<div>Row 3</div><div>12 seats</div>', 'Row 3 12 seats', 'tag div'],
  [
    '<tr><td>1<td>&lt;2</tr> <div>3</div><p>4</p><div>5<u>6</u></div>',
    '1 &lt;2 3<p>4</p>56',
    'tag tr, tag td, tag div, tag u',
  ],
]);

cases('richText', editor, [
  ['<table><thead><tr><th scope="col" colspan="2">A</th></tr></thead></table><ol start="3"><li>x<wbr />y</li></ol>'],
  ['<figure class="image"><img src="/a.png" alt="" srcset="/a.png 1x, /w_9,h_9/b.png 1.5x" /></figure>'],
  ['<pre><code class="language-c++">a &lt; b</code></pre>'],
  ['<hr />'],
  ['<ruby>東<rp>(</rp><rt>ひがし</rt><rp>)</rp></ruby>'],
  ['<table border="1"><tr><td style="border:1px solid #000;line-height:1.5">x</td></tr></table>'],
  ["<P CLASS='image' contenteditable>caf&eacute;<BR>&#x41;", '<p class="image">café<br />A</p>'],
  [
    '<p class="fixed ql-indent-1" id="intro">x</p>',
    '<p class="ql-indent-1">x</p>',
    'attribute p.class, attribute p.id',
  ],
  ['<a href="/" target="_blank">x</a>', '<a href="/" target="_blank" rel="noopener">x</a>'],
  ['<a rel="nofollow opener" target="w">x</a>', '<a rel="nofollow noopener" target="w">x</a>'],
  ['<img src="a" srcset="a 1q" alt="<!--">', '<img src="a" alt="&lt;!--" />', 'attribute img.srcset'],
  ['<img srcset="a 1.50x,javascript:go() 2x">', '<img srcset="a 1.5x" />', 'url javascript:'],
  ['<a href="a<!---->b">x</a>', '<a>x</a>', 'attribute a.href'],
  ['<title>Draft</title><iframe src="https://player.example/1">no</iframe>x', 'x', 'tag title, tag iframe'],
  ['<p><br></p>', ''],
  ['<p>&nbsp;</p>\n<div><b>\u200b</b></div>', ''],
  ['<section>a</section><section>b</section>', 'a b', 'tag section'],
]);

cases('styles', editor, [
  [
    '<p style="Text-Align: center; position: fixed; color: rgb(1, 2, 3);">x</p>',
    '<p style="text-align:center;color:rgb(1, 2, 3)">x</p>',
    'style p.position',
  ],
  ['<p style="font-family:&quot;맑은 고딕&quot;, 宋体, -apple-system;padding-inline-start:calc(2 * 40px)">x</p>'],
  [
    '<p style="color:url(/x);margin-left:-99px;width:expression(1);font-family:\'a">x</p>',
    '<p>x</p>',
    'style p.color, style p.margin-left, style p.width, style p.font-family',
  ],
  ...['calc(0px - 9px)', 'calc(-infinity * 1px)', 'var(--gap)', '0-9px', '1px/**/', 'u\\72l(x)'].map(
    (value): [string, string, string] => [`<p style="margin:${value}">x</p>`, '<p>x</p>', 'style p.margin'],
  ),
  ['<p style="display:none">x</p>', '<p>x</p>', 'style p.display'],
  ['<p style="color:linear-gradient(9deg,oklab(0.5 0 0) 0%,rgb(1,2,3))">x</p>'],
  [`<p style="color:linear-gradient(${'oklab(1)'.repeat(60)}">x</p>`, '<p>x</p>', 'style p.color'],
  ...['-1px', '-.25pt', '-0.02em'].map((value): [string] => [`<h1 style="letter-spacing:${value}">x</h1>`]),
  ['<p style="letter-spacing:-2em;margin:-1px">x</p>', '<p>x</p>', 'style p.letter-spacing, style p.margin'],
]);

cases('prose', editor, [
  ['<p>if m<n and n<9 then</p>', '<p>if m&lt;n and n&lt;9 then</p>'],
  [
    '<p>Set<Integer>, p<q or r>s, <kim@example.org> </3 ></p>',
    '<p>Set&lt;Integer&gt;, p&lt;q or r&gt;s, &lt;kim@example.org&gt; &lt;/3 &gt;</p>',
  ],
  ['<p>a <!-- never closed</p>', '<p>a &lt;!-- never closed</p>'],
  ['<<!-- -->b>&am<!-- -->p;', '&lt;b&gt;&amp;amp;', 'comment '],
  ['<p>a\vb&#12;c</p>', '<p>a\nb\nc</p>'],
  ['<p title="\u2066a\u2069">\u2067<b>b</b>\u2069</p>'],
  [
    '<p>\u2066a</p><p title="\u2068">b\u2069</p>',
    '<p>a</p><p>b</p>',
    'character U+2068, character U+2066, character U+2069',
  ],
]);

cases('images and inputs', editor, [
  [`<p>See <img src="${PNG}" alt="Map"></p>`, '<p>See </p>', 'url data:'],
  [`<p><img src="${PNG}"></p>`, '', 'url data:'],
  ['a<img src=""><img data-src="/a.png">', 'a', 'tag img, attribute img.data-src'],
  ['<input type="checkbox" checked name="admin">', '<input type="checkbox" checked />', 'attribute input.name'],
  ['a<input><input type="password"><input type="image" src="/a">', 'a', 'tag input, attribute input.src'],
]);

cases('images=data', richText(['images=data', 'attributes=name']), [
  ...['png', 'jpeg', 'gif', 'webp', 'avif'].map((type): [string] => [`<img src="data:image/${type};base64,AAAA" />`]),
  ['a<img src="data:image/svg+xml;base64,AAAA"><img src="data:image/png,<svg>">', 'a', 'url data:'],
  [`<a href="${PNG}"><img src="/a" srcset="${PNG} 2x"></a>`, '<a><img src="/a" /></a>', 'url data:'],
  ['<input type="checkbox" name="admin">', '<input type="checkbox" />', 'attribute input.name'],
]);

cases('richText with frames', framed, [
  ['<iframe src="https://player.example/1" allowfullscreen></iframe>'],
  ['<oembed url="https://player.example/1"></oembed>'],
  ['<x-card></x-card>'],
  [
    '<iframe src="//player.example/1" srcdoc="x">&amp;<b></iframe>',
    '<iframe src="//player.example/1"></iframe>',
    'attribute iframe.srcdoc',
  ],
  [
    '<iframe src="//player.example/" allow="camera; autoplay"></iframe>',
    '<iframe src="//player.example/" allow="autoplay"></iframe>',
    'attribute iframe.allow',
  ],
  ['<iframe src="https://player.example.org/" width="9"></iframe>x', 'x', 'url player.example.org'],
  ['<oembed url="https://player.example@other.example/"></oembed>x', 'x', 'url other.example'],
  [
    '<iframe src="http://player.example"></iframe><iframe src="/account"></iframe>',
    '',
    'url http:, attribute iframe.src',
  ],
  ['<svg><iframe><b>y</b></iframe></svg>x', 'x', 'tag svg, tag iframe'],
  ['<svg><iframe><svg><', '', 'tag svg, tag iframe'],
]);

cases('richText with options', richText(['tags=P a', 'add=b', 'attributes=id a.class', 'schemes=https']), [
  ['<h1>T</h1><p id="a" class="b"><b>x</b></p>', 'T<p id="a"><b>x</b></p>', 'tag h1, attribute p.class'],
  ['<a class="any" href="https://example.org/">x</a>'],
  ['<a href="http://example.org/">x</a>', '<a>x</a>', 'url http:'],
  ['a<br>b', 'a b', 'tag br'],
  ...['cookie', 'getElementById', 'location', 'onload', '__proto__', 'URL'].map((id): [string, string, string] => [
    `<p id="${id}">x</p>`,
    '<p>x</p>',
    'attribute p.id',
  ]),
  ['<p id="onboarding">x</p>'],
]);

test('unsafe and unknown options are refused', () => {
  const refused = {
    add: 'script style textarea xmp svg math meta noscript animate animateMotion set object embed form base link iframe oembed button annotation-xml *',
    tags: 'script template',
    attributes: 'onclick a.ONFOCUS srcdoc formaction * o* xlink:href video.src constructor.id',
    schemes: 'javascript VBScript data javascript: https:',
    iframes: '* https://player.example',
    editor: 'word constructor',
    images: 'svg',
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

test("an editor's everyday markup comes through whole", () => {
  const inline = 'b code del em i mark s span strong sub sup u'.split(' ').map((tag) => `<${tag}>x</${tag}>`);
  const html = `<h2>x</h2><p>${inline.join('')}<br /></p><ul><li>x</li></ul><ol><li>x</li></ol><dl><dt>x</dt><dd>x</dd></dl>
    <blockquote>x</blockquote><pre>x</pre><hr /><table><thead><tr><th>x</th></tr></thead><tbody><tr><td>x</td></tr></tbody></table>
    <figure><img src="/a.png" alt="x" /><figcaption><a href="/a">x</a></figcaption></figure>`;
  assert.equal(richText([])(html, 256), html);
});
