import { ParamError } from '../../core/errors.ts';
import { offsetPrinter } from './calendar.ts';

const REGIONS = 'Africa America Antarctica Arctic Asia Atlantic Australia Europe Indian Pacific UTC'.split(' ');

/** Older releases of ICU list these zones under the name that IANA has since replaced. */
const RENAMED: Readonly<Record<string, string>> = {
  'Africa/Asmera': 'Africa/Asmara',
  'America/Buenos_Aires': 'America/Argentina/Buenos_Aires',
  'America/Catamarca': 'America/Argentina/Catamarca',
  'America/Coral_Harbour': 'America/Atikokan',
  'America/Cordoba': 'America/Argentina/Cordoba',
  'America/Godthab': 'America/Nuuk',
  'America/Indianapolis': 'America/Indiana/Indianapolis',
  'America/Jujuy': 'America/Argentina/Jujuy',
  'America/Louisville': 'America/Kentucky/Louisville',
  'America/Mendoza': 'America/Argentina/Mendoza',
  'Asia/Calcutta': 'Asia/Kolkata',
  'Asia/Katmandu': 'Asia/Kathmandu',
  'Asia/Rangoon': 'Asia/Yangon',
  'Asia/Saigon': 'Asia/Ho_Chi_Minh',
  'Atlantic/Faeroe': 'Atlantic/Faroe',
  'Europe/Kiev': 'Europe/Kyiv',
  'Pacific/Enderbury': 'Pacific/Kanton',
  'Pacific/Ponape': 'Pacific/Pohnpei',
  'Pacific/Truk': 'Pacific/Chuuk',
};

/** IANA's other old names, by prefix. Intl takes them in any case, and so cannot tell how they are spelt. */
const ALIASES: Readonly<Record<string, string>> = {
  '': `CET CST6CDT Cuba EET EST EST5EDT Egypt Eire GB GB-Eire GMT GMT+0 GMT-0 GMT0 Greenwich HST Hongkong Iceland Iran
    Israel Jamaica Japan Kwajalein Libya MET MST MST7MDT NZ NZ-CHAT Navajo PRC PST8PDT Poland Portugal ROC ROK
    Singapore Turkey UCT Universal W-SU WET Zulu`,
  'Africa/': 'Timbuktu',
  'America/': `Argentina/ComodRivadavia Atka Ensenada Fort_Wayne Knox_IN Montreal Nipigon Pangnirtung Porto_Acre
    Rainy_River Rosario Santa_Isabel Shiprock Thunder_Bay Virgin Yellowknife`,
  'Antarctica/': 'South_Pole',
  'Asia/': `Ashkhabad Choibalsan Chongqing Chungking Dacca Harbin Istanbul Kashgar Macao Tel_Aviv Thimbu Ujung_Pandang
    Ulan_Bator`,
  'Atlantic/': 'Jan_Mayen',
  'Australia/': 'ACT Canberra Currie LHI NSW North Queensland South Tasmania Victoria West Yancowinna',
  'Brazil/': 'Acre DeNoronha East West',
  'Canada/': 'Atlantic Central Eastern Mountain Newfoundland Pacific Saskatchewan Yukon',
  'Chile/': 'Continental EasterIsland',
  'Etc/': 'GMT GMT0 Greenwich UCT UTC Universal Zulu',
  'Etc/GMT+': '0 1 2 3 4 5 6 7 8 9 10 11 12',
  'Etc/GMT-': '0 1 2 3 4 5 6 7 8 9 10 11 12 13 14',
  'Europe/': 'Belfast Nicosia Tiraspol Uzhgorod Zaporozhye',
  'Mexico/': 'BajaNorte BajaSur General',
  'Pacific/': 'Johnston Samoa Yap',
  'US/': 'Alaska Aleutian Arizona Central East-Indiana Eastern Hawaii Indiana-Starke Michigan Mountain Pacific Samoa',
};

/** Older engines have the getter, and newer ones the method. */
interface LocaleWithZones extends Intl.Locale {
  timeZones?: string[];
  getTimeZones?(): string[] | undefined;
}

let current: Set<string> | undefined;
let former: Set<string> | undefined;

/** Whether Intl can work in this zone: aliases and any case included. */
export function isZone(name: string): boolean {
  if (name === 'UTC') return true;
  if (!/^[\w/:+-]{1,64}$/.test(name)) return false;
  try {
    offsetPrinter(name);
    return true;
  } catch {
    return false;
  }
}

/**
 * A test for the exact names in one of PHP's groups: a region such as `Europe`, `UTC`, `all`, `all_with_bc` (which
 * adds the old names), or `per_country` with a two-letter code. The group and the code may be in any case.
 */
export function zoneTest(group = 'all', country?: string): (name: string) => boolean {
  const wanted = group.toLowerCase();
  if (wanted === 'all') return isCurrent;
  if (wanted === 'all_with_bc') return (name) => isCurrent(name) || isFormer(name);
  if (wanted === 'per_country') {
    const names = zonesOf(country);
    return (name) => names.includes(name);
  }
  const region = REGIONS.find((name) => name.toLowerCase() === wanted);
  if (region === undefined) {
    throw new ParamError(
      `"${group}" is not a group of time zones; use ${REGIONS.join(', ')}, all, all_with_bc or per_country`,
    );
  }
  return (name) => name.startsWith(region) && isCurrent(name);
}

/**
 * As `zoneTest`, but also for what a browser may report: the name that a place had when its engine's data was made, or
 * the `Etc/GMT-3` of a computer that is set to an offset.
 */
export function reportedZoneTest(group = 'all', country?: string): (name: string) => boolean {
  const isInGroup = zoneTest(group, country);
  const wanted = group.toLowerCase();
  const regions = [...REGIONS, 'Etc'].filter((region) => wanted === 'all' || wanted === region.toLowerCase());
  return (name) =>
    isInGroup(name) ||
    (isFormer(name) && (isInGroup(RENAMED[name] ?? name) || regions.some((region) => name.startsWith(`${region}/`))));
}

function isCurrent(name: string): boolean {
  current ??= new Set(['UTC', ...currentNames(Intl.supportedValuesOf('timeZone'))]);
  return current.has(name);
}

function isFormer(name: string): boolean {
  former ??= new Set([
    ...Object.keys(RENAMED),
    ...Object.entries(ALIASES).flatMap(([prefix, names]) => names.split(/\s+/).map((rest) => prefix + rest)),
  ]);
  return former.has(name);
}

/** Engines differ in which old names they list. */
function currentNames(listed: readonly string[]): string[] {
  return listed.map((name) => RENAMED[name] ?? name).filter((name) => !isFormer(name));
}

function zonesOf(country = ''): string[] {
  if (!/^[a-z]{2}$/i.test(country)) throw new ParamError('per_country needs a two-letter country code, such as NZ');
  const locale: LocaleWithZones = new Intl.Locale('und', { region: country });
  const names = currentNames(locale.getTimeZones?.() ?? locale.timeZones ?? []);
  if (names.length === 0) throw new ParamError(`no time zones are known for the country "${country}"`);
  return names;
}
