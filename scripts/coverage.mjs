// Runs the tests under c8, and fails if they reach less than 95% of the lines of src/.
// A file that no test loads counts as missed, unless it holds only types.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';

const holdsOnlyTypes = (file) => transformSync(readFileSync(file), { loader: 'ts', minify: true }).code === '';
const typeFiles = readdirSync('src', { recursive: true })
  .map((name) => join('src', name))
  .filter((file) => file.endsWith('.ts') && holdsOnlyTypes(file));

const options = [
  ...['--all', '--src=src', '--include=src/**', '--exclude=**/*.d.cts'],
  ...typeFiles.map((file) => `--exclude=${file}`),
  ...['--check-coverage', '--lines=95', '--reporter=text', '--skip-full', '--merge-async'],
];
const command = ['node_modules/c8/bin/c8.js', ...options, process.execPath, 'scripts/test.mjs'];
process.exit(spawnSync(process.execPath, command, { stdio: 'inherit' }).status ?? 1);
