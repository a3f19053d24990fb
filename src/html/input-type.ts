import type { Facts } from '../core/rule.ts';
import type { FieldNode } from '../plan/plan.ts';
import type { Demands } from './demands.ts';
import { holdsParagraphs, keepsTyping } from './filtering.ts';
import type { Attributes } from './markup.ts';

const LONGEST_LINE = 255;
const NUMBER_KINDS: readonly string[] = ['integer', 'number', 'numeric'];

const FORMAT_TYPES: Partial<Record<NonNullable<Facts['format']>, string>> = {
  email: 'email',
  url: 'url',
  phone: 'tel',
  date: 'date',
  datetime: 'datetime-local',
  time: 'time',
};

const DATE_TYPES: ReadonlyMap<string | undefined, string> = new Map([
  ['H:i', 'time'],
  ['Y-m', 'month'],
  ['Y-m-d\\TH:i', 'datetime-local'],
]);

/** A browser empties an input of one of these types if its value has another form. */
const VALUE_FORMS: Readonly<Record<string, RegExp>> = {
  number: /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i,
  date: /^\d{4}-\d\d-\d\d$/,
  month: /^\d{4}-(?:0[1-9]|1[0-2])$/,
  time: /^(?:[01]\d|2[0-3])(?::[0-5]\d){1,2}$/,
  'datetime-local': /^\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?$/,
};

function canHold(type: string, text: string): boolean {
  const form = VALUE_FORMS[type];
  if (form === undefined || text === '') return true;
  const day = text.slice(0, 10);
  return form.test(text) && (!type.startsWith('date') || new Date(day).toJSON()?.startsWith(day) === true);
}

export const holdsFile = ({ profile: { kind } }: FieldNode): boolean => kind === 'file' || kind === 'file-or-text';

/** The `type` of a field that is typed into, or `textarea`. It is always one that can show `text` as it is. */
export function textTypeOf(node: FieldNode, { facts }: Demands, text: string): string {
  if (holdsParagraphs(node) || text.includes('\n')) return 'textarea';
  const isNumber = NUMBER_KINDS.includes(node.profile.kind);
  const type =
    DATE_TYPES.get(facts.dateFormat) ?? (facts.format && FORMAT_TYPES[facts.format]) ?? (isNumber && 'number');
  if (!type) return (facts.maxLength ?? 0) > LONGEST_LINE ? 'textarea' : 'text';
  return (type === 'tel' || keepsTyping(node)) && canHold(type, text) ? type : 'text';
}

/** A browser has no exclusive limits, and counts its steps from `min`. */
function range(facts: Facts, isWhole: boolean): Attributes {
  const { minimum = -Infinity, maximum = Infinity, exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = facts;
  const limits = isWhole
    ? [
        Math.max(Math.ceil(minimum), Math.floor(exclusiveMinimum) + 1),
        Math.min(Math.floor(maximum), Math.ceil(exclusiveMaximum) - 1),
      ]
    : [Math.max(minimum, exclusiveMinimum), Math.min(maximum, exclusiveMaximum)];
  const [min, max] = limits.map((limit) => (Number.isFinite(limit) ? limit : undefined));
  return { min, max };
}

/** The attributes that an input of `type` takes from the rules. */
export function constraintsOf(node: FieldNode, { facts, binding }: Demands, type: string): Attributes {
  const limits = binding && keepsTyping(node) ? facts : {};
  switch (type) {
    case 'number':
    case 'range': {
      const isWhole = node.profile.kind === 'integer';
      return { ...range(limits, isWhole), step: isWhole && binding ? 1 : 'any' };
    }
    case 'time':
    case 'datetime-local':
      return { step: facts.dateFormat === undefined && 'any' };
    case 'text':
    case 'textarea':
    case 'password':
    case 'search':
    case 'email':
    case 'url':
    case 'tel':
      // The rules count code points. A browser counts UTF-16 units, of which a code point may take two.
      return { minlength: limits.minLength, maxlength: limits.maxLength && 2 * limits.maxLength };
    default:
      return {};
  }
}
