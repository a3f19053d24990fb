import assert from 'node:assert/strict';
import { getHeapStatistics } from 'node:v8';
import { defineForm } from '../../dist/index.js';
import { asParsed, median, verdict } from '../measure.mjs';

const form = defineForm({
  rules: {
    'items.*.sku': 'required|max_len,20|distinct',
    'items.*.qty': 'required|integer|between_numeric,1;99',
    'items.*.price': 'required|float|min_numeric,0',
  },
});
const order = (rows) => ({
  items: asParsed(rows, (i) => ({ sku: `SKU-${1_000_000 + i}`, qty: 1 + (i % 20), price: (i % 1000) / 100 })),
});

/** The least that any validator must do: copy the rows, and put the keys in a set. */
const bare = ({ items }) => ({
  ok: new Set(items.map(({ sku }) => sku)).size > 0,
  items: items.map((item) => ({ ...item })),
});

/** Both sizes do the same number of rows, so that each pays its share of garbage collection. */
function millisecondsPerRun(run, input) {
  const runs = 300_000 / input.items.length;
  const start = performance.now();
  for (let i = 0; i < runs; i++) assert.ok(run(input).ok);
  return (performance.now() - start) / runs;
}

function heapInUse() {
  globalThis.gc();
  globalThis.gc();
  return getHeapStatistics().used_heap_size;
}

/** What a run's result holds on to. */
function bytesKept(input) {
  const before = heapInUse();
  const results = Array.from({ length: 10 }, () => form.run(input));
  return (heapInUse() - before) / results.length;
}

export const workloads = {
  scale() {
    const sizes = [order(10_000), order(100_000)];
    const timed = (run) =>
      Array.from({ length: 25 }, () => sizes.map((input) => millisecondsPerRun(run, input))).slice(4);
    const growth = (rounds) => median(rounds.map(([few, many]) => many / few));
    const rounds = timed((input) => form.run(input));
    const bytes = sizes.map((input) => median([1, 2, 3].map(() => bytesKept(input))));
    for (const [i, { items }] of sizes.entries()) {
      const time = median(rounds.map((round) => round[i]));
      console.log(`  ${items.length} rows: ${time.toFixed(1)} ms, ${(bytes[i] / 1e6).toFixed(1)} MB`);
    }
    console.log(`  a bare copy and a Set take ${growth(timed(bare)).toFixed(2)} times as long`);
    verdict('time', growth(rounds), { atMost: 12 });
    verdict('memory', bytes[1] / bytes[0], { atMost: 12 });
  },
};
