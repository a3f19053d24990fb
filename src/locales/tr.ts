import { tr as messages } from '../messages/locales/tr.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const tr: Pack = { name: 'tr', locales: { tr: messages } };
