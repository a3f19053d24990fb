import assert from 'node:assert/strict';
import { test } from 'node:test';
import MarkdownIt from 'markdown-it';
import taskLists from 'markdown-it-task-lists';
import { marked } from 'marked';
import { check } from '../../src/index.ts';
import { factsOf } from './documents.ts';

const SOURCE = `# Release *notes*

Some **bold**, ~~struck~~ and \`Map<K, V>\` text, a [link](https://example.org/?a=1&b=2 "Title") and <https://example.org>.\\
![A boat](/boat.png)

- [x] Done
- [ ] To do
  1. Nested

7. Seventh

> Quoted

| Left | Middle | Right |
|:--|:-:|--:|
| a | b | c |

\`\`\`c++
if (a<b && c>d) std::vector<int> list;
\`\`\`

---
`;

const RENDERERS = {
  'markdown-it': (text: string) => new MarkdownIt({ html: true }).use(taskLists).render(text),
  'markdown-it with labels': (text: string) =>
    new MarkdownIt().use(taskLists, { enabled: true, label: true }).render(text),
  marked: (text: string) => marked.parse(text, { async: false }),
};

test('verbatim keeps Markdown as typed', () => {
  assert.equal(check(SOURCE, '', { filters: 'verbatim' }).data, SOURCE);
});

for (const [name, render] of Object.entries(RENDERERS)) {
  test(`what ${name} renders survives html`, () => {
    const html = render(SOURCE);
    assert.match(html, /type="checkbox"/);
    assert.deepEqual(factsOf(check(html, '', { filters: 'html' }).data), factsOf(html));
  });
}
