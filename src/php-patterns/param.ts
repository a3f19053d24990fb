import { type Param, text } from '../core/params.ts';
import { compilePhpRegex } from './compile.ts';

/** A RegExp, or a pattern as PHP writes it. */
export const regex: Param<RegExp> = {
  arity: 'one',
  // With `g` or `y`, a RegExp remembers where it stopped, and every second test would fail.
  read: (written) =>
    written instanceof RegExp
      ? new RegExp(written.source, written.flags.replace(/[gy]/g, ''))
      : compilePhpRegex(text.read(written)),
};
