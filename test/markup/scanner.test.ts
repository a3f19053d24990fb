import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import he from 'he';
import { cleanText } from '../../src/core/cleaned.ts';
import { VOID_ELEMENTS, words } from '../../src/markup/elements.ts';
import { OTHER_SAFE_TAGS } from '../../src/markup/rich-text/allowances.ts';
import { scanDraft, startCleaning } from '../../src/markup/rich-text/clean.ts';
import { COMMON_ENTITIES } from '../../src/markup/rich-text/entities.ts';
import { policyFor } from '../../src/markup/rich-text/options.ts';
import type { Policy } from '../../src/markup/rich-text/policy.ts';
import { sanitizeHtml } from '../../src/markup/rich-text/sanitizer.ts';
import { scan } from '../../src/markup/rich-text/scanner.ts';
import { fuzzing } from '../fuzz.ts';
import { PRESETS } from './documents.ts';
import { lossesOf, soup } from './markup-soup.ts';

const runs = fuzzing(14, 500);

/** Whether the scanner accepted. If it did, sanitize-html gives the same, and reports nothing. */
function agree(html: string, policy: Policy, depth = 256): boolean {
  const accepted = scan(html, startCleaning(policy, depth));
  if (accepted === undefined) return false;
  const cleaning = startCleaning(policy, depth);
  assert.equal(cleaning.losses.with(sanitizeHtml(html, cleaning)), accepted, html);
  return true;
}

/** Whether the scanner accepted the draft, and something was lost. sanitize-html gives and reports the same. */
function draftsAgree(html: string, policy: Policy, depth: number): boolean {
  const accepted = scanDraft(html, policy, depth);
  if (accepted === undefined) return false;
  const cleaning = startCleaning(policy, depth);
  const sanitized = cleaning.losses.with(sanitizeHtml(html, cleaning));
  assert.equal(cleanText(accepted), cleanText(sanitized), html);
  assert.deepEqual(lossesOf(accepted).sort(), lossesOf(sanitized).sort(), html);
  return typeof accepted !== 'string';
}

const TYPOS = ['', '', ' ', '<', '>', '"', '&', '/', '=', ';', '-', 'A', 'a', '\n', '<p>', '</p>', '<!--', '-->'];

const typos = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom(...TYPOS));
const depths = fc.constantFrom(256, 256, 2);

function withTypo(html: string, [place, length, text]: [number, number, string]): string {
  const at = place % (html.length + 1);
  return html.slice(0, at) + text + html.slice(at + length);
}

for (const { name, policy, documents, pasted } of PRESETS) {
  test(`under ${name}, whatever the scanner accepts comes out as from sanitize-html`, () => {
    let accepted = 0;
    const property = fc.property(documents, typos, depths, (html, typo, depth) => {
      if (agree(html, policy, depth) && html.includes('<')) accepted++;
      agree(withTypo(html, typo), policy, depth);
    });
    fc.assert(property, runs);
    assert.ok(accepted > runs.numRuns / 10, `only ${accepted} documents with markup were accepted`);
  });

  test(`under ${name}, so does a draft that it accepts, with the same report`, () => {
    let accepted = 0;
    const property = fc.property(pasted, soup, typos, depths, (html, other, typo, depth) => {
      if (draftsAgree(html, policy, depth)) accepted++;
      draftsAgree(withTypo(html, typo), policy, depth);
      draftsAgree(other, policy, depth);
    });
    fc.assert(property, runs);
    assert.ok(accepted > runs.numRuns / 10, `only ${accepted} drafts that lost something were accepted`);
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
