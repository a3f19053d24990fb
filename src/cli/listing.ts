import type { Filter } from '../core/filter.ts';
import type { Param } from '../core/params.ts';
import type { Validator } from '../core/rule.ts';
import { filterFamilies } from '../filters/catalogue.ts';
import { ruleFamilies } from '../validators/catalogue.ts';

/** One rule or filter as the manual and `gump rules` describe it. */
export interface Listed {
  readonly family: string;
  /** Its own name, then its aliases. */
  readonly names: readonly string[];
  /** Its name and parameters in the `gump` dialect. */
  readonly usage: string;
  readonly example: string | undefined;
  readonly record: Validator | Filter;
}

function showParam([name, param]: [string, Param<unknown>]): string {
  if (param.arity === 'one') return name;
  if (param.arity === 'optional') return `[${name}]`;
  try {
    param.read([]);
    return `[${name}…]`;
  } catch {
    return `${name}…`;
  }
}

/** A record that stands under two names, as `lower_case` and `strtolower` do, is listed once. */
function list(families: Readonly<Record<string, Readonly<Record<string, Validator | Filter>>>>): Listed[] {
  return Object.entries(families).flatMap(([family, records]) =>
    [...new Set(Object.values(records))].map((record) => {
      const names = [
        ...Object.keys(records).filter((name) => records[name] === record),
        ...((record as Validator).aliases ?? []),
      ];
      const params = Object.entries(record.params ?? {})
        .map(showParam)
        .join(';');
      const withParams = (text: string): string => `${names[0]}${text && `,${text}`}`;
      return {
        family,
        names,
        usage: withParams(params),
        example: record.example && withParams(record.example),
        record,
      };
    }),
  );
}

export const listRules = (): Listed[] => list(ruleFamilies);
export const listFilters = (): Listed[] => list(filterFamilies);
