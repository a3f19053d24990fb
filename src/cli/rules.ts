import { nameKey, suggestion } from '../core/names.ts';
import { readArguments } from './arguments.ts';
import { type Listed, listFilters, listRules } from './listing.ts';

function describe({ usage, names, record, example }: Listed): string {
  const notes = [example && `Example: ${example}`, names.length > 1 && `Also: ${names.slice(1).join(', ')}`].filter(
    Boolean,
  );
  return [`  ${usage}`, record.summary.replaceAll('`', ''), ...notes].join('\n      ');
}

/** `gump rules [WORD…]`: the rules and filters that mention every word. Like grep, it gives 1 when none does. */
export function rules(args: string[]): number {
  const { positionals: words } = readArguments(args, {}, Number.POSITIVE_INFINITY);
  const all = [
    ...listRules().map((entry) => ({ ...entry, family: `Rules: ${entry.family}` })),
    ...listFilters().map((entry) => ({ ...entry, family: `Filters: ${entry.family}` })),
  ];
  const found = all.filter(({ names, family, record }) => {
    const text = nameKey([...names, family, record.summary].join('/'));
    return words.every((word) => text.includes(nameKey(word)));
  });
  if (found.length === 0) {
    const wanted = words.join(' ');
    console.error(
      `No rule or filter mentions "${wanted}".${suggestion(
        wanted,
        all.flatMap(({ names }) => names),
      )}`,
    );
    return 1;
  }
  const lines = found.map(
    (entry, i) => (entry.family === found[i - 1]?.family ? '' : `\n${entry.family}\n`) + describe(entry),
  );
  console.log(lines.join('\n').trimStart());
  return 0;
}
