// The doctor's findings, as warnings that never fail the run.

import { type Finding, grouped, problemOf } from '../commands/doctor/diagnose.js'
import { parseIgnored } from '../commands/doctor/ignore.js'
import { renderedPages } from '../commands/doctor/open.js'
import { RULES } from '../commands/doctor/rules.js'
import { type DoctorOptions, findingsOn } from '../commands/doctor/run.js'
import { isStale } from '../model/lock/lock.js'
import type { Plan } from '../pipeline/compare/plan.js'
import { RequestFailure } from '../platform/network/failure.js'
import { isError, type Problem, tryOrUndefined } from '../platform/text/problem.js'
import { isOtherRepository } from './route.js'
import type { Run } from './run.js'

/** Those of an update or a check. Errors come first, and alone. */
export async function findingsOf({ rendering, problems }: Plan, run: Run): Promise<Problem[]> {
  if (!rendering || problems.some((problem) => isError(problem) || isStale(problem))) return []
  const rules = RULES.filter(({ needs }) => (needs ? needs === 'network' : run.inputs.doctor))
  const options = { ...doctorOptions(run), rules }
  // A page past a limit has no findings, which is better than a failed update.
  const pages = await tryOrUndefined(() => renderedPages(rendering, options))
  return asWarnings(() => findingsOn(pages ?? [], options))
}

export function doctorOptions({ inputs, event }: Run): DoctorOptions {
  return {
    ignored: parseIgnored(inputs.ignore),
    mayLackReadme: isOtherRepository(inputs, event),
    probing: inputs.checkUrls ? { privateHosts: inputs.privateHosts, onlyBadges: true } : undefined,
    // A workflow's token may not change a workflow.
    sparesWorkflows: true,
  }
}

export async function asWarnings(find: () => Promise<Finding[]>): Promise<Problem[]> {
  try {
    return grouped((await find()).map((finding) => problemOf({ ...finding, isWarning: true })))
  } catch (thrown) {
    // The work is done by now, and must not be reported as failed for want of advice.
    if (thrown instanceof RequestFailure) return []
    throw thrown
  }
}
