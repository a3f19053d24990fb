import { it as messages } from '../messages/locales/it.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const it: Pack = { name: 'it', locales: { it: messages } };
