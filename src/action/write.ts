// `mode: write`.

import type { Outcome } from '../deliver/delivery.js'
import { lockInGit, planLocally } from '../plan/local-plan.js'
import { branchNotes } from '../plan/make-plan.js'
import { localWorkspace } from '../project/local.js'
import { openProject } from '../project/project.js'
import { Network } from '../values/sources.js'
import { writeChanges } from '../workspace/write.js'
import type { Run } from './run.js'

/** Changes the working tree, and nothing else. */
export async function write({ inputs, checkout, request, access }: Run): Promise<Outcome> {
  const project = await openProject(localWorkspace(checkout), request)
  const plan = await planLocally(project, checkout, {
    lockOn: lockInGit(checkout),
    passed: inputs.values,
    network: new Network(access),
  })
  await writeChanges(checkout.directory, plan.changes)
  return {
    operation: plan.changes.length > 0 ? 'written' : 'none',
    plan,
    problems: [],
    notes: branchNotes(plan),
  }
}
