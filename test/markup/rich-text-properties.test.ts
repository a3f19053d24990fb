import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseFragment, serialize } from 'parse5';
import { cleanText } from '../../src/core/cleaned.ts';
import { fuzzing } from '../fuzz.ts';
import { factsOf, PRESETS } from './documents.ts';
import { descendants, soup } from './markup-soup.ts';
import { DEPTH } from './rich-text-cases.ts';

const runs = fuzzing(11, 300);
const URL_NAME = /^(?:href|src|cite|url|poster|longdesc|mediaLink|data-(?:link|full-url|oembed-url))$/;
const ACTIVE = /^(?:script|style|svg|math|form|textarea|select|button|object|embed|link|meta|xmp|noscript|template)$/;

function assertSafeUrl(value: string, mayBePasted: boolean): void {
  if (mayBePasted && value.startsWith('data:image/png;')) return;
  if (URL.canParse(value, 'https://site.example/')) {
    assert.match(new URL(value, 'https://site.example/').protocol, /^(?:https?|mailto|tel):$/);
  }
}

function assertSafeJson(json: string): void {
  for (const [key, value] of Object.entries(JSON.parse(json))) {
    if (typeof value !== 'string') continue;
    if (URL_NAME.test(key)) assertSafeUrl(value, key === 'url');
    assert.doesNotMatch(value, /^\s*javascript:/i);
    // Trix shows a caption as text, but even so it holds no whole tag that is unsafe.
    if (key !== 'caption' || !value.includes('//<')) assertSafe(value);
  }
}

function assertSafe(html: string): void {
  for (const node of descendants(parseFragment(html))) {
    assert.doesNotMatch(node.nodeName, ACTIVE);
    if ('data' in node) {
      assert.match(node.data, /^(?:\s+\/?wp:[^<>]*| pagebreak |more[^<>]*)$/);
      const [json] = /\{.*\}/s.exec(node.data) ?? [];
      if (json) assertSafeJson(json);
    }
    if (!('attrs' in node)) continue;
    if (node.nodeName === 'input')
      assert.ok(node.attrs.some(({ name, value }) => `${name}=${value}` === 'type=checkbox'));
    for (const { name, value } of node.attrs) {
      assert.doesNotMatch(name, /^(?:on|srcdoc|_refused)/);
      if (name === 'id') assert.notEqual(value, 'cookie');
      if (name === 'style')
        assert.doesNotMatch(value, /url\(|image-set|\\|(?:^|;)(?:position|top|background-image):|[ :]-[\d ]/);
      if (name === 'srcset') assert.doesNotMatch(value, /script:|data:/);
      if (name.startsWith('data-trix-att')) assertSafeJson(value);
      if (!URL_NAME.test(name)) continue;
      assertSafeUrl(value, node.nodeName === 'img' || node.nodeName === 'action-text-attachment');
      if (/^(?:iframe|oembed)$/.test(node.nodeName))
        assert.equal(new URL(value, 'https://a.example').host, 'player.example');
    }
  }
}

for (const { name, clean, policy, documents, pasted } of PRESETS) {
  const inputs = fc.oneof(
    soup,
    documents,
    pasted,
    fc.tuple(soup, documents).map((parts) => parts.join('')),
  );

  test(`${name} is settled, and safe however often it is parsed`, () => {
    const property = fc.property(inputs, (input) => {
      const html = cleanText(clean(input, DEPTH));
      // Bare text, so nothing is reported of what is already clean.
      assert.equal(clean(html, DEPTH), html);
      assert.doesNotMatch(html, /(?![\t\n\r])[\p{Cc}\p{Cs}\u202a-\u202e\ufeff]/u);
      assertSafe(html);
      assertSafe(serialize(parseFragment(html)));
    });
    fc.assert(property, runs);
  });

  test(`${name} reports whatever it loses`, () => {
    // What says nothing, or is only respelled. The safety property covers the JSON.
    const isIgnored = (tag: string, attribute: string, value: string) =>
      value === '' ||
      /^(?:rel|srcset|data-trix-att.*)$/.test(attribute) ||
      policy.incidental.has(tag, attribute, value);
    const property = fc.property(documents, (input) => {
      const result = clean(input, DEPTH);
      if (typeof result !== 'string' || result === '') return;
      const kept = new Set(factsOf(result, isIgnored));
      const lost = factsOf(input, isIgnored).filter((fact) => !kept.has(fact));
      const isRespelled = (fact: string) => fact.startsWith('<!-- wp:') && result.includes(fact.slice(0, 12));
      // A tag whose attributes have no values may be kept as prose, as `cp <source dir>` must be.
      fc.pre(!/&lt;[a-z]+(?: [\w-]+)+ ?&gt;/.test(result));
      assert.deepEqual(
        lost.filter((fact) => !isRespelled(fact)),
        [],
      );
    });
    fc.assert(property, runs);
  });
}
