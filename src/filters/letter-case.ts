import { type Filter, type FilterTraits, filter } from '../core/filter.ts';
import { optional } from '../core/params.ts';
import { locale } from './locale.ts';

export type Change = (text: string) => string;

const lowering = (tag?: string): Change =>
  tag === undefined ? (text) => text.toLowerCase() : (text) => text.toLocaleLowerCase(tag);
export const raising = (tag?: string): Change =>
  tag === undefined ? (text) => text.toUpperCase() : (text) => text.toLocaleUpperCase(tag);

export function casing(
  summary: string,
  change: (tag?: string) => Change,
): Filter & FilterTraits<'text', never, 'inert', never, never> {
  return filter({
    summary,
    params: { locale: optional(locale) },
    markup: 'inert',
    recases: true,
    apply: ({ locale: tag }) => change(tag),
  });
}

const lowerCase = casing("Lower case. With a locale such as `tr`, by that language's rules.", lowering);
const upperCase = casing("Upper case. With a locale such as `tr`, by that language's rules.", raising);

export const caseFilters = {
  lower_case: lowerCase,
  strtolower: lowerCase,
  upper_case: upperCase,
  strtoupper: upperCase,
};
