import { dialects } from '../../src/dialects/dialects.ts';

export const dialectNamed = (name, delimiters) =>
  typeof dialects[name] === 'function' ? dialects[name](delimiters) : dialects[name];
