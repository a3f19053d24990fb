import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, promises, readdirSync, rmSync, statSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { spellForJson } from '../../src/http/answers.ts';
import { readBody, takeIn } from '../../src/http/body.ts';
import { intakesFor } from '../../src/http/intake.ts';
import { defineForm } from '../../src/index.ts';
import { planOf } from '../../src/plan/plan.ts';
import { fuzzing } from '../fuzz.ts';
import { MULTIPART, part, plain } from './bodies.ts';
import { SERVERS } from './frameworks.ts';
import { clientOf, multipart, note, PNG, picture, urlEncoded } from './loopback.ts';

const folder = mkdtempSync(join(tmpdir(), 'gump-intake-'));
process.env.TMPDIR = folder;
after(() => rmSync(folder, { recursive: true }));

const CONTENT = Buffer.concat([PNG, randomBytes(2_000_000)]);
const large = (title = 'Hi', name = 'picture') =>
  multipart([
    ['title', title],
    [name, new File([CONTENT], 'a.png')],
  ]);
const spooled = () => readdirSync(folder).filter((name) => name.startsWith('gump-upload-'));

async function until(holds) {
  while (!holds()) await sleep(5);
}

for (const [name, start] of SERVERS) {
  describe(name, () => {
    test('keeps a large file in a private folder until the answer, which may be that file', async (t) => {
      let modes: number[];
      const { url } = await start(t, note, { spool: true }, ({ picture }) => {
        modes = spooled().map((each) => statSync(join(folder, each)).mode & 0o777);
        return picture.stream();
      });
      assert.ok(CONTENT.equals(await (await fetch(url, large())).bytes()));
      assert.deepEqual(modes, [0o700]);
      await until(() => spooled().length === 0);
    });

    test('removes it after a 422, a 413, a fault and a hang-up', async (t) => {
      const { url } = await start(t, note, { spool: true, limits: { files: 1 } }, () => Promise.reject(new Error()));
      const two = large();
      two.body.append('scans', picture());
      for (const [sent, status] of [
        [large(''), 422],
        [two, 413],
        [large(), 500],
      ]) {
        assert.equal((await fetch(url, sent)).status, status);
        await until(() => spooled().length === 0);
      }
      const client = request(url, { method: 'POST', headers: { 'content-type': MULTIPART } }).on('error', () => {});
      client.write(part('name=picture; filename=a', 'x'.repeat(2_000_000)));
      await until(() => spooled().length === 1);
      client.destroy();
      await until(() => spooled().length === 0);
    });

    test('without a spool, leaves a file readable after the answer', async (t) => {
      let kept: File;
      const { url } = await start(t, note, name.includes('service') ? { spool: false } : {}, ({ picture }) => {
        kept = picture;
        return String(spooled().length);
      });
      assert.equal(await (await fetch(url, large())).text(), '0');
      assert.ok(CONTENT.equals(Buffer.from(await kept.arrayBuffer())));
    });

    test('answers 503 while other requests fill the memory, and 413 to a body that never would fit', async (t) => {
      const events = new EventTarget();
      const { url } = await start(t, note, { limits: { memoryBytes: 1000 } }, async ({ title }) => {
        events.dispatchEvent(new Event('handling'));
        if (title === 'Wait') await once(events, 'go');
        return 'handled';
      });
      const post = (title, bytes) => fetch(url, urlEncoded(`title=${title}&pad=${'x'.repeat(bytes)}`));
      const waiting = post('Wait', 600);
      await once(events, 'handling');
      const busy = await post('Hi', 600);
      assert.deepEqual([busy.status, busy.headers.get('retry-after'), (await busy.json()).code], [503, '5', 'busy']);
      assert.equal((await post('Hi', 100)).status, 200);
      events.dispatchEvent(new Event('go'));
      await (await waiting).text();
      for (const [title, bytes, status] of [
        ['Hi', 1000, 413],
        ['', 900, 422],
        ['Hi', 900, 200],
        ['Hi', 900, 200],
      ]) {
        const answer = await post(title, bytes);
        assert.equal(answer.status, status, await answer.text());
      }
    });
  });
}

