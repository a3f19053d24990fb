import sanitizeHtml from 'sanitize-html';
import { asParsed, printRace, race, verdict } from '../measure.mjs';
import { ours } from '../peers.mjs';

const section = (n) =>
  `<h2>Part ${n}</h2><p onclick="track()">The <strong>first</strong> loaf of week ${n} rose slowly, and the <em>second</em> ` +
  `did not rise at all. <a href="https://example.com/notes/${n}">Our notes</a> say why, at some length &amp; in detail.</p>` +
  `<ul><li>Flour, ${n}00 g</li><li>Water</li><li>Salt</li></ul><script>track(${n})</script>`;

function post(i) {
  let body = '';
  for (let n = i; body.length < 10_000; n++) body += section(n);
  return {
    title: ` Bread, part ${i} `,
    slug: `Bread Part ${i}`,
    body,
    tags: ['Food', 'Home'],
    author: 'ada@example.com',
    status: 'live',
  };
}

const form = ours({
  filters: { title: 'trim', slug: 'slug', body: 'html', 'tags.*': 'trim|lower_case' },
  rules: {
    title: 'required|max_len,120',
    slug: 'required|url_slug',
    body: 'required|max_len,50000',
    'tags.*': 'max_len,30',
    author: 'required|valid_email',
    status: 'required|contains_list,draft;live',
  },
});

export const workloads = {
  async 'rich-text'() {
    const contenders = {
      'gump-ts': { run: (input) => ({ data: form.run(input).data.body }) },
      'sanitize-html': { run: ({ body }) => ({ data: sanitizeHtml(body) }) },
    };
    const expected = ({ body }) => ({ data: sanitizeHtml(body) });
    // Reading a character joins the pieces that the text was built from, as any use of it would.
    const results = await race({
      contenders,
      inputs: asParsed(8, post),
      expected,
      readData: (html) => html.charCodeAt(99),
    });
    printRace(results);
    verdict('ours / sanitize-html alone', 1 / results[1].ratio, { atMost: 1.15 });
  },
};
