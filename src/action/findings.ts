// The doctor's offline findings, as warnings that never fail the run.

import { diagnose } from '../commands/doctor/doctor.js'
import { grouped } from '../commands/doctor/finding.js'
import { renderedPages } from '../commands/doctor/open.js'
import { RULES } from '../commands/doctor/rules.js'
import { isStale } from '../model/lock/lock.js'
import type { Plan } from '../pipeline/compare/plan.js'
import { RequestFailure } from '../platform/network/failure.js'
import { isError, type Problem } from '../platform/text/problem.js'

/** Errors come first, and alone. */
export async function findingsOf({ rendering, problems }: Plan): Promise<Problem[]> {
  if (!rendering || problems.some((problem) => isError(problem) || isStale(problem))) return []
  try {
    const rules = RULES.filter(({ needs }) => !needs)
    const found = (await diagnose(await renderedPages(rendering), rules)).map(
      ({ problem }) => problem,
    )
    return grouped(found).map((problem) => ({ ...problem, severity: 'warning' }))
  } catch (thrown) {
    // The work is done by now, and must not be reported as failed for want of advice.
    if (thrown instanceof RequestFailure) return []
    throw thrown
  }
}
