import sanitizeHtml from 'sanitize-html';
import { asParsed, race, reportOurTime } from '../measure.mjs';
import { ours } from '../peers.mjs';
import { pastedFromWord } from '../posts.mjs';

const form = ours({ filters: { body: 'html' }, rules: { body: 'required' } });

const wordsOf = (html) =>
  html
    .replace(/<[^>]*>/g, '')
    .match(/\p{L}+/gu)
    .join(' ');

export const workloads = {
  /** We keep the harmless styles, and sanitize-html's defaults keep none, so the two agree only on the words. */
  async 'word-paste'() {
    const contenders = {
      'gump-ts': { run: (input) => ({ data: form.run(input).data.body }) },
      'sanitize-html': { run: ({ body }) => ({ data: sanitizeHtml(body) }) },
    };
    const results = await race({
      contenders,
      inputs: asParsed(8, (n) => ({ body: pastedFromWord(n) })),
      expected: ({ body }) => ({ data: wordsOf(sanitizeHtml(body)) }),
      respell: wordsOf,
      // Reading a character joins the pieces that the text was built from, as any use of it would.
      readData: (html) => html.charCodeAt(99),
    });
    reportOurTime(results, 1.1);
  },
};
