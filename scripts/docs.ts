// Writes docs/rules.md and docs/filters.md from the catalogue: npm run docs
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Listed, listFilters, listRules } from '../src/cli/listing.ts';
import type { Filter } from '../src/core/filter.ts';
import type { Kind, Validator } from '../src/core/rule.ts';

const HOLDS: Partial<Record<Kind, string>> = {
  date: 'Date',
  integer: 'number',
  number: 'number',
  boolean: 'boolean',
  numeric: 'number or text',
  list: 'list',
  object: 'object',
  container: 'list or object',
  file: 'file',
  'file-or-text': 'file or text',
  any: 'anything',
};

const RULES = `# Rules

A rule judges one field. Join a field's rules with \`|\`. A rule's parameters follow a \`,\`, and \`;\` separates them.

\`\`\`ts
import { defineForm } from 'gump-ts';

const form = defineForm({
  rules: {
    title: 'required|between_len,3;80',
    email: 'valid_email',
    seats: 'integer|min_numeric,1',
    status: 'in,draft;live',
    publish_at: 'required_if,status;live|iso_datetime',
  },
});

form.run({ title: 'Hello', status: 'live' }).errors.all(); // => ['Publish At is required.']
\`\`\`

A field is optional unless a rule says otherwise, and the rules skip it while it is empty. [Forms](forms.md#writing-rules)
has the other ways to write a rule, and how to add your own. \`gump rules WORD\` searches this page.

## Reading the tables

| In a table | Meaning |
|---|---|
| \`[x]\` | The parameter may be left out |
| \`x…\` | The parameter may be repeated |
| implicit | The rule also runs on an empty field |
| waits | The form must be run with \`runAsync\`. *Waits for* names the [service](services.md#services) that it needs |
| holds | What the field is in the data. The default is text |

Case and underscores in a name do not matter. Each name in camelCase is a method of \`field()\`.

Parameters are shown as the \`gump\` dialect writes them. Every rule also works in every other [dialect](migrating.md),
unless that dialect has its own meaning for the name.`;

const FILTERS = `# Filters

A filter changes a field's value. Filters run from left to right, after the [sanitizer](security.md) and before the rules.
Those in \`finish\` run last, once the whole form is valid.

\`\`\`ts
import { defineForm } from 'gump-ts';

const form = defineForm({
  filters: { title: 'squish', slug: 'copy_from,title|slug', tags: 'split|lower_case', status: 'default,draft' },
  rules: { title: 'required' },
});

const data = form.parse({ title: ' Crème  brûlée ', tags: 'Food, France' });
data; // => { title: 'Crème brûlée', slug: 'creme-brulee', tags: ['food', 'france'], status: 'draft' }
\`\`\`

The pattern \`**\` gives a filter to every text, as in \`filters: { '**': 'trim' }\`. [Forms](forms.md#your-own-rules) shows
how to add a filter of your own. [Rich text](rich-text.md) has the options of \`html\`.

## Reading the tables

A filter works on each member of a list or an object, and leaves an absent field absent. A filter for text takes numbers
as text, and leaves booleans, null and files alone.

| In a table | Meaning |
|---|---|
| \`[x]\` | The parameter may be left out |
| \`x…\` | The parameter may be repeated |
| whole | The filter takes a list or an object as one value |
| implicit | It also runs on an absent field |
| safe | It makes its own output safe, so the field is not sanitized |
| waits | The form must be run with \`runAsync\` |
| holds | What the field is in the data |`;

function marksOf(record: Validator | Filter): string {
  const { needs } = record as Validator;
  const service = needs?.({ options: [] });
  const isFilter = 'apply' in record;
  const marks = [
    record.implicit && 'implicit',
    isFilter && record.accepts === 'whole' && 'whole',
    isFilter && (record.markup === 'escapes' || record.markup === 'cleans') && 'safe',
    service ? `waits for \`${service}\`` : record.waits && 'waits',
    record.gives && HOLDS[record.gives] && `holds ${HOLDS[record.gives]}`,
  ];
  return marks.filter(Boolean).join('; ');
}

function row({ usage, names, example, record }: Listed): string {
  const aliases = names.slice(1).map((name) => `\`${name}\``);
  const meaning = [
    record.summary,
    example && `Example: \`${example}\`.`,
    aliases.length > 0 && `Also ${aliases.join(', ')}.`,
  ];
  const cells = [`\`${usage}\``, meaning.filter(Boolean).join(' '), marksOf(record)];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

const linkTo = (heading: string): string => `[${heading}](#${heading.toLowerCase().replaceAll(' ', '-')})`;

function page(introduction: string, entries: readonly Listed[]): string {
  const families = [...new Set(entries.map(({ family }) => family))];
  const contents = `The tables are: ${families.map(linkTo).join(', ')}.`;
  const sections = families.map((family) =>
    [
      `## ${family}\n`,
      '| Name | Meaning | Notes |',
      '|---|---|---|',
      ...entries.filter((each) => each.family === family).map(row),
    ].join('\n'),
  );
  return `${['<!-- Made from the catalogue by `npm run docs`. -->', introduction, contents, ...sections].join('\n\n')}\n`;
}

export const pages = { 'docs/rules.md': page(RULES, listRules()), 'docs/filters.md': page(FILTERS, listFilters()) };

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of Object.entries(pages)) writeFileSync(path, text);
}
