// Needs `php`. Run by: node scripts/test.mjs .tools.ts
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { it } from 'node:test';
import fc from 'fast-check';
import { verifierOf } from '../../src/services/passwords.ts';

const HASH_AND_VERIFY = `
  $answers = [];
  foreach (json_decode(stream_get_contents(STDIN)) as [$password, $attempt]) {
    $hash = password_hash($password, PASSWORD_BCRYPT, ['cost' => 4]);
    $answers[] = [$hash, password_verify($attempt, $hash)];
  }
  echo json_encode($answers);`;

it("gives PHP's verdict on PHP's hashes, on both sides of 72 bytes", async () => {
  const text = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 40, size: 'max' });
  const pairs = fc.sample(text, { seed: 4, numRuns: 100 }).map((password) => [password, `${password}!`]);
  const answers = JSON.parse(execFileSync('php', ['-r', HASH_AND_VERIFY], { input: JSON.stringify(pairs) }));
  assert.equal(new Set(answers.map(([, verdict]) => verdict)).size, 2);
  for (const [index, [hash, verdict]] of answers.entries()) {
    assert.deepEqual(await Promise.all(pairs[index].map(verifierOf(hash))), [true, verdict], pairs[index][0]);
  }
});
