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

Every rule works in every [dialect](migrating.md), unless the dialect has its own meaning for the name. Parameters are
shown as the \`gump\` dialect writes them: \`[x]\` may be left out, and \`x…\` repeats. Case and underscores in a name do not
matter, and each name in camelCase is a method of \`field()\`. \`gump rules WORD\` searches this page.

A rule skips an empty optional field unless it is marked *implicit*. A rule that *waits* needs \`runAsync\`. *Holds* is
what the field is in the data; the default is text.`;

const FILTERS = `# Filters

Filters run from left to right, after the [sanitizer](security.md) and before the rules. They work on each member of a
list or object unless marked *whole*, and leave an absent field absent unless marked *implicit*. A filter for text takes
numbers as text, and leaves booleans, null and files alone. A field with a filter marked *safe* is not sanitized,
because the filter makes its own output safe. \`[x]\` may be left out, and \`x…\` repeats.`;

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

function page(introduction: string, entries: readonly Listed[]): string {
  const sections = [...new Set(entries.map(({ family }) => family))].map((family) =>
    [
      `## ${family}\n`,
      '| Name | Meaning | Notes |',
      '|---|---|---|',
      ...entries.filter((each) => each.family === family).map(row),
    ].join('\n'),
  );
  return `${['<!-- Made from the catalogue by `npm run docs`. -->', introduction, ...sections].join('\n\n')}\n`;
}

export const pages = { 'docs/rules.md': page(RULES, listRules()), 'docs/filters.md': page(FILTERS, listFilters()) };

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of Object.entries(pages)) writeFileSync(path, text);
}
