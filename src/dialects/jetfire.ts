import { ParamError } from '../core/errors.ts';
import { ALGORITHMS } from '../platform/digest.ts';
import { delimited } from './delimited.ts';
import { type Dialect, type Meaning, preset, skipsNothing, USUAL_HABITS } from './dialect.ts';

function meaning(rule: string, ...params: readonly unknown[]): Meaning {
  return { rule, params: () => params };
}

/** `5`, `<5`, `>5` or `3,6`, as inclusive limits. */
function range([first, second]: readonly unknown[]): { min?: number; max?: number } {
  const [, sign, digits] = /^\s*([<>]?)(\d+)\s*$/.exec(String(first)) ?? [];
  if (digits === undefined || (second !== undefined && !/^\s*\d+\s*$/.test(String(second)))) {
    throw new ParamError('expected a size, such as 5, <5, >5 or 3,6.');
  }
  const size = Number(digits);
  if (second !== undefined && (sign !== '' || Number(second) < size)) {
    throw new ParamError('expected a range with its lower end first, such as 3,6.');
  }
  if (sign === '') return { min: size, max: Number(second ?? size) };
  return sign === '<' ? { max: size - 1 } : { min: size + 1 };
}

function length(params: readonly unknown[]): Meaning {
  const { min, max } = range(params);
  if (min === undefined) return meaning('max_len', max);
  if (max === undefined) return meaning('min_len', min);
  return min === max ? meaning('exact_len', min) : meaning('between_len', min, max);
}

function pixels(side: string): (params: readonly unknown[]) => Meaning {
  return (params) =>
    meaning('dimensions', ...Object.entries(range(params)).map(([end, size]) => `${end}_${side}=${size}`));
}

const CRYPTS = ['password_hash', 'md5', 'sha1', 'sha256'];

function equal([first, ...rest]: readonly unknown[]): Meaning {
  if (rest.length > 0 && first === 'password_verify') return meaning(first, rest.join(','));
  if (rest.length > 0 && ALGORITHMS.some((each) => each === first)) return meaning('digest_equals', first, ...rest);
  return meaning('equal_to', ...(first === undefined ? [] : [[first, ...rest].join(',')]));
}

function assign([how, ...rest]: readonly unknown[], field: string): Meaning {
  const what = rest.length > 1 ? rest.join(',') : rest[0];
  if (what === undefined) return how === 'file' ? meaning('file_name') : meaning('set_to', how);
  if (how === 'value') return meaning('set_to', what);
  if (how === 'field') return meaning('copy_from', what);
  if (how === 'this') return { ...meaning('copy_from', field), target: String(what) };
  if (how === 'crypt') {
    if (CRYPTS.includes(String(what))) return meaning(String(what));
    throw new ParamError(`expected ${CRYPTS.join(', ')}, but got "${what}".`);
  }
  throw new ParamError(`expected value, field, this or crypt, but got "${how}".`);
}

function add([where, ...text]: readonly unknown[]): Meaning {
  if (where !== 'begin' && where !== 'end') throw new ParamError(`expected begin or end, but got "${where}".`);
  return meaning(where === 'begin' ? 'prepend' : 'append', text.join(','));
}

export const jetfire: Dialect = {
  grammar: delimited({ rules: '|', parameters: ':', arrays: ',' }),
  habits: { ...USUAL_HABITS, skips: skipsNothing, bail: false },
  wording: {
    placeholders: 'colon',
    naming: 'raw',
    keys(key) {
      const [rule, field] = key.split(':');
      return field === undefined ? [] : [[field, rule as string]];
    },
  },
  fields: (key) => key.split('|'),
  names: {
    required: preset('required', 'shallow'),
    set: 'isset',
    optional: preset('optional', 'falsy'),
    requiredIf: 'required_when',
    requiredWith: 'required_together',
    with: 'requires',
    oneOf: 'requires_one_of',
    alpha: preset('alpha_space', 'ascii'),
    alnum: preset('alpha_numeric_space', 'ascii'),
    boolean: preset('boolean', 'literal'),
    min: 'min_numeric',
    max: 'max_numeric',
    values: 'in',
    same: 'equalsfield',
    regex: {
      rule: 'regex',
      params: (written) => written.map((each) => (typeof each === 'string' ? each.replaceAll('`OR`', '|') : each)),
    },
    date: { rule: 'date', params: (written) => (written.length > 0 ? [written.join(',')] : []) },
    length,
    equal,
    assign,
    add,
    image: preset('image', 'allow_svg'),
    size(params) {
      const { min = 0, max } = range(params);
      return meaning('file_bytes', min, max);
    },
    width: pixels('width'),
    height: pixels('height'),
  },
};
