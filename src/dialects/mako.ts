import { delimited, type Scanned, type Syntax, takesRegex } from './delimited.ts';
import { type Dialect, type Grammar, type Meaning, preset, USUAL_HABITS, type Written } from './dialect.ts';

function jsonArguments(text: string): unknown[] | undefined {
  try {
    return (JSON.parse(`[${text}]`) as unknown[]).flat(2);
  } catch {
    return undefined;
  }
}

/** Mako 4 put JSON after the colon, and Mako 5 between brackets. What is neither is Mako 3's CSV. */
function withJson(rule: Scanned): Written {
  const [, name, inBrackets = ''] = /^((?:\w+::)?\w+)\((.*)\)$/s.exec(rule.source.trim()) ?? [];
  if (name !== undefined) {
    return { name, params: jsonArguments(inBrackets) ?? (takesRegex(name) ? [inBrackets] : inBrackets.split(',')) };
  }
  const params = /^\s*(?:\[|".*"\s*$)/s.test(rule.paramText) ? jsonArguments(rule.paramText) : undefined;
  return params === undefined ? rule : { name: rule.name, params };
}

const SYNTAX: Syntax = { rules: '|', parameters: ':', arrays: ',', quotes: '"', packages: true };

/** Only Mako 3 wrote rules in one string, so there a quoted parameter is CSV, and its backslashes are its own. */
const grammar: Grammar = {
  all: delimited(SYNTAX, (rule) => (rule.paramText.startsWith('"') ? rule : withJson(rule))).all,
  one: delimited(SYNTAX, withJson).one,
};

function formatFirst(rule: string): Meaning {
  return { rule, params: ([format, date]) => [date, format] };
}

export const mako: Dialect = {
  grammar,
  habits: { ...USUAL_HABITS, requiredRunsAll: true, wildcardCoversNamed: true },
  wording: { placeholders: 'printf', naming: 'spaced' },
  names: {
    required: preset('required', 'shallow'),
    less_than_or_equal_to: 'max_numeric',
    greater_than_or_equal_to: 'min_numeric',
    between: 'between_numeric',
    match: 'same',
    integer: preset('integer', 'canonical'),
    natural: preset('natural', 'canonical'),
    natural_non_zero: preset('natural_non_zero', 'canonical'),
    float: preset('float', 'point', 'canonical'),
    alpha: preset('alpha', 'ascii'),
    alphanumeric: preset('alpha_numeric', 'ascii'),
    alpha_dash: preset('alpha_numeric_dash', 'ascii'),
    alpha_unicode: 'alpha',
    alphanumeric_unicode: 'alpha_numeric',
    alpha_dash_unicode: 'alpha_numeric_dash',
    uuid: preset('uuid', 'any'),
    before: formatFirst('before'),
    after: formatFirst('after'),
  },
};
