import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import he from 'he';
import { VOID_ELEMENTS, words } from '../../src/markup/elements.ts';
import { OTHER_SAFE_TAGS } from '../../src/markup/rich-text/allowances.ts';
import { startCleaning } from '../../src/markup/rich-text/clean.ts';
import { COMMON_ENTITIES } from '../../src/markup/rich-text/entities.ts';
import { policyFor } from '../../src/markup/rich-text/options.ts';
import type { Policy } from '../../src/markup/rich-text/policy.ts';
import { sanitizeHtml } from '../../src/markup/rich-text/sanitizer.ts';
import { scan } from '../../src/markup/rich-text/scanner.ts';
import { fuzzing } from '../fuzz.ts';
import { PRESETS } from './documents.ts';

const runs = fuzzing(14, 500);

/** Whether the scanner accepted. If it did, sanitize-html gives the same, and reports nothing. */
function agree(html: string, policy: Policy, depth = 256): boolean {
  const accepted = scan(html, startCleaning(policy, depth));
  if (accepted === undefined) return false;
  const cleaning = startCleaning(policy, depth);
  assert.equal(cleaning.losses.with(sanitizeHtml(html, cleaning)), accepted, html);
  return true;
}

const TYPOS = ['', '', ' ', '<', '>', '"', '&', '/', '=', ';', '-', 'A', 'a', '\n', '<p>', '</p>', '<!--', '-->'];

for (const { name, policy, documents } of PRESETS) {
  test(`under ${name}, whatever the scanner accepts comes out as from sanitize-html`, () => {
    let accepted = 0;
    const typo = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom(...TYPOS));
    const property = fc.property(
      documents,
      typo,
      fc.constantFrom(256, 256, 2),
      (html, [place, length, text], depth) => {
        if (agree(html, policy, depth) && html.includes('<')) accepted++;
        const at = place % (html.length + 1);
        agree(html.slice(0, at) + text + html.slice(at + length), policy, depth);
      },
    );
    fc.assert(property, runs);
    assert.ok(accepted > runs.numRuns / 10, `only ${accepted} documents with markup were accepted`);
  });
}

test('the scanner knows every pair of tags in which the second closes the first', () => {
  const policy = policyFor([`add=${OTHER_SAFE_TAGS}`, 'iframes=player.example']);
  const needs = {
    iframe: ' src="//player.example"',
    oembed: ' url="//player.example"',
    img: ' src="a"',
    input: ' type="checkbox"',
  };
  const element = (tag: string, content: string) =>
    `<${tag}${needs[tag] ?? ''}>${VOID_ELEMENTS.includes(tag) ? '' : `${content}</${tag}>`}`;
  for (const parent of policy.tags) {
    const html = policy.tags.map((child) => element(parent, `${element(child, '')}x`));
    const accepted = html.filter((pair) => scan(pair, startCleaning(policy, 256)) !== undefined);
    assert.ok(agree(accepted.join(''), policy), parent);
  }
});

test('the entities are those of HTML', () => {
  for (const [name, character] of COMMON_ENTITIES) assert.equal(character, he.decode(`&${name};`), name);
  assert.ok(agree(words('&#65; &#x1f44d; &#0160; &#xFFFF;').join(''), policyFor([])));
});
