/** The settings of a property test. FUZZ_SEED varies it, and FUZZ_SCALE makes it that many times as long. */
export function fuzz(runs) {
  return {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: runs * Number(process.env.FUZZ_SCALE ?? 1),
  }
}
