import { en } from '../messages/locales/en.ts';
import type { Pack } from '../pipeline/toolkit.ts';
import { fileRules } from '../validators/files.ts';

/** Uploads: their size, type and content. */
export const files: Pack = {
  name: 'files',
  rules: fileRules,
  locales: { en: () => en },
};
