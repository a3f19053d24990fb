import { filterCases } from '../validators/cases.ts';

filterCases('raw', { sanitize: true, turns: [['<b>a</b>', '<b>a</b>']] });
filterCases('html', {
  turns: [
    ['<h2 onclick="a()">A</h2><script>a()</script>', '<h2>A</h2>'],
    ['<p><br></p>', ''],
  ],
  refuses: ['<div>'.repeat(300)],
});
filterCases('basic_tags', { turns: [['<div><em style="x">a</em></div>', '<em>a</em>']], refuses: ['<b>'.repeat(300)] });
filterCases('strip_tags', { turns: [['<p>a</p><p>b & c</p>', 'a b & c']] });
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
