import { fr as messages } from '../messages/locales/fr.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const fr: Pack = { name: 'fr', locales: { fr: messages } };
