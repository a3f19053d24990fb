// npm run bench [-- WORKLOAD…]. Each workload gets a process of its own, so that none is tuned by the one before.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const FILES = {
  post: 'post',
  'post-fields': 'post',
  'post-form-body': 'post',
  'post-class': 'post',
  'word-paste': 'rich-text',
  define: 'post',
  blocks: 'blocks',
  'blocks-scale': 'blocks',
  'sign-up': 'sign-up',
  'sign-up-sanitizing': 'sign-up',
  'sign-up-invalid': 'sign-up',
  order: 'order',
  'one-liner': 'one-liner',
  scale: 'scale',
  cold: 'cold',
  service: 'service',
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(FILES);
const stranger = names.find((name) => !Object.hasOwn(FILES, name));
if (stranger !== undefined)
  throw new Error(`There is no workload "${stranger}". Choose from ${Object.keys(FILES).join(', ')}.`);

if (globalThis.gc !== undefined) {
  const { workloads } = await import(`./workloads/${FILES[names[0]]}.mjs`);
  await workloads[names[0]]();
} else {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  for (const name of names) {
    console.log(`\n${name}`);
    const { status } = spawnSync(process.execPath, ['--expose-gc', fileURLToPath(import.meta.url), name], {
      stdio: 'inherit',
    });
    if (status !== 0) process.exitCode = 1;
  }
}
