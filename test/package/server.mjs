import { spawn } from 'node:child_process';
import { once } from 'node:events';

const PATIENCE_MS = 120_000;

/** Starts a program that prints an address on 127.0.0.1. Resolves with that `origin`, and a way to `stop` the program. */
export function startServer(program, args) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const stop = async () => {
    if (child.kill()) await once(child, 'exit');
  };
  const timer = setTimeout(stop, PATIENCE_MS);
  return new Promise((resolve, reject) => {
    let printed = '';
    child.on('error', reject).on('exit', () => reject(new Error(`${program} ended before it listened.\n${printed}`)));
    child.stdout.on('data', (chunk) => {
      printed += chunk;
      const origin = /(http:\/\/127\.0\.0\.1:\d+)\D/.exec(printed)?.[1];
      if (origin !== undefined) resolve({ origin, stop });
    });
  }).finally(() => clearTimeout(timer));
}
