import { vi as messages } from '../messages/locales/vi.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const vi: Pack = { name: 'vi', locales: { vi: messages } };
