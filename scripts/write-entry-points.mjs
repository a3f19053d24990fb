// Brings package.json in line with the table in entry-points.mjs.
import { readFileSync, writeFileSync } from 'node:fs';
import { MANIFEST_FIELDS } from './entry-points.mjs';

const file = new URL('../package.json', import.meta.url);
const manifest = { ...JSON.parse(readFileSync(file, 'utf8')), ...MANIFEST_FIELDS };
writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
