// DELIVER: a commit, or a pull request where the mode or a rule asks for one.

import { isRefusal } from '../../platform/github/refusals.js'
import { RequestFailure } from '../../platform/network/failure.js'
import { isError, warning } from '../../platform/text/problem.js'
import { commitToBranch } from './commit.js'
import type { Delivery, Outcome } from './delivery.js'
import { propose, pullRequestBranch, refuseBranch } from './propose.js'
import { retryOnConflict } from './race.js'

export type DeliveryMode = 'auto' | 'commit' | 'pull-request'

/** New images land before the documents that show them, and old ones go after their last link. */
export async function deliver(delivery: Delivery, mode: DeliveryMode): Promise<Outcome> {
  const { planner, images } = delivery
  const outcome = await deliverDocuments(delivery, mode)
  const { operation, plan } = outcome
  if (!plan.problems.some(isError)) {
    const landed = operation === 'committed' ? plan.changes : []
    await retryOnConflict(async () => images.publish(await planner.planCleanUp(landed)))
  }
  const { published } = images
  return {
    ...outcome,
    published,
    operation: published && operation === 'none' ? 'published' : operation,
  }
}

async function deliverDocuments(delivery: Delivery, mode: DeliveryMode): Promise<Outcome> {
  if (mode === 'commit') return commitToBranch(delivery)
  if (pullRequestBranch(delivery) === delivery.branch) refuseBranch(delivery.branch, 'base')
  if (mode === 'pull-request') return propose(delivery)

  let outcome: Outcome
  try {
    outcome = await commitToBranch(delivery)
  } catch (thrown) {
    if (isRefusal(thrown, 'protected')) return propose(delivery)
    throw thrown
  }
  return outcome.plan.problems.some(isError) ? outcome : withdrawProposal(delivery, outcome)
}

/** The branch is right by now, so a pull request from an earlier run has nothing left to offer. */
async function withdrawProposal(delivery: Delivery, outcome: Outcome): Promise<Outcome> {
  try {
    if (!(await delivery.api.tipOf(pullRequestBranch(delivery)))) return outcome
    const withdrawal = await propose(delivery, { closeOnly: true })
    return outcome.operation === 'none' ? withdrawal : { ...outcome, problems: withdrawal.problems }
  } catch (thrown) {
    if (!(thrown instanceof RequestFailure)) throw thrown
    const message = `Could not look after the pull request of an earlier run. The next run tries again. (GitHub said: ${thrown.message})`
    return { ...outcome, problems: [warning('github/cleanup', message)] }
  }
}
