import type { Pack } from '../pipeline/toolkit.ts';
import { warningsOf } from '../warnings/warnings.ts';

/** `form.warnings`. */
export const warnings: Pack = {
  name: 'warnings',
  features: { warningsOf },
};
