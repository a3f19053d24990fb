// What each preset adds to `html`, spelled as the cleaner writes it, and what it still refuses.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { richText } from '../../src/markup/rich-text/clean.ts';
import { EDITORS } from '../../src/markup/rich-text/editors/index.ts';
import { lossesOf } from './markup-soup.ts';
import { cases, DEPTH } from './rich-text-cases.ts';

const preset = (name: string) => richText([`editor=${name}`, 'iframes=player.example']);
const attachment = (settings: object) =>
  `<figure data-trix-attachment="${JSON.stringify(settings).replaceAll('"', '&quot;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')}"></figure>`;

const NEEDS_PRESET: Record<string, string[]> = {
  quill: [
    '<p><span class="ql-formula" data-value="a^2"></span></p>',
    '<div class="ql-code-block" data-language="c"><span class="ql-token hljs-keyword">int</span></div>',
  ],
  tiptap: [
    '<p><mark data-color="#fe0" style="background-color:#fe0">rye</mark></p>',
    '<p><span data-type="mention" data-id="9" data-label="baker">@baker</span></p>',
    '<div data-type="block-math" data-latex="a&lt;b"></div>',
    '<table><tbody><tr><td colwidth="90">rye</td></tr></tbody></table>',
  ],
  trix: [
    attachment({ contentType: 'image/png', filename: 'Set<T>.png', url: '/rye.png' }),
    attachment({ content: '<b>Rye</b><br>flour' }),
    '<action-text-attachment sgid="abc" content-type="image/png" url="/rye.png"></action-text-attachment>',
  ],
  tinymce: [
    '<p><a id="method"></a>Rye<!-- pagebreak --></p>',
    '<details class="mce-accordion" open="open"><summary>Rye</summary></details>',
    '<video controls="controls"><source src="/rye.mp4" type="video/mp4" /></video>',
    '<iframe style="display:table;margin-left:auto" src="https://player.example/1"></iframe>',
  ],
  ckeditor: [
    '<p><mark class="pen-red"><span class="text-tiny">Rye</span></mark></p>',
    '<div class="page-break" style="page-break-after:always"><span style="display:none">\u00a0</span></div>',
    '<figure class="media"><oembed url="https://player.example/1"></oembed></figure>',
    '<p><span class="restricted-editing-exception">Rye</span></p>',
  ],
  lexical: [
    '<ul start="2" __lexicallisttype="check"><li role="checkbox" aria-checked="true">Rye</li></ul>',
    '<ul><li style="--listitem-marker-color:red">Rye</li></ul>',
    '<p class="PlaygroundEditorTheme__paragraph" data-lexical-indent="1">Rye</p>',
  ],
  gutenberg: [
    '<!-- wp:archives {"showPostCounts":true} /-->',
    '<!-- wp:list {"reversed":true} --><ul reversed class="wp-block-list"><li>Rye</li></ul><!-- /wp:list -->',
    '<div class="wp-block-group has-background" style="padding-top:var(--wp--preset--spacing--40);min-height:9vh">Rye</div>',
    '<p>Rye</p><!--more Read on--><!--nextpage-->',
  ],
};

for (const name of EDITORS.keys()) {
  cases(
    name,
    preset(name),
    NEEDS_PRESET[name].map((html) => [html]),
  );

  test(`without editor=${name}, each of its cases loses something, and says so`, () => {
    const standard = richText(['iframes=player.example']);
    for (const html of NEEDS_PRESET[name]) assert.notDeepEqual(lossesOf(standard(html, DEPTH)), [], html);
  });
}

const formula = (source: string) =>
  `<span class="ql-formula" data-value="${source}">\ufeff<span contenteditable="false"><span class="katex"><math><mi>a</mi></math><span style="top:-3em">a</span></span></span>\ufeff</span>`;

cases('quill', preset('quill'), [
  [
    `${formula('a &amp; b')} or ${formula('<b>')}`,
    '<span class="ql-formula" data-value="a &amp; b">a &amp; b</span> or <span class="ql-formula" data-value="&lt;b&gt;">&lt;b&gt;</span>',
  ],
  [
    '<div><select class="ql-ui" contenteditable="false"><option value="c">C</option></select>int</div>',
    '<div>int</div>',
  ],
]);

cases('tiptap', preset('tiptap'), [
  ['<mark data-color="red;position:fixed">Rye</mark>', '<mark>Rye</mark>', 'attribute mark.data-color'],
  [
    '<span data-type="widget" data-action="go">Rye</span>',
    '<span>Rye</span>',
    'attribute span.data-type, attribute span.data-action',
  ],
]);

cases('trix', preset('trix'), [
  [attachment({ href: 'javascript:go()' }), attachment({ href: '' }), 'url javascript:'],
  [attachment({ content: '<b onclick="go()">Rye</b>' }), attachment({ content: '<b>Rye</b>' }), 'attribute b.onclick'],
  ['<figure data-trix-attachment="{">Rye</figure>', '<figure>Rye</figure>', 'attribute figure.data-trix-attachment'],
]);

cases('ckeditor', preset('ckeditor'), [
  ['<p>Rye</p><oembed url="https://other.example/1"></oembed>', '<p>Rye</p>', 'url other.example'],
  ['<p><a id="top"></a>Rye</p>', '<p><a></a>Rye</p>', 'attribute a.id'],
]);

cases('gutenberg', preset('gutenberg'), [
  ['<!-- wp:embed {"url":"javascript:go()"} /-->', '<!-- wp:embed {"url":""} /-->', 'url javascript:'],
  ['<!-- wp:paragraph -->\n<p></p>\n<!-- /wp:paragraph -->', ''],
  ['<div style="background-image:url(/rye.png)">Rye</div>', '<div>Rye</div>', 'style div.background-image'],
  ['<h3><button type="button">Rye</button></h3><!-- note -->', '<h3>Rye</h3>', 'comment , tag button'],
]);
