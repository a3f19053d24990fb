import { DefinitionError } from '../core/errors.ts';
import type { Delimiters } from './delimited.ts';
import type { Dialect } from './dialect.ts';

/** A dialect whose delimiters a definition may choose. */
export type Delimitable = (chosen: Partial<Delimiters> | undefined) => Dialect;

export function delimitable(make: (delimiters: Delimiters) => Dialect, usual: Delimiters): Delimitable {
  let asUsual: Dialect | undefined;
  return (chosen) => {
    if (chosen === undefined) {
      asUsual ??= make(usual);
      return asUsual;
    }
    const delimiters = { ...usual, ...chosen };
    const { rules, parameters, arrays } = delimiters;
    if ([rules, parameters, arrays].every(Boolean) && rules !== parameters && rules !== arrays) return make(delimiters);
    throw new DefinitionError('Each delimiter must be some text, and the one between rules unlike the other two.');
  };
}
