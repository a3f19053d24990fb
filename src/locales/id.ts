import { id as messages } from '../messages/locales/id.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const id: Pack = { name: 'id', locales: { id: messages } };
