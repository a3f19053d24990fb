import { validator } from '../core/rule.ts';
import { regex } from '../php-patterns/param.ts';

/** Undefined when the text is so long that the pattern runs out of stack. PHP, too, gives up there. */
function matches(pattern: RegExp, value: string): boolean | undefined {
  try {
    return pattern.test(value);
  } catch {
    return undefined;
  }
}

/** Rules that take a regular expression, and so need the translator of PHP's. */
export const patternRules = {
  regex: validator({
    summary: 'Matches the pattern, which is written as in PHP.',
    example: '/^[a-z]+$/i',
    params: { pattern: regex },
    facts: ({ pattern }) => ({ pattern }),
    test:
      ({ pattern }) =>
      (value) =>
        matches(pattern, value) === true,
  }),
  not_regex: validator({
    summary: 'Does not match the pattern.',
    example: '/https?:/',
    params: { pattern: regex },
    message: 'regex',
    test:
      ({ pattern }) =>
      (value) =>
        matches(pattern, value) === false,
  }),
};
