/** A property test's usual seed and number of runs, unless PROPERTY_SEED and PROPERTY_RUNS ask for a long fuzz. */
export function fuzzing(seed: number, numRuns = 100) {
  return { seed: Number(process.env.PROPERTY_SEED ?? seed), numRuns: Number(process.env.PROPERTY_RUNS ?? numRuns) };
}
