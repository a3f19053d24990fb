import libraries from './libraries/hashes.cjs';

export const ALGORITHMS = ['md5', 'sha1', 'sha256', 'sha512'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

/** The digest of a text's UTF-8 bytes, in hex. */
export function digest(algorithm: Algorithm, text: string): string {
  const hash =
    algorithm === 'md5' || algorithm === 'sha1' ? libraries.legacyHashes()[algorithm] : libraries.sha2()[algorithm];
  return Array.from(hash(new TextEncoder().encode(text)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
