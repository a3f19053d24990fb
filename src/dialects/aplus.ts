import { ParamError } from '../core/errors.ts';
import { delimited } from './delimited.ts';
import { type Dialect, FieldParam, type Meaning, preset, skipsNothing, textOrNumber, USUAL_HABITS } from './dialect.ts';

function readParam(written: unknown): unknown {
  const field = /^\{(?!context\.)([^{}]+)\}$/.exec(String(written))?.[1];
  return field === undefined ? written : new FieldParam(field);
}

function pixels(prefix: string): Meaning {
  return {
    rule: 'dimensions',
    params(sides) {
      if (sides.length !== 2) throw new ParamError('expected a width and a height, such as 800,600.');
      return [`${prefix}width=${sides[0]}`, `${prefix}height=${sides[1]}`];
    },
  };
}

export const aplus: Dialect = {
  grammar: delimited({ rules: '|', parameters: ':', arrays: ',', escapes: true }, ({ name, params }) => ({
    name,
    params: params.map(readParam),
  })),
  habits: { ...USUAL_HABITS, skips: skipsNothing, spell: textOrNumber },
  wording: { naming: 'raw' },
  names: {
    required: preset('required', 'trim', 'shallow'),
    isset: preset('isset', 'scalar'),
    optional: 'sometimes',
    blank: 'allow_blank',
    null: 'allow_null',
    empty: 'allow_falsy',
    int: preset('integer', 'strict'),
    float: preset('float', 'strict'),
    bool: preset('boolean', 'strict'),
    alpha: preset('alpha', 'ascii'),
    alphaNumber: preset('alpha_numeric', 'ascii'),
    greater: 'greater_than',
    greaterOrEqual: 'min_numeric',
    less: 'less_than',
    lessOrEqual: 'max_numeric',
    between: 'between_numeric',
    notBetween: { rule: 'not_between', passesNothing: true },
    equals: { rule: 'equalsfield', params: ([other]) => [other, 'sent'] },
    notEquals: { rule: 'different', passesNothing: true },
    notIn: { rule: 'not_in', passesNothing: true },
    notRegex: { rule: 'not_regex', passesNothing: true },
    email: preset('valid_email', 'idn'),
    url: preset('valid_url', 'bare', 'http', 'https'),
    md5: preset('hash', 'md5', 'lower'),
    uuid: preset('uuid', 'not_nil'),
    slug: preset('url_slug', 'loose'),
    uploaded: 'required_file',
    ext: 'mimes',
    mimes: 'mimetypes',
    maxSize: 'max_file_size',
    dim: pixels(''),
    minDim: pixels('min_'),
    maxDim: pixels('max_'),
  },
};
