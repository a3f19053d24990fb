import { eo as messages } from '../messages/locales/eo.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const eo: Pack = { name: 'eo', locales: { eo: messages } };
