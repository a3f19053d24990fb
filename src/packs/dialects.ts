import { dialects as all } from '../dialects/dialects.ts';
import type { Pack } from '../pipeline/toolkit.ts';

/** The rule strings of Laravel and the other libraries. Their rules come in the other packs. */
export const dialects: Pack = {
  name: 'dialects',
  dialects: all,
};
