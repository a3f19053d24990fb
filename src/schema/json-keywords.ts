import type { Facts } from '../core/rule.ts';
import type { RuleStep } from '../plan/steps.ts';
import type { JsonType, Schema } from './json-shapes.ts';

/** How far a value's schema may rely on the facts of its rules. */
export interface Reading {
  readonly types: readonly JsonType[];
  /** It describes tidy input, and so need not take every odd value that the rule does. */
  readonly tidy: boolean;
  /** Patterns will be read with the `u` flag. */
  readonly unicode: boolean;
  /** The facts that do not survive what happens to the value after its rules. */
  readonly lost: readonly (keyof Facts)[];
}

/** What a rule comes to. With `partly`, the keywords take values that the rule does not. */
export interface Translation {
  readonly keywords: Schema;
  readonly partly: boolean;
}

const LIMITS = {
  minLength: ['string'],
  maxLength: ['string'],
  minimum: ['integer', 'number'],
  maximum: ['integer', 'number'],
  exclusiveMinimum: ['integer', 'number'],
  exclusiveMaximum: ['integer', 'number'],
  minItems: ['array'],
  maxItems: ['array'],
} satisfies Partial<Record<keyof Facts, JsonType[]>>;

type Limit = keyof typeof LIMITS;

const isLimit = (name: string): name is Limit => Object.hasOwn(LIMITS, name);

/** Whatever could match half of a surrogate pair, or is spelt differently under the `u` flag. */
const DEPENDS_ON_UNICODE = /^(?:\.|\[\^|\(\?<!|\\[BDSWPpu]|[^\0-\x7f])/;
const TOKENS = /\[\^?(?:\\.|[^\]\\])*\]|\(\?<!|\\.|./gs;

function readsAlike(source: string): boolean {
  const tokens = source.match(TOKENS) ?? [];
  return !tokens.some((token) => DEPENDS_ON_UNICODE.test(token) || /\\[DSWPpu]|[^\0-\x7f]/.test(token));
}

/** A schema's pattern has no flags of its own. */
function patternOf({ source, flags }: RegExp, unicode: boolean): string | undefined {
  if (/[^dgu]/.test(flags) || !((unicode && flags.includes('u')) || readsAlike(source))) return undefined;
  try {
    new RegExp(source, 'u');
    return source;
  } catch {
    return undefined;
  }
}

/** Validators of a `format` refuse some values that the rules take, so data gets a looser pattern in its place. */
const FORMATS: Partial<Record<NonNullable<Facts['format']>, { format?: string; pattern?: string }>> = {
  email: { format: 'email', pattern: '.@[^@]+$' },
  url: { format: 'uri', pattern: '^[A-Za-z][A-Za-z0-9+.-]*:' },
  color: { pattern: '^#[0-9A-Fa-f]{3,8}$' },
  time: { pattern: '^[0-9]{1,2}(:[0-9]{2}){1,2}$' },
  date: { format: 'date' },
  // The format `date-time` demands seconds and a zone, and a browser sends neither.
  datetime: {
    pattern: '^[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}(:[0-9]{2}(\\.[0-9]{1,9})?)?(Z|[+-][0-9]{2}:[0-9]{2})?$',
  },
};

function formatOf({ facts, complaint }: RuleStep, tidy: boolean): Translation {
  const { format, pattern } = (facts.format && FORMATS[facts.format]) ?? {};
  const isOnlyIsoDate = facts.dateFormat === 'Y-m-d' && complaint.params.length <= 1;
  if (format !== undefined && (tidy || isOnlyIsoDate)) return { keywords: { format }, partly: false };
  return { keywords: pattern === undefined ? {} : { pattern }, partly: true };
}

/** The keywords for one rule's facts, choices aside. */
export function translate(check: RuleStep, { types, tidy, unicode, lost }: Reading): Translation {
  const keywords: Schema = {};
  let partly = false;
  for (const [name, fact] of Object.entries(check.facts) as [keyof Facts, unknown][]) {
    if (fact === undefined || name === 'choices' || name === 'spell') continue;
    const concerns: readonly JsonType[] = isLimit(name) ? LIMITS[name] : ['string'];
    partly ||= !types.every((type) => concerns.includes(type));
    if (lost.includes(name) || !types.some((type) => concerns.includes(type))) partly = true;
    else if (isLimit(name) && Number.isFinite(fact)) keywords[name] = fact;
    else if (name === 'format') {
      const format = formatOf(check, tidy);
      Object.assign(keywords, format.keywords);
      partly ||= format.partly;
    } else {
      const pattern = name === 'pattern' ? patternOf(fact as RegExp, unicode) : undefined;
      if (pattern !== undefined) keywords.pattern = pattern;
      else partly ||= name !== 'dateFormat' || check.facts.format === undefined;
    }
  }
  return { keywords, partly };
}

/** Adds keywords to a schema, the tighter of two limits winning. False if one had to give way to another. */
export function tighten(schema: Schema, keywords: Schema): boolean {
  let fits = true;
  for (const [name, value] of Object.entries(keywords)) {
    const known = schema[name];
    const tighter = /min/i.test(name) ? Math.max : Math.min;
    if (known === undefined) schema[name] = value;
    else if (isLimit(name)) schema[name] = tighter(known as number, value as number);
    else fits &&= known === value;
  }
  return fits;
}

/** The rules count `\r\n` as one character, and JSON Schema counts two. */
export function allowingLineEnds({ maxLength, ...rest }: Schema): Schema {
  if (typeof maxLength !== 'number') return rest;
  return { ...rest, anyOf: [{ maxLength }, { pattern: '\\r\\n', maxLength: 2 * maxLength }] };
}
