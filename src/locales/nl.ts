import { nl as messages } from '../messages/locales/nl.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const nl: Pack = { name: 'nl', locales: { nl: messages } };
