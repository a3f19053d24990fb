import { uk as messages } from '../messages/locales/uk.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const uk: Pack = { name: 'uk', locales: { uk: messages } };
