import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { after, it } from 'node:test';
import { nodeDns } from '../../src/services/dns.ts';
import { startDnsStandIn } from './dns-stand-in.ts';

const A = ['192.0.2.7'];
const AAAA = ['2001:db8:0:0:0:0:0:7'];
const { servers, questions, close } = await startDnsStandIn({
  'shop.test': { A, MX: ['mail.shop.test'] },
  'six.test': { AAAA },
  'bare.test': {},
  'no-mail.test': { A, MX: [''] },
  'xn--mhle-0ra.test': { A, MX: ['mail.shop.test'] },
  'half-broken.test': { A: 'servfail', AAAA },
  'half-silent.test': { A, AAAA: 'silence' },
  'unsure.test': { AAAA: 'servfail' },
  'broken.test': 'servfail',
  'refusing.test': 'refused',
  'silent.test': 'silence',
});
after(close);

const dns = nodeDns({ servers });
const call = { context: undefined, signal: new AbortController().signal };

const ANSWERS: readonly [host: string, address: boolean, mx: boolean][] = [
  ['shop.test', true, true],
  ['SHOP.test.', true, true],
  ['six.test', true, false],
  ['bare.test', false, false],
  ['unknown.test', false, false],
  ['no-mail.test', true, false],
  ['Mühle.test', true, true],
  ['half-broken.test', true, false],
  ['half-silent.test', true, false],
];
for (const [host, address, mx] of ANSWERS) {
  it(`${host}: address ${address}, mx ${mx}`, async () => {
    assert.deepEqual([await dns(host, 'address', call), await dns(host, 'mx', call)], [address, mx]);
    assert.equal(getEventListeners(call.signal, 'abort').length, 0);
  });
}

it('asks nothing about a malformed name', async () => {
  const misspelt = ['', '.', 'a..test', 'shop.test\0x', 'shop.test\n', 'sh op.test', '\ud800.test'];
  const notNames = ['shop.test/x', 'me@shop.test', 'shop.test:80', 'sh%6fp.test', '192.0.2.7', '[2001:db8::7]'];
  const tooLong = [`${'a'.repeat(64)}.test`, `${'a.'.repeat(127)}test`, 'é'.repeat(2 ** 20)];
  const asked = questions.length;
  for (const host of [...misspelt, ...notNames, ...tooLong]) {
    assert.equal(await dns(host, 'address', call), false, host.slice(0, 40));
  }
  assert.equal(questions.length, asked);
});

it('rejects when the answer is not known', async () => {
  for (const record of ['address', 'mx'] as const) {
    await assert.rejects(async () => dns('broken.test', record, call), { code: 'ESERVFAIL' });
    await assert.rejects(async () => dns('refusing.test', record, call), { code: 'EREFUSED' });
    await assert.rejects(async () => nodeDns({ servers, timeout: 30 })('silent.test', record, call), {
      code: 'ETIMEOUT',
    });
  }
  await assert.rejects(async () => dns('unsure.test', 'address', call), { code: 'ESERVFAIL' });
});

it("rejects with the signal's reason, and leaves other calls alone", async () => {
  const controller = new AbortController();
  const cancellable = { ...call, signal: controller.signal };
  const waiting = dns('silent.test', 'address', cancellable);
  const other = dns('shop.test', 'mx', call);
  controller.abort(new Error('enough'));
  await assert.rejects(async () => waiting, /enough/);
  await assert.rejects(async () => dns('shop.test', 'mx', cancellable), /enough/);
  assert.equal(await other, true);
});

it('refuses bad options at once', () => {
  for (const timeout of [0, -1, NaN, Infinity]) assert.throws(() => nodeDns({ servers, timeout }), /`timeout`/);
  assert.throws(() => nodeDns({ servers: [] }), /`servers`/);
});
