import { type Bound, boundOf, compareTo, isNumeric } from '../core/decimal.ts';
import { field, flags, number, param } from '../core/params.ts';
import {
  type Facts,
  type Failure,
  type Kind,
  type Site,
  type Surely,
  type Test,
  type Traits,
  type Validator,
  validator,
} from '../core/rule.ts';
import { withScope } from '../core/scope.ts';
import { isContainer, keysOf, lengthOf, textOf } from '../core/values.ts';
import { isFile } from '../uploads/recognize.ts';
import { fileHead } from '../uploads/upload.ts';
import { askingAbout, leftBlank } from './other-field.ts';
import { numbersWithin } from './ranges.ts';

/** Laravel's names for what a size measures. */
type Unit = 'string' | 'numeric' | 'array' | 'file';

function isNumberKind(kind: Kind): boolean {
  return kind === 'integer' || kind === 'number' || kind === 'numeric';
}

function unitOf(value: unknown, { profile }: Site): Unit {
  if (isNumberKind(profile.kind) && isNumeric(value)) return 'numeric';
  if (isFile(value) || (profile.kind === 'file' && fileHead(value) !== undefined)) return 'file';
  return isContainer(value) ? 'array' : 'string';
}

function sizeOf(value: unknown, unit: Unit): unknown {
  if (unit === 'numeric') return value;
  if (unit === 'file') return (fileHead(value)?.size ?? Number.NaN) / 1024;
  if (isContainer(value)) return Array.isArray(value) ? value.length : keysOf(value).length;
  const text = textOf(value);
  return text === undefined ? Number.NaN : lengthOf(text);
}

/** A message for each unit, in the order of `Unit`. */
function failures(...[string, numeric, array, file]: [string, string, string, string]): Record<Unit, Failure> {
  return {
    string: { message: string, variant: 'string' },
    numeric: { message: numeric, variant: 'numeric' },
    array: { message: array, variant: 'array' },
    file: { message: file, variant: 'file' },
  };
}

function sized(site: Site, failed: Record<Unit, Failure>, fits: (size: unknown) => boolean): Test {
  return (value) => {
    const unit = unitOf(value, site);
    return fits(sizeOf(value, unit)) || failed[unit];
  };
}

function sizeFacts(kind: Kind, min: Bound | undefined, max: Bound | undefined): Facts {
  if (isNumberKind(kind)) return { minimum: min?.nearest, maximum: max?.nearest };
  const [fewest, most] = [min && Math.max(0, Math.ceil(min.nearest)), max && Math.max(0, Math.floor(max.nearest))];
  if (kind === 'text') return { minLength: fewest, maxLength: most };
  return kind === 'list' || kind === 'container' ? { minItems: fewest, maxItems: most } : {};
}

function sizesWithin({ profile }: Site, min: Bound | undefined, max: Bound | undefined): Surely {
  const { number: range } = numbersWithin(min, max);
  if (range === undefined || isNumberKind(profile.kind)) return { number: range };
  return { length: [min === undefined ? 0 : 2 * Math.ceil(range[0]), range[1]] };
}

const numberOrField = {
  ...param('a number or a field', (text) => boundOf(text) ?? field.read(text)),
  isField: 'maybe' as const,
};

const typeOf = (value: unknown): string => (isContainer(value) ? 'array' : typeof (value ?? null));

/** `gt` and its kin: against a number, or against the size of another field of the same type. */
function relative(words: string, holds: (order: number) => boolean): Validator & Traits<[], 'numeric', never> {
  return validator({
    summary: `${words} a number, or than another field's size. It passes if that field is blank, unless \`strict\`.`,
    example: '10',
    params: { other: numberOrField, options: flags('strict') },
    accepts: 'whole',
    gives: 'numeric',
    test({ other, options }, site) {
      if ('exact' in other) return (value) => holds(compareTo(value, other));
      const measure = (value: unknown): unknown => sizeOf(value, unitOf(value, site));
      const isBlank = options.includes('strict') ? undefined : leftBlank(other, site);
      const describe = askingAbout(other, site, (value) => {
        const number = boundOf(value);
        return { isBlank: isBlank?.(value), number, type: typeOf(value), size: number ?? boundOf(measure(value)) };
      });
      return withScope((value, scope) => {
        const theirs = describe(scope);
        if (theirs.isBlank) return true;
        if (theirs.number !== undefined && isNumeric(value)) return holds(compareTo(value, theirs.number));
        if (theirs.size === undefined || theirs.type !== typeOf(value) || typeof value === 'boolean') return false;
        return holds(compareTo(measure(value), theirs.size));
      });
    },
  });
}

const BY_TYPE = "characters, items or kilobytes, or as a number if the field's rules make it one";

/** Laravel's sizes, which measure a value by its type. */
export const sizeRules = {
  min: validator({
    summary: `At least \`min\` ${BY_TYPE}.`,
    example: '3',
    params: { min: number },
    accepts: 'whole',
    message: 'min_len',
    facts: ({ min }, { kind }) => sizeFacts(kind, min, undefined),
    surely: ({ min }, site) => sizesWithin(site, min, undefined),
    test: ({ min }, site) =>
      sized(
        site,
        failures('min_len', 'min_numeric', 'min_items', 'min_kilobytes'),
        (size) => compareTo(size, min) >= 0,
      ),
  }),
  max: validator({
    summary: `At most \`max\` ${BY_TYPE}.`,
    example: '120',
    params: { max: number },
    accepts: 'whole',
    message: 'max_len',
    facts: ({ max }, { kind }) => sizeFacts(kind, undefined, max),
    surely: ({ max }, site) => sizesWithin(site, undefined, max),
    test: ({ max }, site) =>
      sized(
        site,
        failures('max_len', 'max_numeric', 'max_items', 'max_kilobytes'),
        (size) => compareTo(size, max) <= 0,
      ),
  }),
  size: validator({
    summary: `Exactly \`size\` ${BY_TYPE}.`,
    example: '4',
    params: { size: number },
    accepts: 'whole',
    message: 'exact_len',
    facts: ({ size }, { kind }) => sizeFacts(kind, size, size),
    test: ({ size: wanted }, site) =>
      sized(
        site,
        failures('exact_len', 'exact_numeric', 'exact_items', 'exact_kilobytes'),
        (size) => compareTo(size, wanted) === 0,
      ),
  }),
  between: validator({
    summary: `From \`min\` to \`max\` ${BY_TYPE}.`,
    example: '3;10',
    params: { min: number, max: number },
    accepts: 'whole',
    message: 'between_len',
    facts: ({ min, max }, { kind }) => sizeFacts(kind, min, max),
    surely: ({ min, max }, site) => sizesWithin(site, min, max),
    test: ({ min, max }, site) =>
      sized(
        site,
        failures('between_len', 'between_numeric', 'between_items', 'between_kilobytes'),
        (size) => compareTo(size, min) >= 0 && compareTo(size, max) <= 0,
      ),
  }),
  gt: relative('Greater than', (order) => order > 0),
  gte: relative('No less than', (order) => order >= 0),
  lt: relative('Less than', (order) => order < 0),
  lte: relative('No greater than', (order) => order <= 0),
};
