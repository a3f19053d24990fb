import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { openInput } from '../../src/cli/input.ts';
import { gump, start } from './command.ts';

const folder = mkdtempSync(join(tmpdir(), 'gump-run-'));
after(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const jsonLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const definition = { rules: { name: 'required', age: ['integer', { rule: 'required', on: 'create' }] } };
const form = file('form.json', utf16(JSON.stringify(definition, null, 2).replaceAll('\n', '\r\n')));

describe('gump run', { concurrency: 2 }, () => {
  test('cleans the example post', async () => {
    const { status, stdout } = await gump(['run', 'examples/forms/post.json', 'examples/inputs/untidy-post.json']);
    const { title, slug, body, is_admin } = JSON.parse(stdout);
    assert.deepEqual(
      [status, title, slug, body, is_admin],
      [0, `"O'Brien" proves that a < b...`, 'shchuka-and-creme-brulee', '<p>Pasted from <b>Word</b></p>', undefined],
    );
  });

  test('prints errors in each format, and exits 1', async () => {
    const fields = await gump(['run', form, '-', '--on', 'create'], 'name=x');
    assert.deepEqual([fields.status, JSON.parse(fields.stdout)], [1, { age: ['Age is required.'] }]);
    const array = await gump(['run', form, '--errors', 'array', '--partial'], '{"age":"secret"}');
    assert.deepEqual(JSON.parse(array.stdout).map(Object.keys), [['field', 'path', 'rule', 'params', 'message']]);
    const readable = await gump(['run', form, '--errors=readable', '--lang', 'de'], '{}');
    assert.match(readable.stdout, /Feld .?<span class="gump-field">Name<\/span>/);
  });

  test('answers each of JSON Lines, and goes on past a broken one', async () => {
    const { status, stdout, stderr } = await gump(['run', form], '{"name":"a"}\n\n{}\n{oops\n{"name":"b"}');
    assert.deepEqual(
      jsonLines(stdout).map(({ ok, line, data }) => [ok, line ?? data.name]),
      [
        [true, 'a'],
        [false, 3],
        [false, 4],
        [true, 'b'],
      ],
    );
    assert.deepEqual([status, /line 4: this is not valid JSON/.test(stderr)], [2, true]);
  });

  test('names the line of a bad byte, and answers the lines around it', async () => {
    const input = Buffer.from('{"name":"a"}\n\n{"name":"Zo\xeb"}\n{"name":"b"}\n', 'latin1');
    const { status, stdout, stderr } = await gump(['run', form], input);
    const [before, { ok, line }, later] = jsonLines(stdout);
    assert.deepEqual([status, before.data, ok, line, later.data], [2, { name: 'a' }, false, 3, { name: 'b' }]);
    assert.match(stderr, /^gump: standard input, line 3: The text is not valid UTF-8.*--charset/);
  });

  test('says what was removed on standard error, and in JSON Lines', async () => {
    const one = await gump(['run', form], '{"name":"<b>Io</b>","other":"<i>"}');
    assert.deepEqual([one.status, JSON.parse(one.stdout)], [0, { name: 'Io' }]);
    assert.equal(one.stderr, 'gump: standard input: name: These HTML tags were taken out: b\n');

    const many = await gump(['run', form], '{"name":"Io"}\n{"name":"<b></b>"}');
    assert.deepEqual(
      jsonLines(many.stdout).map(({ ok, removed }) => [ok, removed]),
      [
        [true, undefined],
        [false, [{ field: 'name', path: ['name'], kind: 'tag', what: 'b' }]],
      ],
    );
    assert.equal(many.stderr, 'gump: standard input, line 2: name: These HTML tags were taken out: b\n');
  });

  test('streams: a result comes before the input ends', async () => {
    const child = start(['run', form, '--format', 'jsonl']);
    child.stdin.write('{"name":"a"}\n');
    assert.equal(String(await once(child.stdout, 'data')), '{"ok":true,"data":{"name":"a"}}\n');
    child.stdin.end('{}\n');
    assert.deepEqual(await once(child, 'close'), [1, null]);
  });

  test('takes a module, for custom rules', async () => {
    const module = file('form.mjs', 'export default { rules: { n: ["integer", async (n) => n > 1 || "Too few."] } };');
    assert.deepEqual(JSON.parse((await gump(['run', module], 'n=1')).stdout), { n: ['Too few.'] });
  });

  for (const [args, message] of [
    [['run'], /Name a form/],
    [['run', form, '--eror', 'array'], /no option --eror\. Did you mean "--errors"/],
    [['run', form, '--errors', 'xml'], /--errors takes one of/],
    [['run', form, '--lang', 'xx'], /no language "xx"/],
    [['run', form, 'a', 'b'], /one argument too many/],
    [['run', 'nowhere.json'], /nowhere\.json: there is no such file/],
    [['run', file('bad.json', '{"rules":{"a":"requird"}}')], /bad\.json: In field "a", rule "requird"/],
    [['run', file('db.json', '{"rules":{"a":"unique,users"}}')], /db\.json: .*service "lookup"/],
    [['run', file('csrf.json', '{"rules":{"a":"token"}}')], /set GUMP_SECRET/],
    [['run', file('none.mjs', 'export const a = 1;')], /as its default/],
    [['rnu'], /Did you mean "run"/],
    [[], /Name a command/],
  ]) {
    test(`exits 2 and says ${message}`, async () => {
      const { status, stdout, stderr } = await gump(args, '{}', { GUMP_SECRET: '' });
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, message);
    });
  }

  test('has help, a version and a list of rules', async () => {
    assert.match((await gump(['--help'])).stdout, /gump run FORM/);
    assert.equal((await gump(['--version'])).stdout.trim(), JSON.parse(readFileSync('package.json', 'utf8')).version);
    assert.match((await gump(['rules', 'maxLen'])).stdout, /^Rules: Length\n {2}max_len,max\n/);
    const none = await gump(['rules', 'emial']);
    assert.deepEqual([none.status, /Did you mean "email"/.test(none.stderr)], [1, true]);
  });
});

describe('input', () => {
  const read = async (content, name = 'input', format?, charset?) =>
    (await openInput(file(name, content), format, charset)).document;
  const pretty = '{\n  "name": "Zoë €"\n}\n';

  test('its encoding and line ends change nothing', async () => {
    for (const content of [
      pretty,
      `\ufeff\n\n${pretty}`,
      utf16(pretty.replaceAll('\n', '\r\n')),
      pretty.replaceAll('\n', '\r'),
      utf16(pretty).swap16(),
    ]) {
      assert.deepEqual(await read(content), { name: 'Zoë €' });
    }
    assert.deepEqual(await read(Buffer.from('{"name":"Zo\xeb \x80"}', 'latin1'), 'input', 'json', 'windows-1252'), {
      name: 'Zoë €',
    });
    assert.deepEqual(
      [...(await read(utf16('name=Zo%C3%AB&a=\r\n')))],
      [
        ['name', 'Zoë'],
        ['a', ''],
      ],
    );
  });

  test('what cannot be read is refused by name', async () => {
    await assert.rejects(
      read(Buffer.from('{"name":"Zo\xeb"}', 'latin1')),
      /input, line 1: The text is not valid UTF-8.*--charset/,
    );
    await assert.rejects(read('name=Zo%EB'), /input: In field "name"/);
    await assert.rejects(read('{\n\n"a": 1,\n}'), /input, line 4: this is not valid JSON/);
    await assert.rejects(read('name: x\nage: 3'), /expected JSON, JSON Lines, or a URL-encoded body/);
    await assert.rejects(read(' \n'), /nothing in it/);
  });
});
