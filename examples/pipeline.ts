// Runs the CMS post form on an untidy post and on an invalid one: npm run example
import { readFileSync } from 'node:fs';
import { defineForm } from '../src/index.ts';

const read = (path: string) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
const post = defineForm(read('forms/post.json'));

for (const name of ['untidy-post', 'invalid-post']) {
  const input = read(`inputs/${name}.json`);
  const result = await post.runAsync(input);
  console.log(`\n${name}:`, input);
  console.log(result.ok ? 'Cleaned data:' : 'Errors:', result.ok ? result.data : result.errors.byField());
}
