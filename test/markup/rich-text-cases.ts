import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cleanText } from '../../src/core/cleaned.ts';
import type { basicTags } from '../../src/markup/rich-text/clean.ts';
import { lossesOf } from './markup-soup.ts';

export const DEPTH = 256;

/** A row with no output expects its input back, and one with no losses expects none to be reported. */
export function cases(
  title: string,
  clean: typeof basicTags,
  rows: [input: string, output?: string, losses?: string][],
): void {
  for (const [input, output = input, losses = ''] of rows) {
    test(`${title} ${JSON.stringify(input)}`, () => {
      const result = clean(input, DEPTH);
      assert.equal(cleanText(result), output);
      assert.equal(lossesOf(result).join(', '), losses);
      assert.equal(clean(output, DEPTH), output);
    });
  }
}
