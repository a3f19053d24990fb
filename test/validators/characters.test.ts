import { cases } from './cases.ts';

cases('alpha', { valid: ['Åsa', 'Ωμέγα', 'हिन्दी', 'e\u0301', '𠮷'], invalid: ['a b', 'a1', 'a\n', '🙂', false] });
cases('alpha,ascii', { valid: ['Asa'], invalid: ['Åsa'] });
cases('alpha,latin', { valid: ['Åsa'], invalid: ['Ωμέγα'] });
cases('alpha_numeric', { valid: ['Åsa2', 0, '٤٢'], invalid: ['a_2', -1, 1.5] });
cases('alpha_dash', { valid: ['så-så_'], invalid: ['a-1', 'a b'] });
cases('alpha_numeric_dash', { valid: ['a-1_ß', -1], invalid: ['a.1', 'a–1'] });
cases('alpha_space', { valid: ['så\tså så'], invalid: ['a 1', 'a-b'] });
cases('alpha_numeric_space', { valid: ['Gate 9'], invalid: ['Gate #9'] });
cases('alnum_with,]^-\\', { valid: ['a]^-\\1'], invalid: ['a_1', 'a[1'] });
cases('latin', { valid: ['Đặng', 'Œuvre'], invalid: ['Пётр', 'a1'] });
cases('ascii', { valid: ['a ~\n'], invalid: ['é', '\u00a0'] });
cases('encoding,UTF-8', { valid: ['é🙂'], invalid: ['\ud83d'] });
cases('encoding,ascii', { valid: ['a'], invalid: ['é'] });
cases('encoding,iso-8859-1', { valid: ['éÿ'], invalid: ['€'] });
cases('hex', { valid: ['c0FFee', 12], invalid: ['0xff', 'fg', 'ff\n'] });
cases('lowercase', { valid: ['åsa 1', '中'], invalid: ['åSa', 'Å'] });
cases('uppercase', { valid: ['ÅSA 1'], invalid: ['ÅSa', 'ß'] });
cases('no_whitespace', { valid: ['a-b'], invalid: ['a b', 'a\n', 'a\u00a0b'] });
cases('special_char', { valid: ['a\\'], invalid: ['a b', 'é'] });
cases('special_char,2;$%', { valid: ['%a$'], invalid: ['$$', '$!'] });
cases('valid_name', { valid: ['Siobhán O’Shea-Ng', "D'Arcy"], invalid: ['R2', 'Dr_No', 'Al\n'] });
cases('street_address', { valid: ['9 Quay St', 'Ερμού 4'], invalid: ['Quay St', '9 9', 'Quay9'] });
cases('strong_password', {
  valid: ['Kettle#9', 'Čajník_42'],
  invalid: ['Kettl#9', 'kettle#9', 'KETTLE#9', 'Kettle#x', 'Kettle99', 'Kettle#9\n'],
});

cases('valid_name', {
  valid: [
    '山田\u3000太郎',
    'Anne\u00a0Roy',
    'علی\u200cرضا',
    'ශ්\u200dරී',
    'Gal·la',
    'ジョン・スミス',
    '约翰·史密斯',
    'Anne\u2011Marie',
    'ג׳ורג׳',
    'Sam Ortiz Jr.',
    'Sam Ortiz, Jr.',
    'J.R.R. St. John',
    'e.e. lund',
  ],
  invalid: ['example.com', '...', '\u00a0', '\u200d', 'Sam,,', 'Sam\nOrtiz', 'Sam\u202eOrtiz', 'Sam 3'],
});
cases('alpha_space', { valid: ['山田\u3000太郎', 'Anne\u00a0Roy', 'علی\u200cرضا'], invalid: ['Anne\u200bRoy'] });
cases('alpha_space,ascii', { invalid: ['Anne\u00a0Roy'] });
cases('alpha_numeric', { valid: ['kim7', 'kimé7'], invalid: ['kim\u200d7', 'é!', '!é'] });
cases('street_address', { valid: ['銀座\u3000４丁目'] });
