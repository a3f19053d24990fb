import { listOf, text } from '../core/params.ts';
import { type Traits, type Validator, validator } from '../core/rule.ts';
import { isWellFormedHtml } from './well-formed-html.ts';

function searching<const Names extends readonly string[] = []>(
  summary: string,
  method: 'startsWith' | 'endsWith' | 'includes',
  wanted: boolean,
  aliases?: Names,
): Validator & Traits<Names, never, never> {
  return validator({
    summary,
    aliases,
    example: 'abc',
    params: { values: listOf(text) },
    test:
      ({ values }) =>
      (value) =>
        values.some((each) => each !== '' && value[method](each)) === wanted,
  });
}

const SQL_SIGNS =
  /\b(?:select|insert|update|delete|drop|create|alter|exec|union)\b|\b(?:or|and)\s+\d+\s*=\s*\d|['";]|--|\/\*|\*\//i;
const SCRIPT_SIGNS = /<(?:script|iframe|object|embed)\b|(?:java|vb)script:|expression\s*\(|\bon\w{1,40}\s*=/i;

/** Rules about what a text says. */
export const textRules = {
  starts: searching('Starts with one of the texts.', 'startsWith', true, ['starts_with']),
  ends_with: searching('Ends with one of the texts.', 'endsWith', true),
  doesnt_start_with: searching('Starts with none of the texts.', 'startsWith', false),
  doesnt_end_with: searching('Ends with none of the texts.', 'endsWith', false),
  contains_text: searching('Has one of the texts anywhere in it.', 'includes', true),
  doesnt_contain_text: searching('Has none of the texts anywhere in it.', 'includes', false, ['not_contains']),

  valid_html: validator({
    summary: 'Well-formed HTML: every tag is complete and closed in order. Use it with the filter `raw` or `html`.',
    test: () => (value) => isWellFormedHtml(value),
  }),
  no_sql_injection: validator({
    summary: 'Has no SQL keyword, quote or comment. A heuristic that refuses much ordinary prose, not a defence.',
    message: 'unsafe',
    test: () => (value) => !SQL_SIGNS.test(value),
  }),
  no_xss: validator({
    summary: 'Has no obvious script. A heuristic, not a defence.',
    message: 'unsafe',
    test: () => (value) => !SCRIPT_SIGNS.test(value),
  }),
};
