import { Catalogue } from '../core/catalogue.ts';
import { DefinitionError } from '../core/errors.ts';
import { LanguageSet } from '../messages/language-set.ts';
import { everyday } from '../packs/everyday.ts';
import { addPack, type Pack, type Toolkit } from '../pipeline/toolkit.ts';
import { howToAdd, type PackName, wordsToAdd } from './left-out.ts';

const used = new Set<string>();

const needs = (pack: PackName, name: string) => (): never => {
  throw new DefinitionError(wordsToAdd(name, pack));
};

/** The everyday pack, and those that `use` has added. It generates no code, so it needs no `unsafe-eval`. */
export const liteToolkit: Toolkit = {
  catalogue: new Catalogue(),
  dialects: {},
  languages: new LanguageSet(),
  howToAdd: (topic, name) => howToAdd(topic, name, used),
  isTimeZone: needs('dates', 'timeZone'),
  handOver: needs('forms', 'forms'),
  derivationsOf: needs('forms', 'extend, pick, omit, list'),
  jsonSchemaOf: needs('jsonSchema', 'toJsonSchema'),
  warningsOf: needs('warnings', 'warnings'),
};

/** Adds packs from `gump-ts/packs` and `gump-ts/locales/CODE`, for all forms that are defined afterwards. */
export function use(...packs: readonly Pack[]): void {
  for (const pack of packs) {
    if (typeof pack !== 'object' || typeof pack?.name !== 'string')
      throw new DefinitionError('"use" takes the packs that gump-ts/packs and gump-ts/locales/CODE export.');
    addPack(liteToolkit, pack);
    used.add(pack.name);
  }
}

use(everyday);
