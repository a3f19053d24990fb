import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import autocannon from 'autocannon';
import { median, verdict } from '../measure.mjs';
import { definition, inputs } from './sign-up.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Starts a server whose output, its log included, goes to a file. */
function start(args, logPath) {
  const log = openSync(logPath, 'w');
  return spawn(process.execPath, args, { cwd: ROOT, stdio: ['ignore', log, log] });
}

async function addressIn(logPath) {
  for (let tries = 0; tries < 100; tries++) {
    const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(readFileSync(logPath, 'utf8')) ?? [];
    if (address !== undefined) return address;
    await sleep(100);
  }
  throw new Error(`The server did not start: ${readFileSync(logPath, 'utf8')}`);
}

async function requestsPerSecond(url) {
  const headers = { 'content-type': 'application/json' };
  const requests = inputs.valid.map((input) => ({
    method: 'POST',
    path: '/forms/sign-up',
    headers,
    body: JSON.stringify(input),
  }));
  const result = await autocannon({ url, requests, connections: 10, duration: 2 });
  assert.deepEqual([result.errors, result.non2xx], [0, 0]);
  return result.requests.total / result.duration;
}

export const workloads = {
  async service() {
    const folder = mkdtempSync(join(tmpdir(), 'gump-bench-'));
    writeFileSync(join(folder, 'sign-up.json'), JSON.stringify(definition));
    const { bin } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    const logs = ['ours.log', 'echo.log'].map((name) => join(folder, name));
    const servers = [
      start([bin.gump, 'serve', folder, '--host', '127.0.0.1', '--port', '0'], logs[0]),
      start(['bench/echo.mjs'], logs[1]),
    ];
    try {
      const [ours, echo] = await Promise.all(logs.map(addressIn));
      const rounds = [];
      for (let i = 0; i < 8; i++) rounds.push([await requestsPerSecond(ours), await requestsPerSecond(echo)]);
      rounds.shift();
      for (const [i, name] of ['gump serve', 'Hono echo'].entries())
        console.log(`  ${name}: ${Math.round(median(rounds.map((round) => round[i])))} requests/s`);
      verdict('ours / echo', median(rounds.map(([first, second]) => first / second)), { atLeast: 0.8 });
    } finally {
      for (const server of servers) server.kill();
      rmSync(folder, { recursive: true });
    }
  },
};
