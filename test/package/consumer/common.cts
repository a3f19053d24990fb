// A CommonJS program, as NestJS compiles it.
import { defineForm, type Form } from 'gump-ts';
import { renderForm } from 'gump-ts/html';
import { sqlLookup } from 'gump-ts/sql';

declare module 'gump-ts' {
  interface CustomValidators {
    from_common: true;
  }
}

export const note = defineForm({ rules: { text: 'required|from_common' } });
export const data: { text: string } = note.parse({});
// @ts-expect-error No rule has this name.
defineForm({ rules: { text: 'requierd' } });

export const draw = (form: Form<unknown>): string => renderForm(form);
export const lookup: (...options: never[]) => object = sqlLookup;
