import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { gump } from './command.ts';

const folder = mkdtempSync(join(tmpdir(), 'gump-check-'));
after(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const sound = file('sound.json', '{"rules":{"nick":"required|unique,users","csrf":"token"}}');
const doubtful = file('doubtful.mjs', 'export default { rules: { nick: "between_len,9;3" } };');
const broken = file('broken.json', '{"rules":{"nick":"requird"}}');
const check = (...paths) => gump(['check', ...paths], '', { GUMP_SECRET: '' });
const linesOf = (stdout) => stdout.trim().replaceAll(join(folder, '/'), '').split('\n');

describe('gump check', { concurrency: 2 }, () => {
  test('says nothing of sound forms, and needs none of their services', async () => {
    assert.deepEqual(await check(sound, 'examples/forms'), { status: 0, stdout: '', stderr: '' });
  });

  test('prints a warning, and exits 1', async () => {
    const { status, stdout } = await check(doubtful, sound);
    assert.equal(status, 1);
    assert.match(linesOf(stdout).join('\n'), /^warning: doubtful\.mjs: In field "nick", rule "between_len": .+$/);
  });

  test('goes on past an error, and exits 2', async () => {
    mkdirSync(join(folder, 'empty'));
    const { status, stdout } = await check('nowhere.json', join(folder, 'empty'), folder);
    assert.equal(status, 2);
    assert.deepEqual(
      linesOf(stdout).map((line) => line.split(': ', 2).join(' ')),
      ['error nowhere.json', 'error empty', 'error broken.json', 'warning doubtful.mjs'],
    );
    assert.match((await check(broken)).stdout, /rule "requird": there is no such rule\. Did you mean "required"/);
  });

  test('must be given a form', async () => {
    const { status, stderr } = await check();
    assert.deepEqual([status, /Name a form or a folder/.test(stderr)], [2, true]);
  });
});
