import { en } from '../messages/locales/en.ts';
import type { Pack } from '../pipeline/toolkit.ts';
import { networkRules } from '../validators/network.ts';
import { urlRules } from '../validators/urls.ts';

/** URLs, domain names and IP addresses. */
export const network: Pack = {
  name: 'network',
  rules: { ...urlRules, ...networkRules },
  locales: { en: () => en },
};
