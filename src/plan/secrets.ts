import type { Pattern } from '../core/paths.ts';
import type { Profile } from '../core/rule.ts';
import { isPasswordName, isSecretName } from '../core/secret-names.ts';
import { type Draft, draftAt, subdrafts } from './drafts.ts';

/** A field whose rules say that another must repeat it. */
export interface Confirmation {
  readonly draft: Draft;
  readonly repeatedIn: Pattern;
  /** Undefined if the repeat has no pattern of its own. */
  readonly repeat: Draft | undefined;
}

export function confirmationsIn(
  all: readonly Draft[],
  root: Draft,
  profileOf: (draft: Draft) => Profile,
): Confirmation[] {
  return all.flatMap((draft) => {
    const { repeatedIn } = profileOf(draft);
    return repeatedIn === undefined ? [] : [{ draft, repeatedIn, repeat: draftAt(root, repeatedIn) }];
  });
}

/** `pass` may as well be a number or a choice, so the wider list of names holds for free text alone. */
function isNamedAsSecret(pattern: Pattern, { kind, choices }: Profile): boolean {
  const name = pattern.at(-1);
  return typeof name === 'string' && (kind === 'text' && choices === undefined ? isSecretName : isPasswordName)(name);
}

/** The fields that hold a secret, which is never sanitized and never shown again. */
export function secretsIn(
  all: readonly Draft[],
  confirmations: readonly Confirmation[],
  profileOf: (draft: Draft) => Profile,
): Set<Draft> {
  const isSecret = (draft: Draft): boolean =>
    draft.input?.type === 'password' ||
    profileOf(draft).secret === true ||
    draft.finish.some((use) => use.filter.secret) ||
    (isNamedAsSecret(draft.pattern, profileOf(draft)) && subdrafts(draft).length === 0);
  const secrets = new Set(all.filter(isSecret));
  // A password and its confirmation must be treated alike, or they would stop matching.
  for (const { draft, repeatedIn, repeat } of confirmations) {
    if (repeat ? secrets.has(repeat) : isNamedAsSecret(repeatedIn, profileOf(draft))) secrets.add(draft);
    if (repeat !== undefined && secrets.has(draft)) secrets.add(repeat);
  }
  return secrets;
}
