import type { MobilePhoneLocale, PostalCodeLocale } from 'validator';
import { listOf, optional, param } from '../core/params.ts';
import { validator } from '../core/rule.ts';
import libraries from '../platform/libraries.cjs';
import { numberFrom } from './numbers.ts';

/** Nothing here is longer, and validator's patterns were not written for megabytes. */
const MAX_LENGTH = 64;

function short(test: (value: string) => boolean): (value: string) => boolean {
  return (value) => value.length <= MAX_LENGTH && !/[\r\n]/.test(value) && test(value);
}

/** Where GUMP's verdict differs from validator's. */
const OWN_POSTCODES: ReadonlyMap<string, RegExp> = new Map([
  ['CA', /^[a-z]\d[a-z] ?\d[a-z]\d$/i],
  ['GB', /^[a-z]{1,2}\d[a-z\d]? ?\d[a-z]{2}$/i],
  ['FR', /^\d{5}$/],
  ['BR', /^\d{5}-?\d{3}$/],
]);

const postcodeOfCountry = param("a country's code that has known postcodes, such as US or DE, or any", (written) => {
  const code = written.trim().toUpperCase().replace('UK', 'GB').replace('ANY', 'any');
  const own = OWN_POSTCODES.get(code);
  if (own !== undefined) return (value: string) => own.test(value);
  const { isPostalCode, isPostalCodeLocales } = libraries.validator();
  if (code !== 'any' && !isPostalCodeLocales.includes(code as PostalCodeLocale)) return undefined;
  return (value: string) => isPostalCode(value, code as PostalCodeLocale);
});

const phoneLocales = param('a country or locale, such as DE or de-AT', (written) => {
  const wanted = written.trim().toLowerCase();
  const locales = libraries
    .validator()
    .isMobilePhoneLocales.filter((locale) => `-${locale.toLowerCase()}`.endsWith(`-${wanted}`));
  return locales.length > 0 ? locales : undefined;
});

const NORTH_AMERICAN_PHONE = /^(?:\d[ -]?)?(?:\(\d{3}\)|\[\d{3}\]|\d{3})[ -]?\d{3}[ -]?\d{4}$/;
const ANY_PHONE = /^\+?(?:\d{1,3}[ .-]?)?(?:\(\d{1,4}\)[ .-]?)?\d(?:[ .-]?\d)+$/;

const isLatitude = (): ((value: unknown) => boolean) => numberFrom(-90, 90);
const isLongitude = (): ((value: unknown) => boolean) => numberFrom(-180, 180);

/** Money, places, languages and telephones. */
export const worldRules = {
  valid_cc: validator({
    summary: 'Digits, with spaces, dots or hyphens, that pass the Luhn check.',
    aliases: ['luhn'],
    test: () =>
      short((value) => {
        const digits = value.replace(/[ .-]/g, '');
        return /^\d{2,}$/.test(digits) && /[1-9]/.test(digits) && libraries.validator().isLuhnNumber(digits);
      }),
  }),
  credit_card: validator({
    summary: "A card number that passes the Luhn check and lies in an issuer's range.",
    message: 'valid_cc',
    test: () => short((value) => libraries.validator().isCreditCard(value)),
  }),
  iban: validator({
    summary: "An IBAN of its country's length, with a right checksum.",
    test: () => short((value) => /^[A-Z]{2}\d\d[A-Z\d ]*[A-Z\d]$/.test(value) && libraries.validator().isIBAN(value)),
  }),
  currency_code: validator({
    summary: 'An ISO 4217 code in capitals.',
    test: () => (value) => /^[A-Z]{3}$/.test(value) && libraries.validator().isISO4217(value),
  }),
  country_code: validator({
    summary: 'A two-letter ISO 3166 code in capitals.',
    test: () => (value) => /^[A-Z]{2}$/.test(value) && libraries.validator().isISO31661Alpha2(value),
  }),
  language_code: validator({
    summary: 'Shaped like `en` or `pt-BR`.',
    test: () => (value) => /^[a-z]{2}(?:-[A-Z]{2})?$/.test(value),
  }),
  postal_code: validator({
    summary: 'A postcode of the country (by default US), or of `any`.',
    params: { country: optional(postcodeOfCountry) },
    test: ({ country = postcodeOfCountry.read('US') }) => short(country),
  }),
  phone_number: validator({
    summary: 'A North American number: an optional digit, then groups of 3, 3 and 4.',
    facts: () => ({ format: 'phone' }),
    test: () => (value) => NORTH_AMERICAN_PHONE.test(value),
  }),
  phone: validator({
    summary: 'An international number of 7 to 15 digits. With countries or locales, a mobile number of one of them.',
    params: { countries: listOf(phoneLocales, 0) },
    message: 'phone_number',
    facts: () => ({ format: 'phone' }),
    test({ countries }) {
      const locales: MobilePhoneLocale[] = countries.flat();
      return short((value) => {
        const dialled = value.replace(/[ ().-]/g, '');
        if (!ANY_PHONE.test(value) || !/^\+?\d{7,15}$/.test(dialled)) return false;
        return locales.length === 0 || libraries.validator().isMobilePhone(dialled, locales);
      });
    },
  }),
  latitude: validator({
    summary: 'A number from -90 to 90.',
    accepts: 'value',
    gives: 'numeric',
    facts: () => ({ minimum: -90, maximum: 90 }),
    test: isLatitude,
  }),
  longitude: validator({
    summary: 'A number from -180 to 180.',
    accepts: 'value',
    gives: 'numeric',
    facts: () => ({ minimum: -180, maximum: 180 }),
    test: isLongitude,
  }),
  coordinates: validator({
    summary: '`latitude,longitude` in plain decimals.',
    test() {
      const [isNorthing, isEasting] = [isLatitude(), isLongitude()];
      return (value) => {
        const [, latitude, longitude] = /^(-?\d+(?:\.\d*)?),\s*(-?\d+(?:\.\d*)?)$/.exec(value) ?? [];
        return isNorthing(latitude) && isEasting(longitude);
      };
    },
  }),
};
