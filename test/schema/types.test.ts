// Compiles the files in types/ as a user would: in another project, against the package's declarations.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { everyName, sampledRuns } from './types/samples.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const project = mkdtempSync(join(tmpdir(), 'gump-types-'));
const installed = join(project, 'node_modules/gump-ts');
const WRITTEN = [
  'expect.ts',
  'derived.test.ts',
  'fields.test.ts',
  'forms.test.ts',
  'named.test.ts',
  'values.test.ts',
  'merged.ts',
  'mistakes.ts',
  'traits.ts',
];
const ENTRIES = ['src/index.ts', 'src/http/index.ts'].map((entry) => join(root, entry));
const DEPENDENCIES = ['@hono', '@standard-schema', '@trpc', '@types', 'hono', 'valibot', 'zod'];

function tsc(compiler: string, folder: string): string {
  const command = [join(root, 'node_modules', compiler, 'bin/tsc'), '--project', '.', '--pretty', 'false'];
  const { stdout, stderr } = spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8' });
  return stdout + stderr;
}

function configure(folder: string, compilerOptions: object, files: string[]): void {
  const config = { extends: join(root, 'tsconfig.json'), compilerOptions, files, include: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
}

const read = (name: string): string => readFileSync(join(project, name), 'utf8');

before(() => {
  mkdirSync(installed, { recursive: true });
  for (const name of DEPENDENCIES) symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', name));
  writeFileSync(join(installed, 'package.json'), '{ "name": "gump-ts", "type": "module", "exports": "./index.js" }');
  configure(installed, { emitDeclarationOnly: true, noCheck: true, outDir: '.' }, ENTRIES);
  assert.equal(tsc('typescript', installed), '');
  cpSync(join(root, 'src/platform/libraries'), join(installed, 'platform/libraries'), { recursive: true });

  for (const name of WRITTEN) {
    const source = readFileSync(join(root, 'test/schema/types', name), 'utf8')
      .replaceAll('../../../src/index.ts', 'gump-ts')
      .replace(/\.\.\/\.\.\/\.\.\/src\/(.*)\.ts/g, './node_modules/gump-ts/$1.js');
    writeFileSync(join(project, name), source);
  }
  writeFileSync(join(project, 'runs.ts'), sampledRuns(60, 1));
  writeFileSync(join(project, 'names.ts'), everyName());
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  const options = { emitDeclarationOnly: true, noErrorTruncation: true, rootDir: '.', outDir: 'out' };
  configure(project, options, [...WRITTEN, 'runs.ts', 'names.ts']);
});

after(() => rmSync(project, { recursive: true }));

for (const compiler of ['typescript', 'typescript5']) {
  test(`${compiler} finds the mistakes and nothing else, and writes readable declarations`, () => {
    rmSync(join(project, 'out'), { recursive: true, force: true });
    const errors = tsc(compiler, project).split(/\n(?=\S)/);
    const expected = read('mistakes.ts')
      .split('\n')
      .flatMap((line, i) =>
        line
          .split('; // ', 2)
          .slice(1)
          .map((text) => ({ at: `mistakes.ts(${i + 1},`, text })),
      );

    const unexpected = errors.filter((error) => !expected.some(({ at }) => error.startsWith(at)));
    assert.equal(unexpected.join('\n'), '');
    const missed = expected.filter(
      ({ at, text }) => !errors.some((error) => error.startsWith(at) && error.includes(text)),
    );
    assert.deepEqual(missed, []);
    assert.match(
      read('out/forms.test.d.ts'),
      /const order: [^;]*Form<\{(?:\s+(?:\w+: (?:string;|number;|\{)|\}(?:\[\])?;))+\s+\}, \{/,
    );
  });
}
