import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { defineForm, nodeDns } from '../../src/index.ts';
import { startDnsStandIn } from '../services/dns-stand-in.ts';
import { cases } from './cases.ts';

const standIn = await startDnsStandIn({
  'web.test': { A: ['192.0.2.1'] },
  'six.test': { AAAA: ['2001:db8:0:0:0:0:0:1'] },
  'post.test': { MX: ['mail.post.test'] },
});
after(() => standIn.close());
const services = { dns: nodeDns({ servers: standIn.servers }) };

cases('valid_url', {
  valid: [
    'https://a.test',
    'HTTP://u:p@a.test.:81/x?y=|#z',
    'git+ssh://intranet',
    'http://192.0.2.1',
    'http://[2001:db8::1]:80',
    'mailto:bo@a.test',
    'file:///a',
  ],
  invalid: [
    ...['a.test', '//a.test', 'http://', 'http:/a.test', 'http://a b.test', 'http://a.test\n', 'http://a.test:99999'],
    ...['http://-a.test', 'http://bücher.test', 'http://[nope]', 'javascript://a.test', 'http://a.test\\@b.test'],
  ],
});
cases('valid_url,https', { valid: ['https://a.test'], invalid: ['http://a.test', 'mailto:bo@a.test'] });
cases('valid_url,bare', { valid: ['a.test/x', 'ftp://a.test'], invalid: ['word', 'bo@a.test'] });
cases('valid_url,unicode;registered', {
  valid: ['https://bücher.test/straße?a[]=%C3%A9#x', 'redis://a_b', 'ms-word://a.test'],
  invalid: ['made-up://a.test', 'mailto:bo@a.test', 'https://a.test/<b>', 'https://a.test/100%', 'https://a.test/[1]'],
});
cases('url_exists', {
  services,
  valid: ['https://web.test/page', 'http://bo@six.test.:81', 'web.test'],
  invalid: ['https://post.test', 'https://unknown.test', 'not a url', 'http://192.0.2.1'],
});
cases('social_url', {
  valid: [
    'https://www.facebook.com/ada.l',
    'https://x.com/ada',
    'https://youtube.com/@ada',
    'https://de.linkedin.com/in/ada-l/',
  ],
  invalid: ['x.com/ada', 'https://x.com/', 'https://x.com.a.test/ada', 'https://a.test/x.com/ada'],
});
cases('social_url,github', {
  valid: ['https://github.com/ada'],
  invalid: ['https://x.com/ada', 'https://github.com/ada/repo'],
});
cases('domain_name', {
  valid: ['a.test', '1-a.b.TEST', 'a.xn--p1ai'],
  invalid: [
    'test',
    'a.t',
    'a.t1',
    'a-.test',
    'a..test',
    'a.test.',
    `${'a'.repeat(64)}.test`,
    `${'a.'.repeat(130)}test`,
  ],
});
cases('domain_name,dns', { services, valid: ['web.test'], invalid: ['unknown.test', 'web'] });
cases('valid_ip', {
  valid: ['203.0.113.9', '2001:db8::9'],
  invalid: ['203.0.113', '203.0.113.9/8', '[2001:db8::9]', 'fe80::1%eth0'],
});
cases('valid_ip,4', { valid: ['203.0.113.9'], invalid: ['2001:db8::9'] });
cases('valid_ip,ipv6', { valid: ['2001:db8::9'], invalid: ['203.0.113.9'] });
cases('valid_ipv4', { valid: ['255.255.255.255'], invalid: ['203.0.113.09', '256.0.0.1', '203.0.113.9\n'] });
cases('valid_ipv6', { valid: ['::ffff:192.0.2.1'], invalid: ['1::2::3', '192.0.2.1'] });
cases('ip_range,192.0.2.9;192.0.2.100', {
  valid: ['192.0.2.9', '192.0.2.20', '192.0.2.100'],
  invalid: ['192.0.2.8', '192.0.2.101', '2001:db8::9', 'a'],
});
cases('ip_range,2001:db8::a;2001:db8::1:0', {
  valid: ['2001:DB8:0:0:0:0:0:ff'],
  invalid: ['2001:db8::9', '2001:db8:1::'],
});
cases('mac_address', {
  valid: ['0a:1B:2c:3d:4e:5f', '0a-1b:2c-3d:4e-5f'],
  invalid: ['0a:1b:2c:3d:4e', '0a1b.2c3d.4e5f'],
});
cases('mac_address,uniform', { valid: ['0a-1b-2c-3d-4e-5f', '0a1b.2c3d.4e5f'], invalid: ['0a-1b:2c-3d:4e-5f'] });

test('a range runs upwards within one version', () => {
  for (const range of ['192.0.2.9;192.0.2.1', '192.0.2.1;2001:db8::1']) {
    assert.throws(() => defineForm({ rules: { a: `ip_range,${range}` } }), /one version, lowest first/);
  }
});
