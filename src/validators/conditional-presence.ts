import type { Params } from '../core/params.ts';
import { type Traits, type Validator, validator } from '../core/rule.ts';
import { withScope } from '../core/scope.ts';
import { isFilled } from '../core/values.ts';
import * as conditions from './conditions.ts';
import { isDeclined, isSent } from './emptiness.ts';
import { isAccepted } from './presence.ts';

type Plain = Validator & Traits<[], never, never>;

/** Makes the rules of one family, such as `required_if` and `required_with`: one demand under several conditions. */
function family(
  demand: string,
  message: string,
  meets: (value: unknown) => boolean,
  implicit = true,
): <Declared extends Params>(condition: conditions.Condition<Declared>) => Plain {
  return ({ when, example, params, holds }) =>
    validator({
      summary: `${demand} ${when}.`,
      example,
      params,
      accepts: 'whole',
      implicit,
      message,
      test(parsed, site) {
        const applies = holds(parsed, site);
        return withScope((value, scope) => meets(value) || !applies(scope));
      },
    });
}

const required = family('Required', 'required', isFilled);
const present = family('Must be sent', 'present', isSent);
const missing = family('Must not be sent', 'missing', (value) => !isSent(value));
const prohibited = family('Must be empty', 'prohibited', (value) => !isFilled(value), false);

/** This field and others that go with it. The error lands on this field. */
function together<Declared extends Params>(
  summary: string,
  message: string,
  { example, params, holds }: conditions.Condition<Declared>,
  ifEmpty: boolean | { message: 'required' },
): Plain {
  return validator({
    summary,
    example,
    params,
    accepts: 'whole',
    implicit: ifEmpty !== true,
    message,
    test(parsed, site) {
      const othersAgree = holds(parsed, site);
      return withScope((value, scope) => (isFilled(value) ? othersAgree(scope) : ifEmpty));
    },
  });
}

const { allFilled, allSent, allUnfilled, anyFilled, anySent, anyUnfilled } = conditions;
const { ifAccepted, ifDeclined, ifEquals, ifSentAndEquals, unlessEquals } = conditions;

/** Rules about a field being there that hang on other fields. */
export const conditionalPresenceRules = {
  required_if: required(ifSentAndEquals),
  required_unless: required(unlessEquals),
  required_with: required(anyFilled),
  required_with_all: required(allFilled),
  required_without: required(anyUnfilled),
  required_without_all: required(allUnfilled),
  required_if_accepted: required(ifAccepted),
  required_if_declined: required(ifDeclined),
  required_when: required(conditions.described),
  required_together: together('This field and all the others are filled.', 'requires', allFilled, {
    message: 'required',
  }),
  required_one_of: together('This field and at least one of the others are filled.', 'requires_one_of', anyFilled, {
    message: 'required',
  }),
  requires: together('If this field is filled, all the others are too.', 'requires', allFilled, true),
  requires_one_of: together('If this field is filled, so is one of the others.', 'requires_one_of', anyFilled, true),
  prohibits: together('If this field is filled, none of the others is.', 'prohibits', allUnfilled, true),

  present_if: present(ifEquals),
  present_unless: present(unlessEquals),
  present_with: present(anySent),
  present_with_all: present(allSent),

  missing_if: missing(ifEquals),
  missing_unless: missing(unlessEquals),
  missing_with: missing(anySent),
  missing_with_all: missing(allSent),

  prohibited_if: prohibited(ifEquals),
  prohibited_unless: prohibited(unlessEquals),
  prohibited_if_accepted: prohibited(ifAccepted),
  prohibited_if_declined: prohibited(ifDeclined),

  accepted_if: family('Must say yes', 'accepted', isAccepted)(ifEquals),
  declined_if: family('Must say no', 'declined', isDeclined)(ifEquals),
};
