// Small definitions and inputs that meet each other often, for tests that compare two ways of running them.
import fc from 'fast-check';

const KEYS = ['a', 'b', 'password', '0', 'toString', 'size', 'q"\'`\\\n\u2028*/'];
export const key = fc.constantFrom(...KEYS);
export const pattern = fc
  .array(
    fc.oneof(
      { arbitrary: key.map((name) => name.replace(/[\\*]/g, '\\$&')), weight: 3 },
      { arbitrary: fc.constant('*'), weight: 1 },
    ),
    { minLength: 1, maxLength: 3 },
  )
  .map((keys) => keys.join('.'));

export const RULES = [
  ...'required integer numeric boolean string nullable sometimes optional bail array list object distinct confirmed alpha valid_email present filled accepted exclude trim md5'.split(
    ' ',
  ),
  ...[
    { max: 3 },
    { min_len: 2 },
    { min_numeric: 1 },
    { default: 'x' },
    { copy_from: 'b' },
    { between: [1, 2] },
    { between_len: [1, 3] },
    'float',
    { contains: ['x', '1'] },
    { in: ['x', 1] },
    { same: 'b' },
    { required_if: ['a', 'x'] },
  ],
  ...[
    { exclude_if: ['b', 'x'] },
    { skip_if: ['field', 'b'] },
    { rule: 'required', on: 'create' },
    /^x/,
    'url_slug',
    { required_with: 'a' },
    { max_items: 1 },
    (value) => value !== 'x',
  ],
];
export const FILTERS = [
  'trim',
  'upper_case',
  'raw',
  'verbatim',
  'lower_case',
  'html',
  'boolean',
  'whole_number',
  'abs',
  'split',
  'to_array',
  'json_decode',
  'urldecode',
  'nl2br',
  { copy_from: 'b' },
  { default: 'x' },
];
export const specs = (items, maxKeys) =>
  fc.dictionary(pattern, fc.array(fc.constantFrom(...items), { maxLength: 3 }), { maxKeys });

export const definition = fc.record(
  {
    rules: specs(RULES, 4),
    filters: specs(FILTERS, 2),
    dialect: fc.constantFrom('gump', 'laravel', 'mako', 'aplus', 'jetfire'),
    sanitize: fc.constantFrom(true, false, 'reject'),
    unknown: fc.constantFrom('strip', 'strip', 'keep', 'reject'),
    shapes: fc.constantFrom('strict', 'loose'),
    cast: fc.boolean(),
    bail: fc.boolean(),
    limits: fc.constantFrom({}, { errors: 2 }),
  },
  { requiredKeys: ['rules'] },
);

export const scalar = fc.constantFrom(
  'x',
  ' x ',
  'X',
  '',
  ' ',
  '1',
  '-2.5',
  'on',
  '<b>x</b>',
  '%3Cb%3E',
  'x\0',
  'a@b.co',
  '[1]',
  '\ud800',
  0,
  1,
  7.5,
  true,
  false,
  null,
  undefined,
  Number.NaN,
  2n,
  -0,
  '👍',
  { name: '', size: 0, error: 4 },
);
export const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { maxKeys: 4 }),
  ),
}));
export const options = fc.record({ partial: fc.boolean(), on: fc.constant('create') }, { requiredKeys: [] });