describe('the spool', () => {
  test("outlasts a handler's response where there is no Node server", async () => {
    const call = clientOf({ note }, { handle: ({ picture }) => new Response(picture, { status: 201 }) });
    const answer = await call('/forms/note', large());
    assert.ok(answer.status === 201 && CONTENT.equals(Buffer.from(await answer.arrayBuffer())));
    await (await call('/forms/note', large())).body.cancel();
    await until(() => spooled().length === 0);
  });

  test('keeps several files apart, and takes small ones too when memory is short', async () => {
    const files = [100, 1_200_000, 0, 700_000, 700_000].map(
      (size, i) => new File([randomBytes(size)], `${i}`, { type: 'a/b' }),
    );
    const sent = multipart(files.map((file) => ['files', file]));
    const form = defineForm({ rules: { 'files.*': 'file' } });
    const expected = await plain(sent.body);
    const handle = async (data) =>
      assert.deepEqual(await plain(multipart(data.files.map((file) => ['files', file])).body), expected);
    for (const limits of [{}, { memoryBytes: 2000 }]) {
      assert.equal((await clientOf({ form }, { handle, limits })('/forms/form', sent)).status, 200);
    }
  });

  test('that cannot be written gives 503, and is removed', async (t) => {
    t.mock.method(promises, 'open', () => Promise.reject(new Error('no space left')));
    const faults = [];
    const answer = await clientOf({ note }, { onError: (fault) => faults.push(fault.cause.message) })(
      '/forms/note',
      large(),
    );
    assert.deepEqual([answer.status, faults, spooled()], [503, ['no space left'], []]);
  });

  test('gives way to memory where there is no temporary folder', async (t) => {
    process.env.TMPDIR = join(folder, 'none');
    t.after(() => Object.assign(process.env, { TMPDIR: folder }));
    assert.equal((await clientOf({ note })('/forms/note', large())).status, 200);
  });

  for (const [ending, code, outcome] of [
    ['exits', 'process.exit(3)', [3, null]],
    ['is ended by a signal', "process.kill(process.pid, 'SIGTERM')", [null, 'SIGTERM']],
    [
      'handles a signal',
      "process.once('SIGINT', () => read().then(() => process.exit(4))).kill(process.pid, 'SIGINT')",
      [4, null],
    ],
  ]) {
    test(`is removed when the process ${ending}`, async () => {
      const script = `import { Spool } from './src/http/spool.ts';
        const spool = new Spool();
        const read = spool.begin();
        await spool.written();
        setInterval(() => {}, 1000);
        ${code};`;
      const child = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script], {
        stdio: 'ignore',
      });
      assert.deepEqual([await once(child, 'close'), spooled()], [outcome, []]);
    });
  }
});

describe('parts that the form would strip', () => {
  test('take neither memory nor disk', async () => {
    const call = clientOf({ note }, { spool: false, limits: { memoryBytes: 1000 } });
    const sent = large('Hi', 'unknown');
    sent.body.append('text', 'x'.repeat(5000));
    assert.equal((await call('/forms/note', sent)).status, 200);
    assert.deepEqual(Object.keys((await (await call('/forms/note', large('Hi', 'body'))).json()).errors), ['body']);
    assert.equal((await call('/forms/note', large())).status, 413);
  });

  const rules = {
    a: 'max_len,3',
    'b.a': 'required_with,c',
    'b.b': 'file',
    'list.*.a': 'confirmed',
    'list.*.b': 'boolean',
    é: 'file',
  };
  const forms = [
    { rules },
    { rules, prefix: 'b' },
    { rules, unknown: 'keep' },
    { rules, unknown: 'reject' },
    { rules, shapes: 'loose' },
    { rules: { a: 'required', b: 'required', 'b.a': 'alpha', list: 'max_items,1', 'list.*.a': 'alpha' } },
    { rules: { a: 'confirmed', 'list.*': 'file' } },
    { rules: { a: 'equalsfield,c', b: defineForm({ rules: { a: 'required', b: 'file' } }) } },
    { rules: { a: (_, { input }) => input?.c === undefined } },
  ].map((definition) => defineForm(definition));

  test('change no result', async () => {
    const key = fc.constantFrom('a', 'b', 'c', 'é', 'list', 'a_confirmation', '0', '1', '', '_add');
    const name = fc
      .array(key, { minLength: 1, maxLength: 4, size: 'xsmall' })
      .map(([first, ...rest]) => first + rest.map((each) => `[${each}]`).join(''));
    const value = fc.constantFrom('', '1', 'text', picture(), new File(['x'], ''));
    const outcome = async (form, input) => {
      const { data, errors, removed } = await form.runAsync(input);
      return JSON.stringify([data, errors, removed], (key, each) =>
        each instanceof Blob ? spellForJson(key, each) : each,
      );
    };
    const property = fc.asyncProperty(
      fc.nat(forms.length - 1),
      fc.array(fc.tuple(name, value), { maxLength: 5 }),
      async (index, entries) => {
        const form = forms[index];
        const post = () => new Request('http://localhost/', multipart(entries));
        const intake = intakesFor(planOf(form), { spool: false })();
        assert.equal(await outcome(form, await takeIn(post(), intake)), await outcome(form, await readBody(post())));
      },
    );
    await fc.assert(property, fuzzing(16, 600));
  });
});
