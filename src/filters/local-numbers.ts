import { trim } from '../core/values.ts';
import { withPlainDigits } from './plain-numbers.ts';

/** How a locale writes numbers in one set of digits. */
interface Spelling {
  /** From zero to nine. */
  readonly digits: readonly string[];
  /** Reads ASCII digits, with groups for the whole part and the fraction. */
  readonly pattern: RegExp;
}

/** Enough for the largest double. */
const MAX_GROUPS = 160;

function spellingOf(tag: string, numberingSystem: string | undefined): Spelling {
  const format = new Intl.NumberFormat(tag, { numberingSystem });
  const parts = format.formatToParts(1234567.5);
  const textOf = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  const [group, point] = [textOf('group'), textOf('decimal')].map(withPlainDigits) as [string, string];
  const gap = /\s/.test(group) ? '\\s' : /['’]/.test(group) ? "['’]" : `[${group}]`;
  const lastSize = [...(parts.findLast((part) => part.type === 'integer')?.value ?? '')].length;
  const inGroups = `[1-9]\\d{0,2}(?:${gap}\\d{2,3}){0,${MAX_GROUPS}}${gap}\\d{${lastSize}}`;
  return {
    digits: Array.from({ length: 10 }, (_, digit) => format.format(digit)),
    pattern: new RegExp(`^([+-]?(?:\\d+|${inGroups}))(?:[${point}](\\d+))?$`),
  };
}

function read({ digits, pattern }: Spelling, text: string): string | undefined {
  // Chinese numerals are letters to Unicode, so only a locale that counts in them reads them.
  const plain = withPlainDigits(text).replace(
    /\p{Script=Han}/gu,
    (each) => `${digits.includes(each) ? digits.indexOf(each) : each}`,
  );
  const [, whole, fraction] = pattern.exec(plain) ?? [];
  return whole && whole.replace(/[^\d+-]/g, '') + (fraction === undefined ? '' : `.${fraction}`);
}

/**
 * Reads a number as the locale writes it, and gives its plain spelling. Separators may differ from one set of digits
 * to another, so the digits of the text choose the spelling that is tried first.
 */
export function numberReader(tag: string): (text: string) => string | undefined {
  const [latin, own] = [spellingOf(tag, 'latn'), spellingOf(tag, undefined)];
  const spellings = [latin, own, spellingOf(tag, 'arab'), spellingOf(tag, 'arabext')];
  return (written) => {
    const text = trim(written);
    const likeliest = spellings.find(({ digits }) => digits.some((digit) => text.includes(digit))) ?? own;
    return read(likeliest, text) ?? read(latin, text) ?? read(own, text);
  };
}
