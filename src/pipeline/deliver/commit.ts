// Delivers a plan as a commit.

import { advanceBranch } from '../../platform/github/branches.js'
import { createCommit } from '../../platform/github/commits.js'
import type { Delivery, Outcome } from './delivery.js'
import { recordMeasurement, undoIfOvertaken } from './measurement.js'
import { atHead } from './race.js'

/**
 * Commits the plan to the branch. It never forces: a commit that gets there first is built upon.
 */
export function commitToBranch(delivery: Delivery): Promise<Outcome> {
  return atHead(delivery, async (head) => {
    const { plan, trailers, images, measurement } = await delivery.planner.planAt(head)
    await delivery.images.publish(images)
    // At the head, the trailer of our own commit is record enough.
    const isBehind = measurement !== undefined && measurement.commit !== head.commit.sha
    if (isBehind || trailers.length === 0) await recordMeasurement(delivery, head, measurement)
    if (plan.changes.length === 0) return { operation: 'none', plan, problems: [] }

    const commit = await createCommit(delivery, head, plan.changes, () => trailers)
    await advanceBranch(delivery.api, delivery.branch, commit.sha)
    if (isBehind) await undoIfOvertaken(delivery, head, commit.sha, measurement)
    return { operation: 'committed', plan, problems: [], commit }
  })
}
