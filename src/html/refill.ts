import { ANY, type Path, parsePattern, readPath } from '../core/paths.ts';
import { isPasswordName, isSecretName } from '../core/secret-names.ts';
import { booleanOf, isIndex } from '../core/values.ts';
import { escapeHtml } from '../markup/escape.ts';
import { fieldsOf, spelling, spellings } from './sent.ts';

type Choice = string | number | boolean;

/** Each method takes an input's name, such as `title`, `address[city]` or `colours[]`. */
export interface Refill {
  /** Escaped for a quoted attribute or a textarea. A field that is named like a secret is always empty. */
  value(name: string, fallback?: string | number): string;
  /** `'checked'` or `''`. Without `value`, whether the field says yes. */
  checked(name: string, value?: Choice, byDefault?: boolean): string;
  /** `'selected'` or `''`. */
  selected(name: string, value: Choice, byDefault?: boolean): string;
}

const MAX_DEPTH = 64;

function pathOf(name: string): Path {
  const pattern = parsePattern(name);
  return (pattern.at(-1) === ANY ? pattern.slice(0, -1) : pattern).map((key) => (key === ANY ? '*' : key));
}

/** The rows of a list go by the list's name. */
function isSecret(path: Path): boolean {
  const names = path.filter((key) => !isIndex(key)).map(String);
  return isSecretName(names.at(-1) ?? '') || names.some(isPasswordName);
}

function holds(sent: unknown, choice: Choice | undefined): boolean {
  if (choice === undefined) return spellings(sent).some(booleanOf);
  if (typeof sent === 'boolean') return booleanOf(choice) === sent;
  return spellings(sent).includes(spelling(choice) ?? '');
}

/**
 * Puts what was sent back into a hand-written template. Give it no values for a form that has not been sent: only
 * then does `byDefault` count, since a box that someone unticked is absent too.
 */
export function refill(values?: unknown): Refill {
  const fields = fieldsOf(values, MAX_DEPTH);
  const isChosen = (name: string, choice: Choice | undefined, byDefault: boolean): boolean =>
    fields === undefined ? byDefault : holds(readPath(fields, pathOf(name)), choice);

  return {
    value(name, fallback = '') {
      const path = pathOf(name);
      if (isSecret(path)) return '';
      const sent = readPath(fields, path);
      return escapeHtml(sent === undefined ? String(fallback) : spellings(sent).join(', '));
    },
    checked: (name, value, byDefault = false) => (isChosen(name, value, byDefault) ? 'checked' : ''),
    selected: (name, value, byDefault = false) => (isChosen(name, value, byDefault) ? 'selected' : ''),
  };
}
