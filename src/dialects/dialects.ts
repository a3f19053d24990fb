import { aplus } from './aplus.ts';
import { codeigniter } from './codeigniter.ts';
import { delimitable } from './delimiters.ts';
import { GUMP_DELIMITERS, gump, gump1 } from './gump.ts';
import { jetfire } from './jetfire.ts';
import { laravel } from './laravel.ts';
import { mako } from './mako.ts';
import { simpleValidator } from './simple-validator.ts';
import { validatr } from './validatr.ts';

/** A dialect that is a function takes its delimiters from the user. */
export const dialects = {
  gump: delimitable(gump, GUMP_DELIMITERS),
  gump1: delimitable(gump1, GUMP_DELIMITERS),
  laravel,
  aplus,
  mako,
  jetfire,
  'simple-validator': simpleValidator,
  validatr,
  codeigniter,
};

export type DialectName = keyof typeof dialects;
