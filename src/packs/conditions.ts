import { en } from '../messages/locales/en.ts';
import type { Pack } from '../pipeline/toolkit.ts';
import { conditionalFlowRules } from '../validators/conditional-flow.ts';
import { conditionalPresenceRules } from '../validators/conditional-presence.ts';
import { emptinessRules } from '../validators/emptiness.ts';

/** What hangs on other fields, such as `required_if` and `checks`; `exclude`; and the finer ways of being empty. */
export const conditions: Pack = {
  name: 'conditions',
  rules: { ...emptinessRules, ...conditionalPresenceRules, ...conditionalFlowRules },
  locales: { en: () => en },
};
