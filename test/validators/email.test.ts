import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { defineForm, nodeDns, ServiceError } from '../../src/index.ts';
import { startDnsStandIn } from '../services/dns-stand-in.ts';
import { cases } from './cases.ts';

const standIn = await startDnsStandIn({
  'post.test': { MX: ['mail.post.test'] },
  'xn--bcher-kva.test': { MX: ['mail.post.test'] },
  'web.test': { A: ['192.0.2.1'] },
  'closed.test': { MX: [''] },
  'broken.test': 'servfail',
});
after(() => standIn.close());
const services = { dns: nodeDns({ servers: standIn.servers }) };

const longName = `${'a'.repeat(65)}@post.test`;

cases('valid_email', {
  valid: [
    'bo@post.test',
    "o'dea+x@a-b.post.test",
    '"a@b"@post.test',
    '"a\\ b"@post.test',
    'bo@[192.0.2.1]',
    'bo@[IPv6:2001:db8::1]',
    longName.slice(1),
  ],
  invalid: [
    ...['bo', 'bo@', '@post.test', 'bo@post', 'b..o@post.test', '.bo@post.test', 'bo@post.test.', 'bo@a_b.test'],
    ...[' bo@post.test', 'bo@post.test\n', '"a b"@post.test', 'bö@post.test', 'bo@bücher.test', 'bo@192.0.2.1'],
    ...['bo@[300.0.0.1]', 'b\ud800@post.test', longName, `bo@${'a'.repeat(64)}.test`],
  ],
});
cases('valid_email,rfc', {
  valid: ['bo@localhost', 'bö@bücher.test', '"a b"@post.test', longName],
  invalid: ['b o@post.test', '"a\r\nb"@post.test', 'bo@-post.test', `${'a'.repeat(1000)}@post.test`],
});
cases('valid_email,strict', {
  valid: ['bö@bücher.test'],
  invalid: ['bo@localhost', '"a"@post.test', 'bo@[192.0.2.1]', longName],
});
cases('valid_email,idn', { valid: ['bo@bücher.test'], invalid: ['bö@post.test'] });
cases('valid_email,filter_unicode', { valid: ['bö@post.test'], invalid: ['bo@bücher.test'] });
cases('valid_email,rfc;spoof', { valid: ['иван@почта.рф'], invalid: ['bo@p\u043est.test'] });
cases('valid_email,dns', { services, valid: ['bo@post.test'], invalid: ['bo@web.test', 'b o@post.test'] });
cases('email_domain', {
  services,
  valid: ['bo@POST.test', 'bo@bücher.test'],
  invalid: ['bo@web.test', 'bo@closed.test', 'bo@unknown.test', 'post.test', 'bo@a b.test'],
  says: /receives e-mail/,
});

test('a name server that fails rejects the run', async () => {
  const form = defineForm({ rules: { email: 'email_domain' }, services });
  await assert.rejects(form.runAsync({ email: 'bo@broken.test' }), ServiceError);
});
