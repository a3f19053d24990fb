import { en } from '../messages/locales/en.ts';
import type { Pack } from '../pipeline/toolkit.ts';
import { conditionalFlowRules } from '../validators/conditional-flow.ts';
import { conditionalPresenceRules } from '../validators/conditional-presence.ts';

/** Rules that hang on other fields, such as `required_if` and `exclude_unless`. */
export const conditions: Pack = {
  name: 'conditions',
  rules: { ...conditionalPresenceRules, ...conditionalFlowRules },
  locales: { en: () => en },
};
