import type { Params } from '../core/params.ts';
import { type Presence, type Role, type Traits, type Validator, validator } from '../core/rule.ts';
import { withScope } from '../core/scope.ts';
import { hasContent } from '../core/values.ts';
import { anySent, anyUnfilled, type Condition, described, ifSentAndEquals, unlessEquals } from './conditions.ts';

/** A rule that steers when a condition holds and the value `qualifies`. */
function steering<Declared extends Params, Claims extends Presence>(
  effect: string,
  role: Role,
  presence: Claims,
  { when, example, params, holds }: Condition<Declared>,
  qualifies: (value: unknown) => boolean = () => true,
): Validator & Traits<[], never, Claims> {
  return validator({
    summary: `${effect} ${when}.`,
    example,
    params,
    accepts: 'whole',
    role,
    presence,
    test(parsed, site) {
      const applies = holds(parsed, site);
      return withScope((value, scope) => qualifies(value) && applies(scope));
    },
  });
}

function exclusion<Declared extends Params>(
  condition: Condition<Declared>,
): Validator & Traits<[], never, 'may-be-absent'> {
  return steering('Leaves the field out of the data, unchecked,', 'exclusion', 'may-be-absent', condition);
}

/** Rules that leave a field out, or skip its other rules by what other fields hold. */
export const conditionalFlowRules = {
  optional_if: steering('Acts as `optional`', 'gate', 'may-be-empty', described, (value) => !hasContent(value)),
  skip_if: steering('Skips the later rules, and keeps the value,', 'gate', 'may-be-anything', described),

  exclude: validator({
    summary: 'Leaves the field out of the data.',
    accepts: 'whole',
    role: 'exclusion',
    presence: 'may-be-absent',
    test: () => () => true,
  }),
  exclude_if: exclusion(ifSentAndEquals),
  exclude_unless: exclusion(unlessEquals),
  exclude_with: exclusion(anySent),
  exclude_without: exclusion(anyUnfilled),
};
