import assert from 'node:assert/strict';
import { once } from 'node:events';
import { start } from './command.ts';

/** Runs `gump serve` until the test ends. */
export async function serving(t, args, env = {}) {
  const child = start(['serve', ...args], { HOST: '', ...env });
  t.after(() => child.kill('SIGKILL'));
  const closed = once(child, 'close');
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk));
  async function printed(name, pattern) {
    const ended = closed.then(() => assert.match(output[name], pattern, output.stderr));
    while (!pattern.test(output[name])) await Promise.race([once(child[name], 'data'), ended]);
    return pattern.exec(output[name]);
  }
  const [, origin] = await printed('stdout', / at (\S+)\n\n.*\n/);
  return { child, origin, output, printed, closed };
}
