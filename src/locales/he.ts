import { he as messages } from '../messages/locales/he.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const he: Pack = { name: 'he', locales: { he: messages } };
