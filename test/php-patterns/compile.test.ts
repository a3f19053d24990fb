import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ParamError } from '../../src/core/errors.ts';
import { compilePhpRegex } from '../../src/php-patterns/compile.ts';
import { regexEnd } from '../../src/php-patterns/delimiters.ts';

const cases: [pattern: string, matching: string[], others: string[]][] = [
  ['/^[a-z]+$/iDSX', ['Fig'], ['fig\n', 'ſ', 'a\nb']],
  ['#^a/\\#$#', ['a/#'], ['a/']],
  ['{^a{2}$}', ['aa'], ['a']],
  ['(^(a|b)[)]$)', ['b)'], ['b']],
  ['/^[/]$/', ['/'], ['a']],
  ['/^b$/m', ['a\nb\nc'], ['a\rb', 'b\r\n']],
  ['/^a.b$/', ['a\rb', 'a😀b'], ['a\nb']],
  ['/^(?s:.)\\N.$/', ['\nab'], ['a\nb', 'ab\n']],
  ['/^ a + [ ] \\  # note\n b $/x', ['aa  b'], ['aab']],
  ['/a|b/A', ['bc'], ['cb']],
  ['/\\Aa\\z|\\Ab\\Z/m', ['a', 'b\n'], ['a\n', '\nb']],
  ['/^\\h\\R\\e\\cA\\101\\o{102}\\x43$/', ['\t\r\n\x1b\x01ABC'], ['\n\n\x1b\x01ABC']],
  ['/^\\R{2}$/', ['\n\r'], ['\r\n']],
  ['/^[\\x{3b1}-\\x{3c9}]\\x{1F600}$/u', ['β😀'], ['b😀']],
  ['/^\\pL\\p{Greek}\\PL\\p{^Lu}\\p{L&}\\p{Xan}$/u', ['éλ1aB7'], ['él1aB7', 'éλ1AB7']],
  ['/^[[:upper:][:digit:]]+[[:^alpha:]]$/', ['A1-'], ['a1-', 'A1b', 'É1-']],
  ['/^\\w\\d\\s$/u', ['é٣\u00a0'], ['-1 ']],
  ['/^[\\w\\s]$/', ['_', ' '], ['é', '\u00a0']],
  ['/^[^\\W\\d_]+$/u', ['Zoë'], ['Zo3', 'a_', 'a b']],
  ['/^[\\S\\t]+$/', ['a\tb'], ['a b']],
  ['/\\bé\\B/u', ['un été'], ['bébé', 'é']],
  ['/^[a\\x80-\\xff]+$/', ['aé日😀'], ['b']],
  ['/^(?P<q>[ab])(c)(?P=q)\\k<q>\\g{-1}\\1\\g2$/', ['bcbbcbc'], ['bcaacac']],
  ['/^(a)(?<x>b)\\1$/n', ['abb'], ['aba']],
  ['/^(?i)a(?#note)+\\Q.*\\E$/', ['AA.*'], ['Ab']],
  ['/^\\-\\_\\@{x}]$/u', ['-_@{x}]'], ['-_@x']],
  ['/^[]a\\-z[][^]]$/', [']b', '-b', '[b'], ['bb', 'a]']],
  ['/^(?=.*\\d)(?!x)?.+(?<!-)$/', ['a1'], ['ab', '1-']],
];

for (const [pattern, matching, others] of cases) {
  test(`pattern ${pattern}`, () => {
    const regex = compilePhpRegex(pattern);
    assert.deepEqual(
      [...matching, ...others].filter((text) => regex.test(text)),
      matching,
    );
    assert.doesNotMatch(regex.flags, /[gy]/);
  });
}

test('U swaps greedy and lazy', () => {
  assert.deepEqual(compilePhpRegex('/(a+)(a+?)/U').exec('aaaa')?.slice(1), ['a', 'aaa']);
});

const refusals: [reason: RegExp, ...patterns: string[]][] = [
  [/needs delimiters/, '', 'abc'],
  [/missing/, '/a', '/a\\/', '/(a/', '/[a/', '/[]/'],
  [/only flags/, '/a/b/'],
  [/flag "g"/, '/a/g'],
  [
    /no equivalent/,
    '/a++/',
    '/(?>a)/',
    '/(?R)/',
    '/(a)(?1)/',
    '/(a)(?(1)b)/',
    '/(?|a)/',
    '/(*FAIL)/',
    '/a\\K/',
    '/\\G/',
  ],
  [/not a valid escape/, '/\\y/', '/\\u00e9/', '/[\\R]/', '/\\x{zz}/'],
  [/case sensitivity/, '/a(?i)b/', '/(?-i:a)b/i'],
  [/always takes part/, '/(a)?\\1/', '/(a)|\\1/', '/\\1(a)/', '/(?!(a))\\1/', '/\\k<x>/'],
  [/lookbehind/, '/(?<=(a)\\1)/'],
  [/nothing to repeat/, '/*/', '/a{2}{3}/', '/^+/'],
  [/out of order/, '/[z-a]/', '/a{3,2}/'],
  [/range cannot/, '/[\\w-.]/', '/[a-\\d]/'],
  [/POSIX/, '/[:alpha:]/', '/[[:colour:]]/', '/[[.a.]]/'],
  [/Unicode property/, '/\\p{Elvish}/u'],
  [/needs the u flag/, '/\\xe9/'],
  [/not a character/, '/\\x{110000}/u'],
  [/PHP versions/, '/a{,3}/'],
  [/closes no group/, '/a)/'],
  [/not supported/, '/(?C1)/', '/(?xx)a/'],
  [/nest/, `/${'('.repeat(300)}/`],
];

for (const [reason, ...patterns] of refusals) {
  test(`refusal ${reason}`, () => {
    for (const pattern of patterns) {
      assert.throws(
        () => compilePhpRegex(pattern),
        (error) => error instanceof ParamError && reason.test(error.message),
        pattern,
      );
    }
  });
}

test('regexEnd finds the end of a pattern among other rules', () => {
  const regexIn = (text: string) => {
    const end = regexEnd(text, 6, (index) => text[index] === '|');
    return end === undefined ? undefined : text.slice(6, end);
  };
  for (const regex of [
    '/^(x|y){2,4};$/i',
    '/a\\/|b/',
    '/[/|]/',
    '/[]/|[:alpha:]/|]/',
    '#a/|b#u',
    '((a)|b)',
    '/a\\\\/',
  ]) {
    assert.equal(regexIn(`regex,${regex}`), regex);
    assert.equal(regexIn(`regex,${regex}|regex,/z/`), regex);
  }
  for (const broken of ['', 'abc|x', '/abc|x', '/[a/|x', '/a/,b']) assert.equal(regexIn(`regex,${broken}`), undefined);
});
