import { Catalogue } from '../core/catalogue.ts';
import { dialects } from '../dialects/dialects.ts';
import { filters } from '../filters/catalogue.ts';
import { languages } from '../messages/languages.ts';
import type { Toolkit } from '../plan/toolkit.ts';
import { jsonSchemaOf } from '../schema/json-schema.ts';
import { rules } from '../validators/catalogue.ts';
import { isZone } from '../validators/dates/zones.ts';
import { warningsOf } from '../warnings/warnings.ts';

/** Every rule, filter, dialect and language. */
export const fullToolkit: Toolkit = {
  catalogue: new Catalogue().add(rules, filters),
  dialects,
  languages,
  isTimeZone: isZone,
  jsonSchemaOf,
  warningsOf,
};
