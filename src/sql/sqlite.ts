import { type Comparison, doubleQuote, type Engine, valuesList } from './engine.ts';

/**
 * SQLite applies a column's affinity and collation by itself and refuses no value, so it need not be asked for types.
 * Values travel as JSON because drivers disagree on binding: some refuse booleans, some make 12 the real 12.0.
 */
const comparison: Comparison = {
  encode(value) {
    if (typeof value !== 'bigint') return JSON.stringify(value);
    return BigInt.asIntN(64, value) === value ? String(value) : `"${value}"`;
  },
  operand: (placeholder) => `json_extract(${placeholder}, '$')`,
};

export const sqlite: Engine = {
  quote: doubleQuote,
  placeholder: () => '?',
  list: valuesList,
  describe: async () => () => comparison,
};
