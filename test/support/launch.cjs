// Usage: node launch.cjs ENTRY ARGUMENTS…
// Starts the bundle so that it never waits. `--require` would not do: it
// reads the package.json of the project under test.

// A timer that keeps the process alive is a back-off, and ends at once. Time-outs do not keep it
// alive. TEST_WAITS names a file that gets each wait, in milliseconds.
const startTimer = globalThis.setTimeout
const skip = (milliseconds) => {
  const { TEST_WAITS } = process.env
  if (TEST_WAITS) require('node:fs').appendFileSync(TEST_WAITS, `${milliseconds}\n`)
}
globalThis.setTimeout = (callback, milliseconds, ...rest) => {
  const timer = startTimer(callback, milliseconds, ...rest)

  queueMicrotask(() => {
    if (!timer.hasRef()) return
    clearTimeout(timer)
    skip(milliseconds)
    startTimer(callback, 0, ...rest)
  })
  return timer
}
require('node:timers/promises').setTimeout = async (milliseconds) => skip(milliseconds)

// TEST_TIMEOUT, in milliseconds, shortens the time that a request is given.
const { TEST_TIMEOUT } = process.env
if (TEST_TIMEOUT) {
  const { timeout } = AbortSignal
  AbortSignal.timeout = () => timeout(Number(TEST_TIMEOUT))
}

process.argv.splice(1, 1)
require(process.argv[1])
