import { type Merged, nameKey } from '../core/names.ts';
import type { Validator } from '../core/rule.ts';
import { characterRules } from './characters.ts';
import { choiceRules } from './choices.ts';
import { contactRules } from './contacts.ts';
import { databaseRules } from './database.ts';
import { dateComparisonRules } from './date-comparisons.ts';
import { dateRules } from './dates.ts';
import { emailRules } from './email.ts';
import { fileRules } from './files.ts';
import { flowRules } from './flow.ts';
import { formatRules } from './formats.ts';
import { formRules } from './forms.ts';
import { lengthRules } from './length.ts';
import { listRules } from './lists.ts';
import { moneyRules } from './money.ts';
import { networkRules } from './network.ts';
import { numberRules } from './numbers.ts';
import { patternRules } from './patterns.ts';
import { placeRules } from './places.ts';
import { presenceRules } from './presence.ts';
import { secretRules } from './secrets.ts';
import { sizeRules } from './sizes.ts';
import { textRules } from './text.ts';
import { typeRules } from './types.ts';

/** Every built-in rule, under the headings of the manual. */
export const ruleFamilies = {
  Presence: presenceRules,
  'Skipping and excluding': flowRules,
  Types: typeRules,
  Length: lengthRules,
  Characters: characterRules,
  Text: textRules,
  Patterns: patternRules,
  Numbers: numberRules,
  'Sizes by type': sizeRules,
  'Choices and other fields': choiceRules,
  Lists: listRules,
  Forms: formRules,
  Dates: dateRules,
  'Dates compared': dateComparisonRules,
  'E-mail': emailRules,
  Network: networkRules,
  Formats: formatRules,
  Money: moneyRules,
  Places: placeRules,
  'Postcodes and telephones by country': contactRules,
  Files: fileRules,
  Database: databaseRules,
  'Tokens and passwords': secretRules,
};

/** Each rule's record by its name. */
export type Rules = Merged<(typeof ruleFamilies)[keyof typeof ruleFamilies]>;

export const rules: Readonly<Record<string, Validator>> = Object.assign({}, ...Object.values(ruleFamilies));

/** A rule's own name by that name, an alias, or the `nameKey` of either. */
export const ruleNames: ReadonlyMap<string, string> = (() => {
  const names = new Map<string, string>();
  for (const [name, { aliases = [] }] of Object.entries(rules)) {
    for (const spelling of [name, ...aliases]) names.set(spelling, name).set(nameKey(spelling), name);
  }
  return names;
})();
