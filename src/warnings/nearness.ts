// A rule may name a field that has no rules, and real forms hold `min_price` beside `max_price`. So only the slips
// that typing makes count as near.

import { editDistance, nameKey } from '../core/names.ts';
import { ANY, type Pattern } from '../core/paths.ts';

/** `unitPrice2` and `unit_price-2` are both unit, price, 2. */
export function wordsOf(name: string): string[] {
  return (
    name
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\p{M}]+|\d+/gu) ?? []
  );
}

function isSwap(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a === `${b.slice(0, at)}${b[at + 1]}${b[at]}${b.slice(at + 2)}`;
}

/** The longer a word, the more may be wrong with it. One changed letter makes another word of a short one: `date`, `rate`. */
function isSlip(a: string, b: string): boolean {
  if (/\d/.test(a + b)) return false;
  const [longer, shorter] = a.length < b.length ? [b, a] : [a, b];
  if (isSwap(a, b)) return true;
  if (shorter.length >= 7 && longer.startsWith(shorter)) return true;
  if (longer.length < (a.length === b.length ? 5 : 4)) return false;
  return editDistance(a, b) <= (shorter.length >= 8 ? 2 : 1);
}

/** Whether two names differ only in case and separators, or by a slip in one of their words. */
export function isNearName(a: string, b: string): boolean {
  const [ours, theirs] = [wordsOf(a), wordsOf(b)];
  if (nameKey(a) === nameKey(b) || (ours.length > 0 && ours.join('') === theirs.join(''))) return true;
  if (ours.length !== theirs.length) return false;
  const differing = ours.flatMap((word, i) => (word === theirs[i] ? [] : [isSlip(word, theirs[i] as string)]));
  return differing.length === 1 && differing[0] === true;
}

const namesIn = (pattern: Pattern): string[] =>
  pattern.filter((key): key is string => key !== ANY && !/^\d+$/.test(key));

/** Whether two patterns are alike but for slips in their names, and for a `*` too many or too few. */
export function isNearPattern(a: Pattern, b: Pattern): boolean {
  const [ours, theirs] = [namesIn(a), namesIn(b)];
  return (
    ours.length > 0 && ours.length === theirs.length && ours.every((name, i) => isNearName(name, theirs[i] as string))
  );
}
