import { eachMatch, type Pattern } from '../core/paths.ts';

const BITS_PER_KEY = 16;

/** FNV-1a. Keys that collide only cost the time that they would have cost without it. */
function hashOf(key: unknown): number {
  const text = typeof key === 'string' ? key : '';
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}

/** Sets a bit, and says whether it was set already. */
function mark(bits: Uint8Array, bit: number): boolean {
  const wasSet = isMarked(bits, bit);
  (bits[bit >>> 3] as number) |= 1 << (bit & 7);
  return wasSet;
}

const isMarked = (bits: Uint8Array, bit: number): boolean => (((bits[bit >>> 3] as number) >> (bit & 7)) & 1) === 1;

/**
 * The keys that two or more of a pattern's matches share. A Set of 100,000 keys outgrows the processor's cache, so
 * two small tables of bits first rule out nearly all those that cannot be repeats.
 */
export function repeats(root: unknown, pattern: Pattern, keyOf: (value: unknown) => unknown): ReadonlySet<unknown> {
  let size = BITS_PER_KEY;
  eachMatch(root, pattern, () => {
    size += BITS_PER_KEY;
  });
  const [once, twice] = [new Uint8Array(size / 8), new Uint8Array(size / 8)];
  eachMatch(root, pattern, (value) => {
    const bit = hashOf(keyOf(value)) % size;
    if (mark(once, bit)) mark(twice, bit);
  });
  const [seen, repeated] = [new Set<unknown>(), new Set<unknown>()];
  eachMatch(root, pattern, (value) => {
    const key = keyOf(value);
    if (key !== undefined && isMarked(twice, hashOf(key) % size)) (seen.has(key) ? repeated : seen).add(key);
  });
  return repeated;
}
