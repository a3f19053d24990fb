import { el as messages } from '../messages/locales/el.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const el: Pack = { name: 'el', locales: { el: messages } };
