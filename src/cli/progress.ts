// One line on a terminal that says what a long run is doing.

import type { Progress } from '../platform/text/progress.js'
import { escapeForLog } from '../platform/text/terminal.js'
import type { Context } from './result.js'

// A quick run would only flicker.
const QUIET_MILLISECONDS = 500

/** Clears the line once the work has ended. */
export async function withProgress<Result>(
  { shell: { stderr }, flags }: Context,
  work: (progress: Progress) => Promise<Result>,
): Promise<Result> {
  const isWanted = !flags.quiet && !flags.json && stderr.isTerminal()
  const from = Date.now() + QUIET_MILLISECONDS
  let [latest, isShown] = ['', false]
  const show = (): void => {
    isShown = isWanted && latest !== ''
    if (isShown) stderr.write(`\r\x1b[K${escapeForLog(latest).slice(0, 78)}`)
  }
  // The timer serves a run that waits. One that computes lets no timer fire.
  const timer = setTimeout(show, QUIET_MILLISECONDS)
  try {
    return await work((line) => {
      latest = line
      if (Date.now() >= from) show()
    })
  } finally {
    clearTimeout(timer)
    if (isShown) stderr.write('\r\x1b[K')
  }
}
