import type { Cleaning } from './policy.ts';

const MAX_VALUE = 500;

// Words, lengths, colours and sums. No escapes, no comments, and no function that could fetch anything.
const NAME = String.raw`[\w .\xa1-\uffff-]*`;
// Without the `\b`, `oklab(` could also be read as `ok` and `lab(`, and each such colour would double the time.
const COLOUR = String.raw`\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\([\w ,.%/]+\)`;
const SUM = String.raw`(?:calc|clamp|min|max|minmax|repeat)\((?:[\w ,.%/+]| \* )+\)`;
const GRADIENT = String.raw`(?:linear|radial)-gradient\((?:[\w #%.,]|${COLOUR})+\)`;
const VALUE = new RegExp(
  String.raw`^(?:[\w #%.,/\xa1-\uffff-]|'${NAME}'|"${NAME}"|\b(?:${COLOUR}|${SUM}|${GRADIENT}))+$`,
  'i',
);
// A negative length would move text out of its box, over the page around it.
const NEGATIVE = /(?<![a-z])-\.?\d/i;
// Letters set closer by less than their width stay in their box. Headings often are.
const TIGHTENING = /^-(?:[0-3]?\.\d{1,4}p[xt]|[1-4]p[xt]|0?\.[01]\d{0,3}r?em)$/;
// A theme's spacing, colours and shadows, by name. A site's other variables could hold anything.
const THEME_PRESET = /var\(--wp--preset--[\w-]+\)/g;
// What nearly every value is: words and numbers, or one colour.
const PLAIN_VALUE = /^(?:[\w #%.,]+|[a-z]+-[a-z]+|rgba?\([\d ,.]+\))$/;

/** Whether a value can neither fetch anything, nor be negative, nor reach beyond its declaration. */
export function isHarmlessValue(value: string): boolean {
  if (value.length > MAX_VALUE) return false;
  if (PLAIN_VALUE.test(value)) return true;
  const literal = value.replace(THEME_PRESET, '0');
  return VALUE.test(literal) && !NEGATIVE.test(literal);
}

/** The declarations that the policy allows, as `name:value;name:value`. Reports the others. */
export function vetStyle(tag: string, style: string, { policy, losses }: Cleaning): string {
  let kept = '';
  for (let start = 0, end = 0; start < style.length; start = end + 1) {
    end = style.indexOf(';', start);
    if (end === -1) end = style.length;
    const declaration = style.slice(start, end);
    const colon = declaration.indexOf(':');
    if (colon === -1) {
      if (declaration.trim() !== '') losses.add('attribute', `${tag}.style`);
      continue;
    }
    const name = declaration.slice(0, colon).trim().toLowerCase();
    const value = unwrap(declaration.slice(colon + 1).trim());
    const isHarmless = isHarmlessValue(value) || (name === 'letter-spacing' && TIGHTENING.test(value));
    if (isHarmless && policy.styles.has(tag, name, value)) kept += `${kept && ';'}${name}:${value}`;
    else losses.add('style', `${tag}.${name}`);
  }
  return kept;
}

/** Word breaks its long lines anywhere, even inside a value. */
function unwrap(value: string): string {
  return value.includes('\n') ? value.replace(/\s+/g, ' ') : value;
}
