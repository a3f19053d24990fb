import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isWellFormedHtml } from '../../src/validators/well-formed-html.ts';

const WELL_FORMED = [
  '',
  '1 < 2 > 0 & we <3 Kim <kim@example.org>',
  '<DIV title="a > b"><b>x</B></div >',
  'a<br>b<img src=a.png><hr/><x-card /><svg><path d="M0 0"/></svg>',
  '<!doctype html><html><head><title>a <b</title><body><p>x',
  '<!-- <b> -->',
  '<script>if (a<b) "</div>"</script><textarea><i></textarea>',
  '<ul><li>a<li><p>b<ul><li>c</ul></ul>',
  '<table><tr><td>a<td>b<tr><td>c</table>',
];

const MALFORMED = [
  ...['<b>x', 'x</b>', 'x</p>', '<b><i>x</b></i>', '<li><b>x</li>', '<br></br>', '<a href=x/>'],
  ...['<b', '<b>x</b', '<a href="x>y</a>', '<b <i>x</i>', '<!-- x', '<script>x', '<script />', '<style>x</style '],
];

for (const [texts, expected] of [
  [WELL_FORMED, true],
  [MALFORMED, false],
] as const) {
  for (const text of texts) {
    test(`${JSON.stringify(text)} is ${expected ? 'well formed' : 'malformed'}`, () => {
      assert.equal(isWellFormedHtml(text), expected);
    });
  }
}

test('depth is no obstacle', () => {
  assert.equal(isWellFormedHtml('<b>'.repeat(50_000) + '</b>'.repeat(50_000)), true);
  assert.equal(isWellFormedHtml(`${'<li>'.repeat(50_000)}</b>`), false);
});
