import { type Merged, nameKey } from '../core/names.ts';
import type { Validator } from '../core/rule.ts';
import { characterRules } from './characters.ts';
import { choiceRules } from './choices.ts';
import { conditionalFlowRules } from './conditional-flow.ts';
import { conditionalPresenceRules } from './conditional-presence.ts';
import { contactRules } from './contacts.ts';
import { databaseRules } from './database.ts';
import { dateComparisonRules } from './date-comparisons.ts';
import { dateRules } from './dates.ts';
import { digitRules } from './digits.ts';
import { emailRules } from './email.ts';
import { emptinessRules } from './emptiness.ts';
import { fileRules } from './files.ts';
import { flowRules } from './flow.ts';
import { formatRules } from './formats.ts';
import { formRules } from './forms.ts';
import { lengthRules } from './length.ts';
import { letterRules } from './letters.ts';
import { listRules } from './lists.ts';
import { literalRules } from './literals.ts';
import { moneyRules } from './money.ts';
import { networkRules } from './network.ts';
import { numberRules } from './numbers.ts';
import { patternRules } from './patterns.ts';
import { placeRules } from './places.ts';
import { presenceRules } from './presence.ts';
import { rangeRules } from './ranges.ts';
import { repeatedRules } from './repeated.ts';
import { secretRules } from './secrets.ts';
import { shapeRules } from './shapes.ts';
import { sizeRules } from './sizes.ts';
import { textRules } from './text.ts';
import { typeRules } from './types.ts';
import { urlRules } from './urls.ts';
import { wordRules } from './words.ts';

/** Every built-in rule, under the headings of the manual. */
export const ruleFamilies = {
  Presence: presenceRules,
  'Ways of being empty': emptinessRules,
  'Presence that hangs on other fields': conditionalPresenceRules,
  'Skipping and excluding': flowRules,
  'Skipping that hangs on other fields': conditionalFlowRules,
  Types: typeRules,
  Shapes: shapeRules,
  Length: lengthRules,
  'Words and visible text': wordRules,
  Digits: digitRules,
  Letters: letterRules,
  Characters: characterRules,
  Text: textRules,
  Patterns: patternRules,
  Ranges: rangeRules,
  Numbers: numberRules,
  'Sizes by type': sizeRules,
  Choices: choiceRules,
  'Fixed values': literalRules,
  'Other fields': repeatedRules,
  Lists: listRules,
  Forms: formRules,
  Dates: dateRules,
  'Dates compared': dateComparisonRules,
  'E-mail': emailRules,
  URLs: urlRules,
  Network: networkRules,
  Formats: formatRules,
  Money: moneyRules,
  Places: placeRules,
  'Postcodes and telephones by country': contactRules,
  Files: fileRules,
  Database: databaseRules,
  'Tokens and passwords': secretRules,
};

type AllFamilies = Merged<(typeof ruleFamilies)[keyof typeof ruleFamilies]>;

/** Each rule's record by its name. As one plain object, it spares the compiler a walk over the families at each use. */
export type Rules = { [Name in keyof AllFamilies]: AllFamilies[Name] };

export const rules: Readonly<Record<string, Validator>> = Object.assign({}, ...Object.values(ruleFamilies));

/** A rule's own name by that name, an alias, or the `nameKey` of either. */
export const ruleNames: ReadonlyMap<string, string> = (() => {
  const names = new Map<string, string>();
  for (const [name, { aliases = [] }] of Object.entries(rules)) {
    for (const spelling of [name, ...aliases]) names.set(spelling, name).set(nameKey(spelling), name);
  }
  return names;
})();
