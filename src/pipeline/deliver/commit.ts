// Delivers a plan as a commit.

import { advanceBranch } from '../../platform/github/branches.js'
import { createCommit } from '../../platform/github/commits.js'
import type { Delivery, Outcome } from './delivery.js'
import { atHead } from './race.js'

/**
 * Commits the plan to the branch. It never forces: a commit that gets there first is built upon.
 */
export function commitToBranch(delivery: Delivery): Promise<Outcome> {
  return atHead(delivery, async (head) => {
    const { plan, trailers, images } = await delivery.planner.planAt(head)
    await delivery.images.publish(images)
    if (plan.changes.length === 0) return { operation: 'none', plan, problems: [] }

    const commit = await createCommit(delivery, head, plan.changes, () => trailers)
    await advanceBranch(delivery.api, delivery.branch, commit.sha)
    return { operation: 'committed', plan, problems: [], commit }
  })
}
