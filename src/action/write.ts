// `mode: write`.

import { withoutBrokenImages } from '../pipeline/compare/missing-images.js'
import type { Outcome } from '../pipeline/deliver/delivery.js'
import { writeChanges } from '../pipeline/deliver/working-tree.js'
import { lockInGit, planLocally } from '../pipeline/local-plan.js'
import { branchNotes } from '../pipeline/make-plan.js'
import { localWorkspace } from '../pipeline/open/local.js'
import { openProject } from '../pipeline/open/project.js'
import { Network } from '../pipeline/refresh/sources.js'
import type { Run } from './run.js'

/** Changes the working tree, and nothing else. */
export async function write({ inputs, checkout, request, access }: Run): Promise<Outcome> {
  const project = await openProject(localWorkspace(checkout), request)
  const planned = await planLocally(project, checkout, {
    lockOn: lockInGit(checkout),
    passed: inputs.values,
    required: inputs.required,
    network: new Network(access),
  })
  const plan = await withoutBrokenImages(planned)
  await writeChanges(checkout.directory, plan.changes)
  return {
    operation: plan.changes.length > 0 ? 'written' : 'none',
    plan,
    problems: [],
    notes: branchNotes(plan),
  }
}
