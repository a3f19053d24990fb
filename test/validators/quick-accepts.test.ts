import assert from 'node:assert/strict';
import { isIP } from 'node:net';
import { test } from 'node:test';
import fc from 'fast-check';
import { compileDateFormat } from '../../src/validators/dates/format.ts';
import { isIso8601, isIsoDateTime, QUICK_FORMATS } from '../../src/validators/dates/iso.ts';
import { parseDate } from '../../src/validators/dates/loose.ts';
import { isIpv4, isIpv6 } from '../../src/validators/ip.ts';
import { urlTests } from '../../src/validators/urls.ts';
import { fuzzing } from '../fuzz.ts';

const oneOf = (...texts: string[]) => fc.constantFrom(...texts);
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(''));
const padded = (max: number, width: number) => fc.nat(max).map((number) => String(number).padStart(width, '0'));

/** Holds that `full` takes all that `quick` does, and that the samples gave `quick` something to take. */
function assertImplies(texts: fc.Arbitrary<string>, quick: (text: string) => boolean, full: (text: string) => boolean) {
  const taken = fc.sample(texts, fuzzing(14, 2000)).filter(quick);
  assert.ok(taken.length > 10);
  assert.deepEqual(
    taken.filter((text) => !full(text)),
    [],
  );
}

const days = joined(
  fc.oneof(padded(9999, 4), oneOf('0000', '0001', '1900', '2000', '2028')),
  oneOf('-'),
  fc.oneof(padded(13, 2), oneOf('02')),
  oneOf('-'),
  fc.oneof(padded(32, 2), oneOf('29', '30', '31')),
);
const clocks = joined(
  oneOf('T', ' '),
  padded(25, 2),
  oneOf(':'),
  padded(61, 2),
  oneOf('', '', ':00', ':59', ':60', ':07.5'),
);
const dates = joined(
  days,
  fc.oneof(oneOf(''), clocks, clocks),
  oneOf('', '', '', '', 'Z', '+02:00', '-0930', '+02', '+24:00', '\n'),
);

for (const [format, isPlain] of QUICK_FORMATS) {
  test(`the quick accept for ${format} takes only what the format reads`, () => {
    const parse = compileDateFormat(format);
    assertImplies(dates, isPlain, (text) => parse(text, 'UTC') !== undefined);
  });
}

test('the other date rules read all that the ISO tests take', () => {
  assertImplies(dates, isIsoDateTime, isIso8601);
  assertImplies(dates, isIso8601, (text) => parseDate(text, 0, 'UTC')?.calendar === true);
});

test('the quick accept for a URL takes only what the rule does, with any options', () => {
  const labels = oneOf(
    'www.',
    'a-b.',
    'example.',
    '1.',
    'a--b.',
    '-a.',
    '.',
    `${'a'.repeat(24)}${'-bbbbbbbbbbb'.repeat(3)}.`,
    `${'a'.repeat(64)}.`,
  );
  const urls = joined(
    oneOf('https://', 'https://', 'http://', 'javascript://', ''),
    fc.string({ unit: labels, minLength: 1, maxLength: 4 }),
    oneOf('com', 'com', 'z'.repeat(24), '1', 'com.'),
    oneOf('', '', '', ':80', ':65536', ':', '@a'),
    oneOf('', '/', '?', '#'),
    fc.string({ unit: oneOf(...'a/?#@:%[\\ é"<\n', '%2F', 'path', '&a=1'), maxLength: 3 }),
  );
  for (const options of [[], ['https'], ['http', 'ftp'], ['bare'], ['unicode', 'registered']]) {
    const { everyday, isUrl } = urlTests(options);
    assertImplies(urls, (text) => everyday.test(text), isUrl);
  }
  assert.equal(urlTests(['ftp']).everyday, undefined);
});

test('an IP address is what Node takes for one', () => {
  const v4 = fc
    .array(fc.oneof(fc.nat(260).map(String), padded(255, 2)), { minLength: 3, maxLength: 5 })
    .map((parts) => parts.join('.'));
  const groups = (count: number, last: string) => [...Array(count).fill('aB0'), ...(last ? [last] : [])].join(':');
  const counts = [...Array(10).keys()];
  const v6 = ['', '1.2.3.4', '1.2.3.256', '12345', 'g', ':'].flatMap((last) =>
    counts.flatMap((after) => [
      groups(after, last),
      ...counts.map((before) => `${groups(before, '')}::${groups(after, last)}`),
    ]),
  );
  for (const text of [...fc.sample(v4, fuzzing(14, 1000)), ...v6]) {
    assert.deepEqual([isIpv4(text), isIpv6(text)], [isIP(text) === 4, isIP(text) === 6], text);
  }
});
