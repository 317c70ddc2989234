import type { Outcome } from '../github/job.js'
import { localWorkspace } from '../plan/local.js'
import { makePlan } from '../plan/plan.js'
import { openProject } from '../plan/project.js'
import { writeChanges } from '../workspace/write.js'
import type { Run } from './run.js'

/** Changes the working tree, and nothing else. */
export async function write({ checkout, request }: Run): Promise<Outcome> {
  const plan = await makePlan(await openProject(localWorkspace(checkout), request))
  writeChanges(checkout.directory, plan.changes)
  return { operation: plan.changes.length > 0 ? 'written' : 'none', plan, problems: [] }
}
