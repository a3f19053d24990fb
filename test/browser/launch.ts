import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

/** Chromium, as found on PATH or named by CHROMIUM. */
export function launchChromium(): Promise<Browser> {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const places = ['chromium', 'chromium-browser'].flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.CHROMIUM || places.find(existsSync);
  assert.ok(executablePath, 'Install Chromium, or set CHROMIUM to its path.');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/** Runs `gump serve` on a free port, and resolves once it has printed its address. */
export function serve(...options: string[]): Promise<{ origin: string; stop(): Promise<void> }> {
  const command = ['--import', 'tsx', 'src/cli/main.ts', 'serve', ...options, '--port', '0', '--host', '127.0.0.1'];
  const child = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'inherit'] });
  const stop = async () => {
    if (child.kill()) await once(child, 'exit');
  };
  return new Promise((resolve, reject) => {
    let printed = '';
    child.on('exit', (status) => reject(new Error(`The service ended with status ${status}.`)));
    child.stdout.on('data', (chunk) => {
      printed += chunk;
      const origin = /(http:\/\/127\.0\.0\.1:\d+)\s/.exec(printed)?.[1];
      if (origin !== undefined) resolve({ origin, stop });
    });
  });
}
