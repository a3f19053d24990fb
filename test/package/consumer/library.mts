import { defineForm, Gump, type Infer } from 'gump-ts';
import { renderForm } from 'gump-ts/html';
import { use } from 'gump-ts/lite';
import { fr } from 'gump-ts/locales/fr';
import { dates } from 'gump-ts/packs';
import { sqlLookup } from 'gump-ts/sql';
import { draw } from './common.cjs';

use(dates, fr);

export const post = defineForm({
  rules: { title: 'required|max_len,120', status: 'required|in,draft;live', priority: 'integer' },
});

export const data: { title: string; status: 'draft' | 'live'; priority?: number | null } = post.parse({});
// @ts-expect-error The status is one of two words.
export const wrong: Infer<typeof post> = { title: 'Hello', status: 'gone' };
// @ts-expect-error No rule has this name.
defineForm({ rules: { title: 'requierd' } });

export const page: string = renderForm(post);
export const passes: boolean = Gump.passes({}, { title: 'required' });
export const lookup: (...options: never[]) => object = sqlLookup;

declare module 'gump-ts' {
  interface CustomValidators {
    from_module: true;
  }
}

// Both kinds of module see one set of types.
export const shared: string = draw(defineForm({ rules: { code: 'from_module|from_common' } }));
