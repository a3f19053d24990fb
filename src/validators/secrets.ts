import { DefinitionError } from '../core/errors.ts';
import { oneOf, optional, text } from '../core/params.ts';
import { formatPath } from '../core/paths.ts';
import { type Site, type Test, validator } from '../core/rule.ts';
import { withScope } from '../core/scope.ts';
import type { ServiceCall, Services } from '../core/services.ts';
import { textOf } from '../core/values.ts';
import { ALGORITHMS, digest } from '../platform/digest.ts';
import { verifierOf } from '../services/passwords.ts';
import { supplied } from './from-context.ts';

/** Passes only if the service answers `true`. An empty value, or one that is not text, fails without asking. */
function asking<Name extends keyof Services>(
  name: Name,
  ask: (service: NonNullable<Services[Name]>, value: string, call: ServiceCall) => boolean | Promise<boolean>,
): Test {
  return withScope(async (value, { run }) => {
    const text = typeof value === 'boolean' ? undefined : textOf(value);
    const service = run.services[name] as NonNullable<Services[Name]>;
    return text !== undefined && text !== '' && (await run.ask(name, (call) => ask(service, text, call))) === true;
  });
}

/** With no hash, as for an unknown user, every password is wrong. A hash that we cannot read says nothing of it. */
async function isPasswordOf(hash: unknown, password: string, { pattern }: Site): Promise<boolean> {
  if (hash === undefined || hash === null || hash === '') return false;
  const verify = verifierOf(String(hash));
  if (verify !== undefined) return verify(password);
  throw new DefinitionError(
    'the stored hash is damaged, too costly to check, or neither scrypt ($scrypt$) nor bcrypt ($2y$, $2a$, $2b$). ' +
      'Check other formats with the rule current_password.',
    { field: formatPath(pattern), rule: 'password_verify' },
  );
}

/** Leaving the field out must not be a way round these, nor sending a list with no member to judge. */
const unavoidable = { accepts: 'whole', implicit: true, evenIfPartial: true, presence: 'required' } as const;
const token = {
  ...unavoidable,
  needs: () => 'tokens' as const,
  facts: () => ({ format: 'token' as const }),
  message: 'token',
};
const password = { facts: () => ({ secret: true }), message: 'current_password' };

/** Tokens, captchas and passwords. */
export const secretRules = {
  token: validator({
    ...token,
    summary: 'A form token that the `tokens` service issued.',
    test: () => asking('tokens', (tokens, value, call) => tokens.verify(value, { ...call, once: false })),
  }),
  one_time_token: validator({
    ...token,
    summary: 'A form token that has not been used before.',
    test: () => asking('tokens', (tokens, value, call) => tokens.verify(value, { ...call, once: true })),
  }),
  captcha: validator({
    ...unavoidable,
    summary: 'An answer that the `captcha` service takes.',
    aliases: ['is_captcha'],
    needs: () => 'captcha',
    test: () => asking('captcha', (captcha, value, call) => captcha(value, call)),
  }),
  current_password: validator({
    ...password,
    accepts: 'whole',
    summary: "The signed-in user's password, by the `currentPassword` service. Laravel's `guard` is ignored.",
    params: { guard: optional(text) },
    needs: () => 'currentPassword',
    test: () => asking('currentPassword', (isCurrent, value, call) => isCurrent(value, call)),
  }),
  password_verify: validator({
    ...password,
    summary: 'The password that `hash` was made from, by the filter `password_hash` or by bcrypt, as in PHP.',
    example: '{context.hash}',
    params: { hash: supplied },
    waits: true,
    confidential: true,
    test: ({ hash }, site) => withScope((value, { run }) => isPasswordOf(hash(run.context), value, site)),
  }),
  digest_equals: validator({
    summary: "The value's digest is `hash`. Not for passwords: these digests are fast and unsalted.",
    example: 'sha256;{context.checksum}',
    params: { algorithm: oneOf(...ALGORITHMS), hash: supplied },
    confidential: true,
    message: 'invalid',
    test: ({ algorithm, hash }) =>
      withScope((value, { run }) => digest(algorithm, value) === String(hash(run.context)).toLowerCase()),
  }),
};
