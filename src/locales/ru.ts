import { ru as messages } from '../messages/locales/ru.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const ru: Pack = { name: 'ru', locales: { ru: messages } };
