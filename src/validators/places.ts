import { validator } from '../core/rule.ts';
import { numberFrom } from './numbers.ts';
import { grouped } from './typography.ts';

/** ISO 3166-1. */
const COUNTRIES = `
AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS BT BV BW BY BZ CA CC
CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE EG EH ER ES ET FI FJ FK FM FO FR GA GB GD
GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP KE KG KH
KI KM KN KP KR KW KY KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV MW
MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA RE RO RS RU RW SA SB SC
SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG UM US UY
UZ VA VC VE VG VI VN VU WF WS YE YT ZA ZM ZW`;

const NORTH_AMERICAN_PHONE = /^(?:\d[ -]?)?(?:\(\d{3}\)|\[\d{3}\]|\d{3})[ -]?\d{3}[ -]?\d{4}$/;

const isLatitude = (): ((value: unknown) => boolean) => numberFrom(-90, 90);
const isLongitude = (): ((value: unknown) => boolean) => numberFrom(-180, 180);

/** Countries, languages and positions, and the telephone numbers that need no table. */
export const placeRules = {
  country_code: validator({
    summary: 'A two-letter ISO 3166 code in capitals.',
    test: () => (value) => /^[A-Z]{2}$/.test(value) && COUNTRIES.includes(value),
  }),
  language_code: validator({
    summary: 'Shaped like `en` or `pt-BR`.',
    test: () => (value) => /^[a-z]{2}(?:-[A-Z]{2})?$/.test(value),
  }),
  phone_number: validator({
    summary: 'A North American number: an optional digit, then groups of 3, 3 and 4.',
    facts: () => ({ format: 'phone' }),
    test: () => grouped((value) => NORTH_AMERICAN_PHONE.test(value)),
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
