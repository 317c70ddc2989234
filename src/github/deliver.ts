import { isError, warning } from '../text/problem.js'
import type { Job, Outcome } from './job.js'
import { proposalBranch, propose, refuseBranch } from './propose.js'
import { commitToBranch } from './push.js'
import { GitHubError, isRefusal } from './replies.js'

export type DeliveryMode = 'auto' | 'commit' | 'pull-request'

export async function deliver(job: Job, mode: DeliveryMode): Promise<Outcome> {
  if (mode === 'commit') return commitToBranch(job)
  if (proposalBranch(job) === job.branch) refuseBranch(job.branch, 'base')
  if (mode === 'pull-request') return propose(job)

  let outcome: Outcome
  try {
    outcome = await commitToBranch(job)
  } catch (thrown) {
    if (isRefusal(thrown, 'protected')) return propose(job)
    throw thrown
  }
  return outcome.plan.problems.some(isError) ? outcome : withdrawProposal(job, outcome)
}

/** The branch is right by now, so a pull request from an earlier run has nothing left to offer. */
async function withdrawProposal(job: Job, outcome: Outcome): Promise<Outcome> {
  try {
    if (!(await job.api.tipOf(proposalBranch(job)))) return outcome
    const withdrawal = await propose(job, { closeOnly: true })
    return outcome.operation === 'none' ? withdrawal : { ...outcome, problems: withdrawal.problems }
  } catch (thrown) {
    if (!(thrown instanceof GitHubError)) throw thrown
    const message = `Could not look after the pull request of an earlier run. The next run tries again. (GitHub said: ${thrown.message})`
    return { ...outcome, problems: [warning('github/cleanup', message)] }
  }
}
