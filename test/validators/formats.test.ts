import { cases } from './cases.ts';

const v4 = '9b2e6f10-7c1d-4e55-b3a8-0d4f6a7c8e21';
const v7 = '01a2b3c4-d5e6-7f00-8123-456789abcdef';
const nil = '00000000-0000-0000-0000-000000000000';
const max = 'ffffffff-ffff-ffff-ffff-ffffffffffff';
const otherVariant = v4.replace('b3a8', '13a8');

cases('uuid', { valid: [v4, v7.toUpperCase()], invalid: [nil, max, otherVariant, `${v4}\n`, v4.replaceAll('-', '')] });
cases('uuid,7', { valid: [v7], invalid: [v4] });
cases('uuid,nil', { valid: [nil], invalid: [v4] });
cases('uuid,max', { valid: [max], invalid: [nil] });
cases('uuid,any', { valid: [nil, otherVariant], invalid: [v4.slice(1)] });
cases('uuid,not_nil', { valid: [otherVariant], invalid: [nil] });
cases('guidv4', { valid: [otherVariant, `{${v4}}`], invalid: [`{${v4}`, `x${v4}`, v4.replace('9', 'z')] });
cases('ulid', {
  valid: ['01HZX3K9QW5T7V8B2N4M6P0RSD', '7zzzzzzzzzzzzzzzzzzzzzzzzz'],
  invalid: ['8'.repeat(26), `0${'I'.repeat(25)}`, '0'.repeat(25)],
});
cases('hash', { valid: ['aF'.repeat(16)], invalid: ['a'.repeat(40), 'g'.repeat(32)] });
cases('hash,sha1;lower', { valid: ['a'.repeat(40)], invalid: ['A'.repeat(40)] });
cases('hash,sha512', { valid: ['0'.repeat(128)], invalid: ['0'.repeat(64)] });
cases('base64', {
  valid: ['dGVh', 'dGU=', 'dA==', 'ab+/dGVh'],
  invalid: ['dGU', 'dGV=', 'dB==', 'dA==dGVh', 'ab-_', 1234],
});
cases('jwt_token', { valid: ['aa.b-_.c'], invalid: ['aa.bb', 'aa.bb.', 'a.b.c.d', 'a.b.c='] });
cases('json', { valid: ['null', '"a"', 3, '{"a":[]}'], invalid: ['{a:1}', '[1,]', 'NaN'] });
cases('valid_json_string', { valid: ['{}', ' [0] '], invalid: ['null', '3', '{'] });
cases('hex_color', { valid: ['#0aF', '#00aaff'], invalid: ['0af', '#0af8', '#00aaff80', '#ggg'] });
cases('hex_color,alpha', { valid: ['#0af', '#0af8', '#00aaff80'], invalid: ['#00aaf', '#00aaff8'] });
cases('rgb_color', {
  valid: ['rgb(0,0,0)', 'RGB( 9, 99 ,255 )'],
  invalid: ['rgb(0,0,300)', 'rgb(0,0)', 'rgb(-1,0,0)'],
});
cases('social_handle', { valid: ['@a', 'a'.repeat(15)], invalid: ['@', '@@a', 'a.b', 'a'.repeat(16)] });
cases('camel_case', { valid: ['a', 'pageId2'], invalid: ['PageId', 'page_id', '2a'] });
cases('snake_case', { valid: ['page_id_2'], invalid: ['pageId', '_a', 'a-b'] });
cases('url_slug', { valid: ['a-2-b', 7], invalid: ['a--b', 'a-', 'A', 'a_b', 'é'] });
cases('url_slug,loose', { valid: ['_a--b-'], invalid: ['A', 'a b'] });

cases('valid_twitter', { dialect: 'gump1', valid: ['@kim_01', 'kim'], invalid: ['kim lee', 'a'.repeat(16)] });
cases('url_slug', { valid: [`${'a-'.repeat(9000)}a`], invalid: ['a-'.repeat(9000), `${'a-'.repeat(9000)}-a`] });
