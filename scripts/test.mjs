// Runs every file under test/ whose name ends in the given suffix (default `.test.ts`).
// Node 20 cannot find TypeScript tests by itself, and exits 0 when it finds none.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const suffix = process.argv[2] ?? '.test.ts';
const files = readdirSync('test', { recursive: true })
  .filter((name) => name.endsWith(suffix))
  .map((name) => join('test', name))
  .sort();

if (files.length === 0) {
  console.error(`No file under test/ ends in ${suffix}.`);
  process.exit(1);
}
const { status } = spawnSync(process.execPath, ['--import', 'tsx', '--test', '--test-concurrency=2', ...files], {
  stdio: 'inherit',
});
process.exit(status ?? 1);
