import { Catalogue } from '../core/catalogue.ts';
import { languages } from '../messages/languages.ts';
import { everyday } from '../packs/everyday.ts';
import * as packs from '../packs/index.ts';
import { generatedExamine } from '../pipeline/generate/examine.ts';
import { generatedReader } from '../pipeline/generate/read.ts';
import { addPack, type Toolkit } from '../pipeline/toolkit.ts';
import { tagWebClasses } from '../platform/workerd.ts';

tagWebClasses();

const toolkit: Partial<Toolkit> = {
  catalogue: new Catalogue(),
  dialects: {},
  languages,
  howToAdd: () => undefined,
  generator: { reader: generatedReader, examine: generatedExamine },
};

/** Every pack and language, and the generator of code. */
export const fullToolkit = toolkit as Toolkit;

for (const pack of [everyday, ...Object.values(packs)]) addPack(fullToolkit, pack);
