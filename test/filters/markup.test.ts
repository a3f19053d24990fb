import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { filterCases } from '../validators/cases.ts';

filterCases('raw', { sanitize: true, turns: [['<b>a</b>', '<b>a</b>']] });
filterCases('verbatim', {
  sanitize: true,
  turns: [['`<Menu open={a<b} />`\0\v<https://a.example>', '`<Menu open={a<b} />`\n<https://a.example>']],
});
filterCases('html', {
  turns: [
    ['<h2 onclick="a()">A</h2><script>a()</script>', '<h2>A</h2>'],
    ['<p><br></p>', ''],
  ],
  refuses: ['<div>'.repeat(300)],
});
filterCases('basic_tags', { turns: [['<div><em style="x">a</em></div>', '<em>a</em>']], refuses: ['<b>'.repeat(300)] });
filterCases('strip_tags', {
  turns: [
    ['<p>a</p><p>b & c</p>', 'a b & c'],
    ['Set<Integer>', 'Set'],
  ],
});
filterCases('sanitize_string', { turns: [[`<i>"a"</i> & 'b' > c`, '&#34;a&#34; & &#39;b&#39; &#62; c']] });
filterCases('htmlencode', { sanitize: true, turns: [['<i>é&\t', '&#60;i&#62;é&#38;&#9;']] });
filterCases('htmlspecialchars', { turns: [['<a b="c">&amp;', '&lt;a b=&quot;c&quot;&gt;&amp;amp;']] });
filterCases('html_entity_decode', {
  turns: [
    ['&eacute;&#x41;&#66;&amp;lt;', 'éAB&lt;'],
    ['?a&copy=2&nope;', '?a&copy=2&nope;'],
  ],
});
filterCases('html_entity_decode', { sanitize: true, turns: [['&lt;b&gt;a&lt;/b&gt;', 'a']] });
filterCases('nl2br', { sanitize: true, turns: [['<b>a</b>\r\nb\n\n', 'a<br />\r\nb<br />\n<br />\n']] });

test('each filter that cleans says what it took, and nothing of clean text', () => {
  for (const name of ['html', 'basic_tags', 'strip_tags', 'sanitize_string']) {
    const form = defineForm({ filters: { text: name }, rules: { text: '' } });
    const removed = (text: string) => form.run({ text }).removed.map(({ field, kind, what }) => [field, kind, what]);
    assert.deepEqual(removed('"a"<script>go()</script>'), [['text', 'tag', 'script']], name);
    assert.deepEqual(removed('"a" & b<c'), [], name);
  }
});
