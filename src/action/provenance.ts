// Which commit, and which branch, a job's reports and passed values describe.

import type { Provenance } from '../pipeline/refresh/job-freshness.js'
import { isCheckoutOfTarget } from './head-request.js'
import type { Run } from './run.js'

export function provenanceOf(run: Run): Provenance {
  const { event } = run
  const { git } = run.checkout
  if (!isCheckoutOfTarget(run)) return { commit: undefined, branch: undefined }
  if (event.workflowRun) return event.workflowRun
  const commit = git.head() ?? event.sha ?? ''
  const { headBranch, mergedInto, fromFork } = event.pullRequest ?? {}
  // An earlier step may have committed on top of the event's commit. No remote branch has that one.
  const isEvents =
    commit === event.sha ||
    (git.isAncestor(event.sha ?? '', 'HEAD') &&
      !git.isHeadPushed() &&
      git.currentBranch() !== undefined)
  const branch =
    mergedInto ?? (fromFork ? undefined : headBranch) ?? /^refs\/heads\/(.+)/.exec(event.ref)?.[1]
  const checkedOut = git.currentBranch() ?? branch
  return {
    commit,
    branch: isEvents && (event.pullRequest || checkedOut === branch) ? branch : undefined,
  }
}
