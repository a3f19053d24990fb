// A page's script, with two packs and a locale. It leaves its errors in a global.
import { defineForm, use } from 'gump-ts/lite';
import { de } from 'gump-ts/locales/de';
import { conditions, dates } from 'gump-ts/packs';

use(conditions, dates, de);

const form = defineForm({
  lang: 'de',
  rules: { start: 'after,2030-01-01 +3 weekdays', end: 'required_with,start' },
  checks: (_values, fail) => fail('start', 'Nein.'),
});

globalThis.errors = form.run({ start: '2030-01-02' }).errors.toJSON();
