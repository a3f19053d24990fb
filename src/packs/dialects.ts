import { dialects as all } from '../dialects/dialects.ts';
import type { Pack } from '../pipeline/toolkit.ts';

/** The other libraries' rule strings, `faithful` and `delimiters`. The rules that they name come in the other packs. */
export const dialects: Pack = {
  name: 'dialects',
  dialects: all,
};
