// Which commit, and which branch, a job's reports and passed values describe.

import type { Provenance } from '../pipeline/refresh/job-freshness.js'
import { gitOutput } from '../platform/workspace/checkout.js'
import { isCheckoutOfTarget } from './head-request.js'
import type { Run } from './run.js'

export function provenanceOf(run: Run): Provenance {
  const { event, checkout } = run
  if (!isCheckoutOfTarget(run)) return { commit: undefined, branch: undefined }
  if (event.workflowRun) return event.workflowRun
  const commit = gitOutput(checkout, 'rev-parse', 'HEAD')?.toString().trim() ?? event.sha ?? ''
  const { headBranch, mergedInto, fromFork } = event.pullRequest ?? {}
  // An earlier step may have committed on top of the event's commit. No remote branch has that one.
  const isEvents =
    commit === event.sha ||
    (gitOutput(checkout, 'merge-base', '--is-ancestor', event.sha ?? '', 'HEAD') !== undefined &&
      !gitOutput(checkout, 'for-each-ref', '--contains', 'HEAD', 'refs/remotes')?.length &&
      gitOutput(checkout, 'symbolic-ref', 'HEAD') !== undefined)
  const branch =
    mergedInto ?? (fromFork ? undefined : headBranch) ?? /^refs\/heads\/(.+)/.exec(event.ref)?.[1]
  const checkedOut =
    gitOutput(checkout, 'symbolic-ref', '--short', 'HEAD')?.toString().trim() ?? branch
  return {
    commit,
    branch: isEvents && (event.pullRequest || checkedOut === branch) ? branch : undefined,
  }
}
