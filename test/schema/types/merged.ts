import { defineForm } from '../../../src/index.ts';
import { gives } from './expect.ts';

declare module '../../../src/index.ts' {
  interface CustomValidators {
    even_length: true;
  }
  interface CustomFilters {
    reversed: true;
  }
}

gives<{ a: number; b: unknown }>()(
  defineForm({ filters: { b: 'reversed' }, rules: { a: 'required|integer|evenLength', b: 'required|even_length' } }),
);
