import { DefinitionError } from '../core/errors.ts';
import { entryOf, suggestion } from '../core/names.ts';
import { aplus } from './aplus.ts';
import { codeigniter } from './codeigniter.ts';
import type { Delimiters } from './delimited.ts';
import type { Dialect } from './dialect.ts';
import { GUMP_DELIMITERS, gump, gump1 } from './gump.ts';
import { jetfire } from './jetfire.ts';
import { laravel } from './laravel.ts';
import { mako } from './mako.ts';
import { simpleValidator } from './simple-validator.ts';
import { validatr } from './validatr.ts';

/** A dialect that is a function takes its delimiters from the user. */
const DIALECTS = {
  gump,
  gump1,
  laravel,
  aplus,
  mako,
  jetfire,
  'simple-validator': simpleValidator,
  validatr,
  codeigniter,
};

export type DialectName = keyof typeof DIALECTS;

export function dialectNamed(name: string, delimiters: Partial<Delimiters> | undefined): Dialect {
  const dialect = entryOf<Dialect | ((delimiters: Delimiters) => Dialect)>(DIALECTS, name);
  if (dialect === undefined)
    throw new DefinitionError(`There is no dialect "${name}".${suggestion(name, Object.keys(DIALECTS))}`);
  if (typeof dialect !== 'function') {
    if (delimiters === undefined) return dialect;
    throw new DefinitionError(`The dialect "${name}" has fixed delimiters. Only gump and gump1 take others.`);
  }
  const chosen = { ...GUMP_DELIMITERS, ...delimiters };
  const { rules, parameters, arrays } = chosen;
  if (
    [rules, parameters, arrays].some((each) => typeof each !== 'string' || each === '') ||
    rules === parameters ||
    rules === arrays
  ) {
    throw new DefinitionError('Each delimiter must be some text, and the one between rules unlike the other two.');
  }
  return dialect(chosen);
}
