import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { describe, test } from 'node:test';
import { promisify } from 'node:util';

/** The value of an expression, in a process that is ended if it takes too much memory or never finishes. */
async function capped(expression) {
  const script = `import { defineForm } from './src/index.ts';
    import { readBody } from './src/http/index.ts';
    const outcome = ({ errors }) => [errors.size, errors.items[0]?.rule ?? null, errors.truncated];
    const post = (type, body) => readBody(new Request('http://localhost/', { method: 'POST', headers: { 'content-type': type }, body, duplex: 'half' }))
      .then(() => 'read', ({ status, code }) => [status, code]);
    const endless = (start, filler) => new ReadableStream({
      start: (stream) => stream.enqueue(Buffer.from(start)),
      pull: (stream) => stream.enqueue(Buffer.from(filler.repeat(65536 / filler.length))),
    });
    console.log(JSON.stringify(await (${expression})));`;
  const flags = ['--max-old-space-size=256', '--import', 'tsx', '--input-type=module', '-e', script];
  return JSON.parse((await promisify(execFile)(process.execPath, flags, { timeout: 60_000 })).stdout);
}

const FILE_PART = JSON.stringify('--b\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\n');

const CASES = {
  'an object nested 100,000 deep': [
    `outcome(defineForm({ rules: { a: 'object' } }).run(JSON.parse('{"a":'.repeat(1e5) + '1' + '}'.repeat(1e5))))`,
    [1, 'too_deep', false],
  ],
  'JSON text nested 100,000 deep': [
    `outcome(defineForm({ rules: {}, filters: { a: 'json_decode' } }).run({ a: '['.repeat(1e5) + ']'.repeat(1e5) }))`,
    [1, 'too_deep', false],
  ],
  'a name nested 100,000 deep': [
    `outcome(defineForm({ rules: {} }).run(new URLSearchParams('a' + '[a]'.repeat(1e5) + '=1')))`,
    [1, 'too_deep', false],
  ],
  'a name of a million dots': [
    `outcome(defineForm({ rules: {} }).run(new URLSearchParams('.'.repeat(1e6) + '=1')))`,
    [1, 'too_deep', false],
  ],
  'megabytes of names just short of the depth': [
    `outcome(defineForm({ rules: {} }).run(new URLSearchParams(Array.from({ length: 30_000 }, (_, i) => [i + '.a'.repeat(60), '']))))`,
    [1, 'too_deep', false],
  ],
  'a huge index': [
    `defineForm({ rules: { 'a.*': 'alpha' } }).run(new URLSearchParams('a[99999999]=x')).data`,
    { a: ['x'] },
  ],
  'a megabyte of unclosed tags as rich text': [
    `outcome(defineForm({ rules: {}, filters: { a: 'html' } }).run({ a: '<b>'.repeat(350_000) }))`,
    [1, 'too_deep', false],
  ],
  'a megabyte of unclosed tags as plain text': [
    `defineForm({ rules: { a: '' } }).run({ a: '<b>'.repeat(350_000) + 'x' }).data`,
    { a: 'x' },
  ],
  'a million invalid rows': [
    `outcome(defineForm({ rules: { 'a.*.n': 'integer' } }).run({ a: Array.from({ length: 1e6 }, () => ({ n: 'x' })) }))`,
    [1000, 'integer', true],
  ],
  'a million rows of the wrong shape': [
    `outcome(defineForm({ rules: { 'a.*.n': 'integer' } }).run({ a: Array(1e6).fill('x') }))`,
    [1000, 'object', true],
  ],
  'a body nested 100,000 deep': [`post('application/json', '['.repeat(1e5))`, [400, 'too_deep']],
  'a body of too many values': [
    `post('application/x-www-form-urlencoded', 'a=1&'.repeat(100_001))`,
    [413, 'too_many_values'],
  ],
  'a body of too many files': [
    `post('multipart/form-data; boundary=b', (${FILE_PART} + 'x\\r\\n').repeat(21) + '--b--')`,
    [413, 'too_many_files'],
  ],
  'an endless JSON body': [`post('application/json', endless('"', 'x'))`, [413, 'too_large']],
  'an endless file': [`post('multipart/form-data; boundary=b', endless(${FILE_PART}, 'x'))`, [413, 'too_large']],
};

describe('within 256 MB', { concurrency: 2 }, () => {
  for (const [name, [expression, expected]] of Object.entries(CASES)) {
    test(name, async () => assert.deepEqual(await capped(expression), expected));
  }
});
