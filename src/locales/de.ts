import { de as messages } from '../messages/locales/de.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const de: Pack = { name: 'de', locales: { de: messages } };
