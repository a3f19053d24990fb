// Builds dist/: JavaScript from esbuild, and declarations from tsc.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildCode, ROOT } from './build-code.mjs';
import { buildCompact } from './build-compact.mjs';
import { buildStandalone } from './build-standalone.mjs';
import { buildTypes } from './build-types.mjs';

const dist = join(ROOT, 'dist');
rmSync(dist, { recursive: true, force: true });
await buildCode(dist);
await buildStandalone(join(dist, 'standalone'));
await buildCompact(join(dist, 'compact'));
buildTypes(join(dist, 'types'));
