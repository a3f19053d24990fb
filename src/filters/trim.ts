import { type Filter, type FilterTraits, filter } from '../core/filter.ts';
import { optional, text } from '../core/params.ts';
import { trim, trimEnd, trimStart } from '../core/values.ts';

function trimming<First extends boolean = never>(
  summary: string,
  edges: { start?: true; end?: true; first?: First },
): Filter & FilterTraits<'text', never, 'inert', NoInfer<First>, never> {
  return filter({
    summary,
    params: { characters: optional(text) },
    markup: 'inert',
    first: edges.first,
    apply({ characters }) {
      if (characters === undefined) return edges.start && edges.end ? trim : edges.start ? trimStart : trimEnd;
      const listed = new Set(Array.from(characters, (each) => each.codePointAt(0)));
      return (value) => {
        // Either half of a surrogate pair counts as the whole character, so that a pair is never split.
        const isEdgeAt = (at: number): boolean => {
          const pair = value.codePointAt(at - 1) ?? 0;
          return listed.has(pair > 0xffff ? pair : value.codePointAt(at));
        };
        let [start, end] = [0, value.length];
        while (edges.start && start < end && isEdgeAt(start)) start++;
        while (edges.end && end > start && isEdgeAt(end - 1)) end--;
        return value.slice(start, end);
      };
    },
  });
}

export const squish = (value: string): string => trim(value).replace(/\s+/g, ' ');

export const trimFilters = {
  trim: trimming(
    'Removes white space (no-break and zero-width too) and direction marks, or the given characters, from both ends.',
    {
      start: true,
      end: true,
      first: true,
    },
  ),
  ltrim: trimming('As `trim`, from the start.', { start: true }),
  rtrim: trimming('As `trim`, from the end.', { end: true }),
  squish: filter({
    summary: 'Trims, and turns each run of white space into one space.',
    markup: 'inert',
    apply: () => squish,
  }),
};
