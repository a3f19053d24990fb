import { isRecord } from '../core/values.ts';
import { dottedKeyHint } from '../plan/uses.ts';
import type { Inspection } from './finding.ts';

const OPENS_RULES = /^(?:required|nullable|sometimes|present)(?:$|\|)/;

/** `{ scan: { extension: 'required' } }` compiles, since `extension` is a rule too. */
export const nestedRules: Inspection = ({ definition }) =>
  Object.entries(definition.rules).flatMap(([field, spec]) => {
    if (!isRecord(spec) || ['rule', 'rules', '~items', '~standard'].some((key) => key in spec)) return [];
    return Object.entries(spec)
      .filter(([, param]) => typeof param === 'string' && OPENS_RULES.test(param))
      .map(([rule, param]) => ({
        field,
        rule,
        problem: `this takes "${param}" as its parameter. ${dottedKeyHint(field, rule)}`,
      }));
  });
