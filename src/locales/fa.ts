import { fa as messages } from '../messages/locales/fa.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const fa: Pack = { name: 'fa', locales: { fa: messages } };
