import { oneOf, optional } from '../core/params.ts';
import { onlyPlainText, type Traits, type Validator, validator } from '../core/rule.ts';

const ASCII_SPACES = ' \\t-\\r';
/** Persian and the scripts of India need these inside words. */
export const JOINERS = '\\u200c\\u200d';

export const ALPHABETS = {
  unicode: { letters: '\\p{L}\\p{M}', digits: '\\p{N}', spaces: `${ASCII_SPACES}\\p{Zs}${JOINERS}` },
  ascii: { letters: 'A-Za-z', digits: '0-9', spaces: ASCII_SPACES },
  latin: { letters: '\\p{Script=Latin}\\u0300-\\u036f', digits: '0-9', spaces: `${ASCII_SPACES}\\p{Zs}` },
};

const ASCII = String.fromCharCode(...Array(128).keys());

/**
 * Searching for one stranger, unlike matching the whole text, needs no stack however long the text is.
 * ASCII is looked up in a table of that search's answers, which is quicker still.
 */
export function madeOf(characterClass: string): (value: string) => boolean {
  const strangers = new RegExp(`[^${characterClass}]`, 'gu');
  const isMember = new Uint8Array(ASCII.length);
  for (const member of ASCII.replace(strangers, '')) isMember[member.charCodeAt(0)] = 1;
  return (value) => {
    for (let i = 0; i < value.length; i++) {
      const unit = value.charCodeAt(i);
      if (unit >= 128) return value.search(strangers) === -1;
      if (isMember[unit] === 0) return false;
    }
    return value !== '';
  };
}

function letters<const Names extends readonly string[] = []>(
  what: string,
  { digits, spaces, also = '', aliases }: { digits?: boolean; spaces?: boolean; also?: string; aliases?: Names },
): Validator & Traits<Names, never, never> {
  return validator({
    summary: `Only ${what}. \`alphabet\` is \`unicode\` (the default), \`latin\` or \`ascii\`.`,
    aliases,
    params: { alphabet: optional(oneOf('unicode', 'latin', 'ascii'), 'unicode') },
    surely: spaces ? undefined : onlyPlainText,
    test({ alphabet }) {
      const sets = ALPHABETS[alphabet];
      return madeOf(sets.letters + (digits ? sets.digits : '') + (spaces ? sets.spaces : '') + also);
    },
  });
}

/** Rules that take letters, and little else. */
export const letterRules = {
  alpha: letters('letters', {}),
  alpha_numeric: letters('letters and digits', { digits: true, aliases: ['alpha_num', 'alnum'] }),
  alpha_dash: letters('letters, `-` and `_`', { also: '_\\-' }),
  alpha_numeric_dash: letters('letters, digits, `-` and `_`', { digits: true, also: '_\\-' }),
  alpha_space: letters('letters and white space', { spaces: true }),
  alpha_numeric_space: letters('letters, digits and white space', { digits: true, spaces: true }),
};
