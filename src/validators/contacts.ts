import type { MobilePhoneLocale, PostalCodeLocale } from 'validator';
import { listOf, optional, param } from '../core/params.ts';
import { validator } from '../core/rule.ts';
import libraries from '../platform/libraries/validator.cjs';
import { grouped } from './typography.ts';

/** Where GUMP's verdict differs from validator's, or validator insists on a hyphen, space or prefix that people omit. */
const OWN_POSTCODES: ReadonlyMap<string, RegExp> = new Map([
  ['AZ', /^(?:AZ ?)?\d{4}$/i],
  ['BR', /^\d{5}-?\d{3}$/],
  ['CA', /^[a-z]\d[a-z] ?\d[a-z]\d$/i],
  ['FR', /^\d{5}$/],
  ['GB', /^[a-z]{1,2}\d[a-z\d]? ?\d[a-z]{2}$/i],
  ['HT', /^(?:HT ?)?\d{4}$/i],
  ['IE', /^[a-np-z]\d[\dw] ?[a-np-z\d]{4}$/i],
  ['JP', /^\d{3}-?\d{4}$/],
  ['LT', /^(?:LT-?)?\d{5}$/i],
  ['LV', /^(?:LV-?)?\d{4}$/i],
  ['PL', /^\d\d-?\d{3}$/],
  ['PR', /^00[679]\d\d(?:[ -]?\d{4})?$/],
  ['PT', /^\d{4}-?\d{3}$/],
  ['US', /^\d{5}(?:-?\d{4})?$/],
]);

const postcodeOfCountry = param("a country's code that has known postcodes, such as US or DE, or any", (written) => {
  const code = written.trim().toUpperCase().replace('UK', 'GB');
  const own = OWN_POSTCODES.get(code);
  if (own !== undefined) return (value: string) => own.test(value);
  const { default: isPostcode, locales } = libraries.postcodes();
  if (code === 'ANY') {
    const patterns = [...OWN_POSTCODES.values()];
    return (value: string) => isPostcode(value, 'any') || patterns.some((pattern) => pattern.test(value));
  }
  const country = code as PostalCodeLocale;
  return locales.includes(country) ? (value: string) => isPostcode(value, country) : undefined;
});

const phoneLocales = param('a country or locale, such as DE or de-AT', (written) => {
  const wanted = written.trim().toLowerCase();
  const locales = libraries
    .mobilePhones()
    .locales.filter((locale) => `-${locale.toLowerCase()}`.endsWith(`-${wanted}`));
  return locales.length > 0 ? locales : undefined;
});

const ANY_PHONE = /^\+?(?:\d{1,3}[ .-]?)?(?:\(\d{1,4}\)[ .-]?)?\d(?:[ .-]?\d)+$/;

/** Postcodes and telephone numbers by country, whose tables come from a library. */
export const contactRules = {
  postal_code: validator({
    summary: 'A postcode of the country (by default US), or of `any`. Its hyphen may be left out.',
    params: { country: optional(postcodeOfCountry) },
    test: ({ country = postcodeOfCountry.read('US') }) => grouped(country),
  }),
  phone: validator({
    summary: 'An international number of 7 to 15 digits. With countries or locales, a mobile number of one of them.',
    params: { countries: listOf(phoneLocales, 0) },
    message: 'phone_number',
    facts: () => ({ format: 'phone' }),
    test({ countries }) {
      const locales: MobilePhoneLocale[] = countries.flat();
      return grouped((value) => {
        const dialled = value.replace(/[ ().-]/g, '');
        if (!ANY_PHONE.test(value) || !/^\+?\d{7,15}$/.test(dialled)) return false;
        return locales.length === 0 || libraries.mobilePhones().default(dialled, locales);
      });
    },
  }),
};
