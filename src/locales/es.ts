import { es as messages } from '../messages/locales/es.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const es: Pack = { name: 'es', locales: { es: messages } };
