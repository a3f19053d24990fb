// Type-checks a form of 100 fields, and the same form in zod, as a user's project would: against declarations.
// Usage: node bench/types.mjs [rounds]
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const rounds = Number(process.argv[2] ?? 5);

// Each field has a number of its own in its rules, so that the compiler cannot reuse another field's reading.
const KINDS = [
  (n) => [`required|max_len,${n}`, `required().maxLen(${n})`, `z.string().min(1).max(${n})`],
  (n) => [`required|valid_email|max_len,${n}`, `required().validEmail().maxLen(${n})`, `z.email().max(${n})`],
  (n) => [
    `integer|between_numeric,1;${n}`,
    `integer().betweenNumeric(1, ${n})`,
    `z.coerce.number().int().min(1).max(${n}).nullish()`,
  ],
  (n) => [`required|in,a${n};b;c`, `required().in('a${n}', 'b', 'c')`, `z.enum(['a${n}', 'b', 'c'])`],
  (n) => [
    `regex,/^(a|b){${n}}$/|max_len,${n}`,
    `regex(/^(a|b){${n}}$/).maxLen(${n})`,
    `z.string().regex(/^(a|b){${n}}$/).max(${n}).nullish()`,
  ],
];
const fields = Array.from({ length: 100 }, (_, i) => {
  const [text, chain, zod] = KINDS[i % KINDS.length](i + 10);
  return { group: i < 60 ? '' : i < 80 ? 'address.' : 'items.*.', name: `f${i}`, text, chain, zod };
});

const ours = (rules) => `import { defineForm, field } from 'gump-ts';
const form = defineForm({ rules: { ${fields.map((each) => `'${each.group}${each.name}': ${rules(each)}`)} } });`;
const zodObject = (group, more = '') =>
  `z.object({ ${fields.filter((each) => each.group === group).map(({ name, zod }) => `${name}: ${zod}`)}, ${more} })`;
const readsAll = `const data = form.parse({});
export const read: (string | number | null | undefined)[] = [${fields.map(({ group, name }) => `data.${group.replace('.*', '[0]')}${name}`)}];`;

const SOURCES = {
  zod: `import { z } from 'zod';
const form = ${zodObject('', `address: ${zodObject('address.')}, items: z.array(${zodObject('items.*.')})`)};`,
  strings: ours(({ text }) => `'${text}'`),
  builder: ours(({ chain }) => `field().${chain}`),
};

function tsc(compiler, config) {
  const command = [join(root, 'node_modules', compiler, 'bin/tsc'), '--project', config, '--extendedDiagnostics'];
  const start = performance.now();
  const report = execFileSync(process.execPath, command, { encoding: 'utf8' });
  return { total: performance.now() - start, check: Number(/Check time:\s+([\d.]+)/.exec(report)?.[1]) * 1000 };
}

function install(project) {
  const installed = join(project, 'node_modules/gump-ts');
  mkdirSync(installed, { recursive: true });
  for (const name of ['@standard-schema', '@types', 'zod'])
    symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', name));
  writeFileSync(join(installed, 'package.json'), '{ "name": "gump-ts", "type": "module", "exports": "./index.js" }');
  const compilerOptions = { emitDeclarationOnly: true, noCheck: true, outDir: '.' };
  const config = {
    extends: join(root, 'tsconfig.json'),
    compilerOptions,
    files: [join(root, 'src/index.ts')],
    include: [],
  };
  writeFileSync(join(installed, 'tsconfig.json'), JSON.stringify(config));
  tsc('typescript', installed);
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

const project = mkdtempSync(join(tmpdir(), 'gump-bench-types-'));
try {
  install(project);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'es2023',
    types: [],
  };
  for (const [name, source] of Object.entries(SOURCES)) {
    writeFileSync(join(project, `${name}.mts`), `${source}\n${readsAll}\n`);
    writeFileSync(join(project, `${name}.json`), JSON.stringify({ compilerOptions, files: [`${name}.mts`] }));
  }
  for (const compiler of ['typescript', 'typescript5']) {
    const runs = Array.from({ length: rounds }, () =>
      Object.fromEntries(Object.keys(SOURCES).map((name) => [name, tsc(compiler, join(project, `${name}.json`))])),
    );
    console.log(`${compiler}, median of ${rounds} rounds`);
    for (const name of Object.keys(SOURCES)) {
      const figure = (part) =>
        `${median(runs.map((run) => run[name][part])).toFixed(0)} ms (${median(runs.map((run) => run[name][part] / run.zod[part])).toFixed(2)} of zod)`;
      console.log(`  ${name.padEnd(8)} whole run ${figure('total')}, checking alone ${figure('check')}`);
    }
  }
} finally {
  rmSync(project, { recursive: true });
}
