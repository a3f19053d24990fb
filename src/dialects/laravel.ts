import { isBlankText } from '../core/values.ts';
import { delimited } from './delimited.ts';
import { byDefault, type Dialect, preset, presetAfter, textOrNumber, USUAL_HABITS } from './dialect.ts';

const laravelNames = {
  required: preset('required', 'trim', 'shallow'),
  integer: preset('integer', 'lenient'),
  int: preset('integer', 'lenient'),
  boolean: preset('boolean', 'digits'),
  bool: preset('boolean', 'digits'),
  // Early versions document it as `string:value`.
  string: { rule: 'string', params: () => [] },
  decimal: 'decimal_places',
  alpha_dash: 'alpha_numeric_dash',
  contains: 'contains_all',
  date: 'any_date',
  before: presetAfter(2, 'before', 'strict'),
  before_or_equal: presetAfter(2, 'before_or_equal', 'strict'),
  after: presetAfter(2, 'after', 'strict'),
  after_or_equal: presetAfter(2, 'after_or_equal', 'strict'),
  date_equals: presetAfter(2, 'date_equals', 'strict'),
  gt: presetAfter(1, 'gt', 'strict'),
  gte: presetAfter(1, 'gte', 'strict'),
  lt: presetAfter(1, 'lt', 'strict'),
  lte: presetAfter(1, 'lte', 'strict'),
  timezone: presetAfter(2, 'timezone', 'current'),
  email: {
    rule: 'valid_email',
    params: (modes) => (modes.every((mode) => mode === 'dns' || mode === 'spoof') ? ['rfc', ...modes] : modes),
  },
  url: preset('valid_url', 'unicode', 'registered'),
  uuid: byDefault('uuid', 'any'),
  hex_color: preset('hex_color', 'alpha'),
  mac_address: preset('mac_address', 'uniform'),
  ascii: { rule: 'ascii', passesNothing: true },
  doesnt_start_with: { rule: 'doesnt_start_with', passesNothing: true },
  doesnt_end_with: { rule: 'doesnt_end_with', passesNothing: true },
} as const satisfies Dialect['names'];

/** The names that Laravel claims, for inferred types. */
export type LaravelNames = typeof laravelNames;

/** Laravel 12, its earlier versions, and October CMS. */
export const laravel: Dialect = {
  grammar: delimited({ rules: '|', parameters: ':', arrays: ',', quotes: '"' }),
  habits: {
    ...USUAL_HABITS,
    skips: (value) => value === undefined || isBlankText(value),
    isBlank: isBlankText,
    spell: textOrNumber,
    bail: false,
    stopsAfterImplicit: true,
    dotsAreLiteral: true,
    validatedOnly: true,
  },
  wording: {
    placeholders: 'colon',
    naming: 'spaced',
    // Early Laravel wrote `email_required`, and either half may hold underscores of its own.
    keys: (key) => Array.from(key.matchAll(/_/g), ({ index }) => [key.slice(0, index), key.slice(index + 1)]),
  },
  names: laravelNames,
};
