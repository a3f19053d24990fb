import { hu as messages } from '../messages/locales/hu.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const hu: Pack = { name: 'hu', locales: { hu: messages } };
