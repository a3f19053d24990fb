import { ja as messages } from '../messages/locales/ja.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const ja: Pack = { name: 'ja', locales: { ja: messages } };
