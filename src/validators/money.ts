import { validator } from '../core/rule.ts';
import { isIban } from './iban.ts';
import { grouped } from './typography.ts';

/** How each network's numbers start, and how many digits they have. */
const CARD_NETWORKS: Readonly<Record<string, readonly [start: RegExp, ...lengths: number[]]>> = {
  'American Express': [/^3[47]/, 15],
  'Diners Club': [/^3(?:0[0-5]|095|[689])/, 14, 16, 19],
  Discover: [/^6(?:011|4[4-9]|5)/, 16, 17, 18, 19],
  Elo: [/^(?:504175|506[67]|509|636297|636368)/, 16],
  Hipercard: [/^606282/, 16],
  JCB: [/^35/, 16, 17, 18, 19],
  'JCB, older cards': [/^(?:1800|2131)/, 15],
  Maestro: [/^(?:5018|5020|5038|5893|6304|67)/, 12, 13, 14, 15, 16, 17, 18, 19],
  Mastercard: [/^(?:5[1-5]|222[1-9]|22[3-9]|2[3-6]|27[01]|2720)/, 16],
  Mir: [/^220[0-4]/, 16, 17, 18, 19],
  Troy: [/^9792/, 16],
  UnionPay: [/^(?:62|81)/, 16, 17, 18, 19],
  Verve: [/^(?:506[01]|507[89])/, 16, 18, 19],
  Visa: [/^4/, 13, 16, 17, 18, 19],
};

/** ISO 4217, with ANG, BGN, SLL and ZWL, which were withdrawn so lately that records still hold them. */
const CURRENCIES = `
AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD BTN BWP BYN BZD CAD CDF CHE
CHF CHW CLF CLP CNY COP COU CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD
HKD HNL HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD
MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MXV MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR
RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SLL SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS
UAH UGX USD USN UYI UYU UYW UZS VED VES VND VUV WST XAD XAF XAG XAU XBA XBB XBC XBD XCD XCG XDR XOF XPD XPF XPT XSU
XTS XUA XXX YER ZAR ZMW ZWG ZWL`;

function passesLuhn(digits: string): boolean {
  let sum = 0;
  for (let i = 0; i < digits.length; i++) {
    const term = Number(digits[digits.length - 1 - i]) * (1 + (i % 2));
    sum += term > 9 ? term - 9 : term;
  }
  return sum % 10 === 0;
}

function isIssued(digits: string): boolean {
  return Object.values(CARD_NETWORKS).some(
    ([start, ...lengths]) => start.test(digits) && lengths.includes(digits.length),
  );
}

/** Cards, accounts and currencies. */
export const moneyRules = {
  valid_cc: validator({
    summary: 'Digits, with spaces, dots or hyphens, that pass the Luhn check.',
    aliases: ['luhn'],
    test: () =>
      grouped((value) => {
        const digits = value.replace(/[ .-]/g, '');
        return /^\d{2,}$/.test(digits) && /[1-9]/.test(digits) && passesLuhn(digits);
      }),
  }),
  credit_card: validator({
    summary:
      "A card number that passes the Luhn check, lies in a network's range and has a length which that network uses.",
    message: 'valid_cc',
    test: () =>
      grouped((value) => {
        const digits = value.replace(/[ -]/g, '');
        return !/\D/.test(digits) && isIssued(digits) && passesLuhn(digits);
      }),
  }),
  iban: validator({
    summary: "An IBAN in its country's layout, with a right checksum.",
    test: () => grouped((value) => /^[A-Z]{2}\d\d.*\S$/.test(value) && isIban(value.replaceAll(' ', ''))),
  }),
  currency_code: validator({
    summary: 'An ISO 4217 code in capitals.',
    test: () => (value) => /^[A-Z]{3}$/.test(value) && CURRENCIES.includes(value),
  }),
};
