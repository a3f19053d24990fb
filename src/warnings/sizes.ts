// `max` and its kin count characters unless another rule makes the field a number. Most fields with a bare `max` are
// text, so there is a warning only where something else about the field speaks of a number.

import type { Bound } from '../core/decimal.ts';
import type { Draft } from '../plan/drafts.ts';
import { profileOf } from '../plan/profile.ts';
import type { Settings } from '../plan/settings.ts';
import { isRuleUse, type RuleUse } from '../plan/uses.ts';
import { about, type Finding, type Inspection, isBuiltIn } from './finding.ts';
import { wordsOf } from './nearness.ts';

const SIZE_RULES = ['min', 'max', 'size', 'between'];
const DIGIT_RULES = ['digits', 'digits_between', 'min_digits', 'max_digits'];

/** The last words of fields that hold an amount. */
const AMOUNT =
  /^(?:(?:age|amount|balance|budget|cent|cost|count|day|discount|duration|fee|hour|limit|minute|month|offset|percent|percentage|point|price|rate|rating|score|seat|second|star|stock|subtotal|total|weight|width|height|year)s?|capacity|lat|latitude|lng|longitude|qty|quantity|quantities|salary)$/;

/** The ends of the names of fields that hold a string of digits, whose limits are meant as lengths. */
const CODE =
  /(?:^| )(?:(?:phone|telephone|tel|mobile|fax|card|account)(?: number| no)?|(?:zip|postal|post|pin) ?code|zip|pin|otp|cvv|cvc)$/;

/** No code is longer, so a greater limit is no length. */
const LONGEST_CODE = 32;

const limitsOf = ({ parsed = {} }: RuleUse): number[] => Object.values(parsed).map((each) => (each as Bound).nearest);

const isAboutDigits = (use: RuleUse): boolean => DIGIT_RULES.includes(use.canonical);

/** `string`, `email`, `alpha` and the like show that a length is meant. */
function saysText(use: RuleUse): boolean {
  const { gives, accepts = 'text', role } = use.validator;
  return gives === 'text' || (accepts === 'text' && role === undefined && !isAboutDigits(use));
}

function looksLikeNumber(use: RuleUse, rules: readonly RuleUse[], words: readonly string[]): boolean {
  const limits = limitsOf(use);
  if (limits.some((limit) => limit < 0 || !Number.isInteger(limit))) return true;
  if (rules.some(saysText)) return false;
  if (rules.some(isAboutDigits)) return limits.some((limit) => limit > LONGEST_CODE);
  // `size:4` on a year is a length.
  return use.canonical !== 'size' && AMOUNT.test(words.at(-1) ?? '');
}

function mistakenSizesOf(draft: Draft, settings: Settings): Finding[] {
  const { kind } = profileOf(draft, settings);
  const rules = draft.steps.filter(isRuleUse).filter(isBuiltIn);
  const words = wordsOf(draft.pattern.findLast((key) => typeof key === 'string') ?? '');
  const isCode = ['integer', 'number', 'numeric'].includes(kind) && CODE.test(words.join(' '));
  return rules
    .filter((use) => SIZE_RULES.includes(use.canonical))
    .flatMap((use) => {
      if (kind === 'text' && looksLikeNumber(use, rules, words)) {
        const remedy = 'Add "integer" or "numeric" to limit the number, or "string" if a length is meant.';
        return about(use, `this counts characters, even in a number. ${remedy}`);
      }
      const isLength = (limit: number): boolean => limit > 1 && limit <= LONGEST_CODE;
      return isCode && limitsOf(use).some(isLength)
        ? about(use, 'this limits the number, not how many digits it has. For that, use "digits" or "digits_between".')
        : [];
    });
}

/** A size that counts characters where a number seems to be meant, or the other way round. */
export const mistakenSizes: Inspection = ({ source, settings }) =>
  source.drafts.all.flatMap((draft) => mistakenSizesOf(draft, settings));
