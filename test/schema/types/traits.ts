// A record that is annotated as a plain Validator or Filter loses its traits, and the fields that use it their types.
import type { Filters } from '../../../src/filters/catalogue.ts';
import type { Rules } from '../../../src/validators/catalogue.ts';
import { same } from './expect.ts';

type Lacking<Table, Trait, Impossible> = {
  [Name in keyof Table]: Trait extends keyof Table[Name]
    ? [Impossible] extends [Table[Name][Trait]]
      ? Name
      : never
    : Name;
}[keyof Table];

same<Lacking<Rules, 'aliases', ['any name']>, never>();
same<Lacking<Rules, 'gives', 'text' | 'list'>, never>();
same<Lacking<Rules, 'presence', 'required' | 'filled'>, never>();
same<Lacking<Filters, 'gives', 'text' | 'list'>, never>();
same<Lacking<Filters, 'accepts', 'text' | 'whole'>, never>();
same<Lacking<Filters, 'markup', 'raw' | 'inert'>, never>();
same<Lacking<Filters, 'first', boolean> | Lacking<Filters, 'waits', boolean>, never>();
