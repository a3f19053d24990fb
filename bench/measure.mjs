// Times contenders against each other in one process.
import assert from 'node:assert/strict';

const ROUNDS = Number(process.env.ROUNDS ?? 25);
const SLICE_NS = 25e6;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Inputs as a server gets them: parsed from text, so that no string is shared with the source code. */
export const asParsed = (count, make) => JSON.parse(JSON.stringify(Array.from({ length: count }, (_, i) => make(i))));

/** Results are added to this, so that no work can be optimised away. */
let sink = 0;

/** A contender answers `{ data }` or `{ errors }`, with a message for each error. */
function weigh({ data, errors }, readData) {
  if (errors === undefined) return readData(data);
  let length = 0;
  for (const { message } of errors) length += message.length;
  return length;
}

async function nanosecondsPerRun({ run, waits }, inputs, runs, readData) {
  const start = process.hrtime.bigint();
  if (waits) for (let i = 0; i < runs; i++) sink += weigh(await run(inputs[i % inputs.length]), readData);
  else for (let i = 0; i < runs; i++) sink += weigh(run(inputs[i % inputs.length]), readData);
  return Number(process.hrtime.bigint() - start) / runs;
}

const snapshot = (input) => (input instanceof URLSearchParams ? String(input) : structuredClone(input));

/** All must give the expected data, or as many errors, and leave the input as it was. */
async function checkAgreement(contenders, inputs, expected, respell) {
  for (const [name, { run }] of Object.entries(contenders)) {
    for (const input of inputs) {
      const before = snapshot(input);
      const { data, errors } = await run(input);
      const got =
        errors === undefined ? { data: respell(JSON.parse(JSON.stringify(data))) } : { errors: errors.length };
      assert.deepEqual(got, expected(input), `${name} disagrees: ${JSON.stringify(got)}`);
      assert.deepEqual(snapshot(input), before, `${name} changed its input`);
    }
  }
}

/**
 * Each contender's median time, and its median ratio to the first one's in the same round.
 * `probes` are checked for agreement but not timed. `respell` evens out differences that do not matter.
 */
export async function race({ contenders, inputs, probes = [], expected, readData, respell = (data) => data }) {
  await checkAgreement(contenders, [...inputs, ...probes], expected, respell);
  const lanes = Object.entries(contenders).map(([name, contender]) => ({
    name,
    contender,
    runs: inputs.length,
    times: [],
  }));
  for (let round = -8; round < ROUNDS; round++) {
    for (const lane of round % 2 ? lanes : lanes.toReversed()) {
      const time = await nanosecondsPerRun(lane.contender, inputs, lane.runs, readData);
      if (round < 0) lane.runs = Math.ceil(SLICE_NS / time / inputs.length) * inputs.length;
      else lane.times.push(time);
    }
  }
  assert.ok(sink > 0);
  return lanes.map(({ name, times }) => ({
    name,
    time: median(times),
    ratio: median(times.map((time, i) => time / lanes[0].times[i])),
  }));
}

export function printRace(results) {
  for (const { name, time, ratio } of results) {
    console.log(
      `  ${name.padEnd(20)} ${Math.round(time).toLocaleString('en').padStart(12)} ns  ${ratio.toFixed(2).padStart(8)} × ours`,
    );
  }
}

/** Prints how a figure stands to its target. */
export function verdict(what, figure, { atLeast, atMost }) {
  const holds = atLeast === undefined ? figure <= atMost : figure >= atLeast;
  const target = atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`;
  console.log(`  => ${what}: ${figure.toFixed(2)} (target ${target}: ${holds ? 'met' : 'MISSED'})`);
}

function rival(results, peerName) {
  const peers = results.slice(1).filter(({ name }) => (peerName ?? name) === name);
  return peers.sort((a, b) => a.ratio - b.ratio)[0];
}

/** Prints a race, and how many times as long the fastest peer (or the named one) takes. */
export function report(results, atLeast, peerName) {
  printRace(results);
  const peer = rival(results, peerName);
  verdict(`${peer.name} / ours`, peer.ratio, { atLeast });
}

/** Prints a race, and our time over that of the fastest peer (or the named one). */
export function reportOurTime(results, atMost, peerName) {
  printRace(results);
  const { name, ratio } = rival(results, peerName);
  verdict(`ours / ${name}`, 1 / ratio, { atMost });
}
