import assert from 'node:assert/strict';
import { test } from 'node:test';
import { is } from '../../src/index.ts';
import { cases } from './cases.ts';

cases('regex,/^(ab|c){1,2};$/i', { valid: ['AB;', 'cc;', 'cc;'], invalid: ['ccc;', 'c;\n'] });
cases('not_regex,#https?://#', { valid: ['http', 4], invalid: ['see https://a'] });
cases('starts,PO-;4', { valid: ['PO-1', 42], invalid: ['po-1', ' PO-1'], says: /PO- or 4/ });
cases('ends_with,.md;.txt', { valid: ['a.txt'], invalid: ['a.MD', 'a.md\n'] });
cases('doesnt_start_with,_;.', { valid: ['a_'], invalid: ['.a'] });
cases('doesnt_end_with,~', { valid: ['~a'], invalid: ['a~'] });
cases('contains_text,@;#', { valid: ['a#b'], invalid: ['ab'] });
cases('doesnt_contain_text,..', { valid: ['a.b.c'], invalid: ['a..b'] });
cases('valid_html', { valid: ['<p>a<br></p>', 'plain'], invalid: ['<b><i>a</b></i>', '<p'] });
cases('no_sql_injection', {
  valid: ['dropped selections', 'tea or 2 coffees', 'a-b'],
  invalid: ['Union Street', 'x OR 2 = 2', "it's", 'a;b', 'a--', '/* a'],
});
cases('no_xss', {
  valid: ['1 < 2', 'season=4', 'a script'],
  invalid: ['<SCRIPT>a</SCRIPT>', '<embed src=a>', 'JavaScript:a', 'a onclick = b', 'expression(1)'],
});

test('a text too long for a pattern to judge fails either way', () => {
  const text = 'a'.repeat(8_000_000);
  assert.deepEqual([is(text, 'regex,/^(a|-)+$/'), is(text, 'not_regex,/^(a|-)+$/')], [false, false]);
});
