// A CommonJS program, as NestJS compiles it.
import { defineForm, type Form } from 'gump-ts';
import { renderForm } from 'gump-ts/html';
import * as lite from 'gump-ts/lite';
import { de } from 'gump-ts/locales/de';
import { richText } from 'gump-ts/packs';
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

lite.use(richText, de);
export const small: { age: number } = lite.defineForm({ rules: { age: 'required|integer' } }).parse({});
