import type { Pattern } from '../core/paths.ts';
import type { Site } from '../core/rule.ts';
import type { Scope } from '../core/scope.ts';
import { isEmpty } from '../core/values.ts';

const LONG_TEXT = 256;

function mayBeLarge(value: unknown): boolean {
  return typeof value === 'string' ? value.length > LONG_TEXT : typeof value === 'object' && value !== null;
}

/**
 * Asks a question about another field's value. Every row under a `*` may ask it of the same large value, so the last
 * answer is kept for the run: otherwise the time would be the number of rows times that value's size.
 */
export function askingAbout<Answer>(
  other: Pattern,
  site: Site,
  question: (value: unknown) => Answer,
): (scope: Scope) => Answer {
  const read = site.reader(other);
  const answer = (scope: Scope): Answer => {
    const value = read(scope);
    if (!mayBeLarge(value)) return question(value);
    const last = scope.run.memo(answer, () => ({ value, answer: question(value) }));
    if (last.value !== value) Object.assign(last, { value, answer: question(value) });
    return last.answer;
  };
  return answer;
}

/**
 * Whether another field was left blank, so that there is nothing to compare with. One that is neither in the form nor
 * in the input was not: its name may be a slip, and a slip must not pass every value.
 */
export function leftBlank(other: Pattern, site: Site): (value: unknown) => boolean {
  const isInForm = site.profileOf(other) !== undefined;
  return (value) => isEmpty(value) && (isInForm || value !== undefined);
}
