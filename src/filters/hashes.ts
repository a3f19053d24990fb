import { type Filter, type FilterTraits, filter } from '../core/filter.ts';
import { textOf } from '../core/values.ts';
import { type Algorithm, digest } from '../platform/digest.ts';
import { hashPassword } from '../services/passwords.ts';
import { toJson } from './encodings.ts';

function digesting(algorithm: Algorithm): Filter & FilterTraits<'text', never, 'escapes', never, never> {
  return filter({
    summary: `The ${algorithm} digest in hex. Not for passwords.`,
    markup: 'escapes',
    apply: () => (value) => digest(algorithm, value),
  });
}

export const hashFilters = {
  md5: digesting('md5'),
  sha1: digesting('sha1'),
  sha256: digesting('sha256'),
  password_hash: filter({
    summary: 'A salted scrypt hash, for the rule `password_verify`. It waits, and runs only once the form is valid.',
    accepts: 'whole',
    gives: 'text',
    markup: 'escapes',
    secret: true,
    waits: true,
    refuses: true,
    apply: () => (value) => hashPassword(textOf(value) ?? toJson('password_hash', value)),
  }),
};
