// Times every rule and filter on awkward text of two sizes, and exits 1 if one throws or grows faster than its input.
//   node --import tsx scripts/linearity.ts [--size CHARACTERS] [NAME ...]

import { parseArgs } from 'node:util';
import { filters } from '../src/filters/catalogue.ts';
import { defineForm, type FormDefinition, type Services } from '../src/index.ts';
import { rules } from '../src/validators/catalogue.ts';

const STEP = 10;
/** Linear growth gives a ratio near STEP, and quadratic near its square. Caches and the collector blur both. */
const WORST_RATIO = 40;
/** Below this many milliseconds a ratio is noise: a small text's garbage is never collected, and a large one's is. */
const NOTICEABLE = 1000;
/** The small text alone gives a verdict when it takes this long, and the large one might never end. */
const HOPELESS = 1500;

/** The forms that the catalogue's examples name. */
const FORMS = { address: { rules: {} }, text: { rules: {} }, image: { rules: {} } };

/** A start, a piece to repeat, and an end that most often spoils the match. */
const SHAPES: readonly (readonly [string, string, string])[] = [
  ['x', ' ', 'x'],
  ['', ' ', '!'],
  ['', '\r\n', '.'],
  ['', '7', ''],
  ['', '7', 'x'],
  ['1', '0', '1'],
  ['0.', '0', 'x'],
  ['', '.', ''],
  ['', '1.', ','],
  ['', 'a', '!'],
  ['', 'a ', ''],
  ['', 'a-', '-'],
  ['', 'a.', '@'],
  ['a@', 'a-a.', '!'],
  ['https://', 'a.', ':x'],
  ['https://example.com/', 'é/', '%'],
  ['', '<', ''],
  ['', '<b>', ''],
  ['', '<a ', ''],
  ['', '<!--', ''],
  ['', `<p style="color:linear-gradient(${'oklab(1)'.repeat(20)}">`, ''],
  ['<!-- wp:a {', '} ', '-->'],
  ['<img srcset="', 'a 1x,', '">'],
  ['', '%', ''],
  ['', '%41', '%'],
  ['', '&', ''],
  ['', '&amp;', '&#'],
  ['', '[', ''],
  ['"', '\\"', ''],
  ['', 'on', ' '],
  ['or ', '1 ', '='],
  ['', '+1 day ', 'x'],
  ['e', '\u0301\u0323', ''],
  ['', 'я', ' '],
  ['', '𝒜', '\ud800'],
];

/** Parameters that lead to other code than the catalogue's example does. */
const RULE_VARIANTS = [
  'required,trim',
  'integer,padded',
  'float,point',
  'numeric,plain',
  'alpha,latin',
  'valid_email,rfc;spoof',
  'valid_url,bare;unicode;registered',
  'gt,status',
  'after,status',
  'distinct,ignore_case',
];
const FILTER_VARIANTS = ['trim,.', 'normalize,NFKD', 'html,editor=gutenberg trix;images=data'];

const services: Services = {
  lookup: ({ values }) => values.map(() => false),
  dns: () => false,
  tokens: { issue: () => '', verify: () => false },
  captcha: () => false,
  currentPassword: () => false,
};

interface Subject {
  readonly written: string;
  readonly definition: FormDefinition;
}

function spellings(catalogue: Readonly<Record<string, { readonly example?: string }>>): string[] {
  return Object.entries(catalogue).map(([name, { example }]) => (example === undefined ? name : `${name},${example}`));
}

function subjects(): Subject[] {
  const plainly = { sanitize: false, shapes: 'loose', services } as const;
  // Hashing a password is slow on purpose, whatever its length.
  const quickFilters = spellings(filters).filter((written) => written !== 'password_hash');
  return [
    { written: 'sanitize', definition: { rules: { value: 'string' } } },
    ...[...spellings(rules), ...RULE_VARIANTS].map((written) => ({
      written,
      definition: { ...plainly, forms: FORMS, rules: { value: written } },
    })),
    ...[...quickFilters, ...FILTER_VARIANTS].map((written) => ({
      written: `${written} (filter)`,
      definition: { ...plainly, rules: { value: '' }, filters: { value: written } },
    })),
  ];
}

function textsOf(size: number): string[] {
  // A round trip through JSON flattens each string, so that no rule is charged for that.
  return SHAPES.map(([start, piece, end]) =>
    JSON.parse(JSON.stringify(start + piece.repeat(size / piece.length) + end)),
  );
}

interface Measurement {
  readonly label: string;
  readonly small: number;
  readonly large: number;
}

const growsTooFast = ({ small, large }: Measurement): boolean =>
  small > HOPELESS || (large > NOTICEABLE && large > WORST_RATIO * small);

/** The slowest shape for one subject, or the first that grows too fast. */
async function worstOf({ written, definition }: Subject, smalls: string[], larges: string[]): Promise<Measurement> {
  const form = defineForm(definition);
  const time = async (value: string | undefined): Promise<number> => {
    const start = performance.now();
    await form.runAsync({ value, status: value, street: value, password: value }, { context: { siteId: 1 } });
    return performance.now() - start;
  };
  await time('wärm <b>up</b> &amp;');

  let worst: Measurement = { label: written, small: 0, large: 0 };
  for (const [i, shape] of SHAPES.entries()) {
    const label = `${written} on ${JSON.stringify(shape)}`;
    const small = await time(smalls[i]);
    let found: Measurement = { label, small, large: small > HOPELESS ? Number.NaN : await time(larges[i]) };
    // A busy machine can make any one run slow.
    for (let retry = 0; retry < 2 && small <= HOPELESS && growsTooFast(found); retry++) {
      found = { ...found, large: Math.min(found.large, await time(larges[i])) };
    }
    if (growsTooFast(found)) return found;
    if (found.large > worst.large) worst = found;
  }
  return worst;
}

const describe = ({ label, small, large }: Measurement): string =>
  `${small.toFixed(1).padStart(8)} ms ${large.toFixed(1).padStart(8)} ms  ${label}`;

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { size: { type: 'string', default: '1000000' } },
});
const size = Number(flags.size);
const chosen = subjects().filter(({ written }) => names.length === 0 || names.includes(written.split(/[, ]/)[0] ?? ''));
if (!(size >= STEP) || chosen.length === 0) {
  console.error('Usage: linearity.ts [--size CHARACTERS] [NAME ...], where each NAME is a rule or filter.');
  process.exit(2);
}

const [smalls, larges] = [textsOf(size / STEP), textsOf(size)];
const measurements: Measurement[] = [];
const faults: string[] = [];
for (const subject of chosen) {
  try {
    const worst = await worstOf(subject, smalls, larges);
    measurements.push(worst);
    if (growsTooFast(worst)) faults.push(`Grows too fast: ${describe(worst)}`);
  } catch (error) {
    faults.push(`Throws: ${subject.written}: ${error}`);
  }
}

console.log(`The slowest of ${chosen.length} rules and filters, at ${size / STEP} and ${size} characters:`);
for (const each of measurements.sort((a, b) => b.large - a.large).slice(0, 15)) console.log(describe(each));
console.log(faults.length === 0 ? 'All are linear.' : faults.join('\n'));
process.exitCode = faults.length === 0 ? 0 : 1;
