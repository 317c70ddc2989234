// What becomes of a source that fails.

import { giveUp } from '../../model/reports/report.js'
import { RequestFailure } from '../../platform/network/failure.js'
import { error, type Problem, type ProblemError, warning } from '../../platform/text/problem.js'

const FALLBACKS = {
  kept: [warning, 'value/kept', 'The last one is kept.'],
  awaited: [warning, 'value/awaited', 'Its badge says “unknown” until a job brings it.'],
  // The documents link to it already, and an error would hold back every other image.
  lacking: [warning, 'value/awaited', 'There is no earlier one, so fix the source.'],
  needed: [error, 'value/unavailable', 'There is no earlier one to keep, so fix the source.'],
} as const

export type Fallback = keyof typeof FALLBACKS

/** For `.catch`. Only a source's own request may fail like this: any other stops the run. */
export function giveUpOnRequest(thrown: unknown): never {
  if (thrown instanceof RequestFailure) giveUp(thrown.message)
  throw thrown
}

export async function problemFor(
  { problems: [cause], message }: ProblemError,
  subject: string,
  fallback: () => Fallback | Promise<Fallback>,
): Promise<Problem> {
  // A path out of bounds or an unknown name is the manifest's fault, and no outage.
  if (cause && /^(?:file\/outside|template\/)/.test(cause.code)) return cause
  const line = cause?.line ? `, line ${cause.line}` : ''
  // Lines to paste follow a blank line, and stay at the end.
  const [reason = '', ...block] = (cause?.message ?? message).split('\n\n')
  const [report, code, outcome] = FALLBACKS[await fallback()]
  return report(
    code,
    [`Cannot refresh ${subject}${line}: ${reason.replace(/\.$/, '')}. ${outcome}`, ...block].join(
      '\n\n',
    ),
  )
}
