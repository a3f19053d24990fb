import { type Delimiters, delimited, type Scanned, takesRegex } from './delimited.ts';
import { byDefault, type Dialect, type Grammar, type Meaning, USUAL_HABITS, type Written } from './dialect.ts';

export const GUMP_DELIMITERS: Delimiters = { rules: '|', parameters: ',', arrays: ';' };

/** GUMP 1 listed the values of `contains` with spaces, and quoted those that held one. */
function spacedList(rule: Scanned, { arrays }: Delimiters): Written {
  const { name, paramText, params } = rule;
  if (name !== 'contains' || params.length !== 1 || paramText.includes(arrays) || params[0] !== paramText) return rule;
  return { name, params: Array.from(paramText.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word) };
}

function gumpGrammar(delimiters: Delimiters): Grammar {
  return {
    ...delimited({ ...delimiters, quotes: `'"` }, (rule) => spacedList(rule, delimiters)),
    keyed: (name, text) => (takesRegex(name) ? [text] : text.split(delimiters.arrays)),
  };
}

/** GUMP 2. The catalogue has GUMP's names, so it claims none. */
export function gump(delimiters: Delimiters): Dialect {
  return {
    grammar: gumpGrammar(delimiters),
    habits: {
      ...USUAL_HABITS,
      requiredRunsAll: true,
      stopsAfterImplicit: true,
      eachMember: true,
      wildcardNeedsRows: true,
    },
    wording: { naming: 'title' },
    names: {},
  };
}

function commaList(rule: string): Meaning {
  return { rule, params: (written) => (written.length === 1 ? String(written[0]).split(',') : written) };
}

export function gump1(delimiters: Delimiters): Dialect {
  return {
    ...gump(delimiters),
    names: {
      alpha_dash: 'alpha_numeric_dash',
      alpha_space: 'alpha_numeric_space',
      contains_list: 'contains_list',
      date: byDefault('date', 'iso8601'),
      valid_twitter: 'social_handle',
      containsList: commaList('contains_list'),
      doesNotcontainList: commaList('doesnt_contain_list'),
    },
  };
}
