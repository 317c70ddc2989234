// A job whose figure looks like the last one makes no commit. So that an older job which ends later
// still learns of it, it points a ref that is no branch at the commit that it measured.

import { advanceBranch, createRef, moveRef } from '../../platform/github/branches.js'
import { createCommit } from '../../platform/github/commits.js'
import { isRefusal, lostRace } from '../../platform/github/refusals.js'
import type { Snapshot } from '../../platform/github/snapshot.js'
import { RequestFailure } from '../../platform/network/failure.js'
import type { Measurement } from '../refresh/job-freshness.js'
import type { Delivery } from './delivery.js'

/** Loses the race if the branch has moved by then, since a job that did not see the ref may have committed. */
export async function recordMeasurement(
  { api, branch }: Delivery,
  head: Snapshot,
  measurement: Measurement | undefined,
): Promise<void> {
  if (!measurement) return
  const { commit, refs, giveWay } = measurement
  const checkHead = async (): Promise<void> => {
    if ((await api.tipOf(branch)) !== head.commit.sha) throw lostRace()
  }
  const behind = [...refs].filter(([, target]) => target !== commit)
  try {
    for (const [ref, target] of behind) {
      await (target ? moveRef(api, ref, commit, false) : createRef(api, ref, commit)).catch(
        async (thrown: unknown) => {
          if (!target || !isRefusal(thrown, 'lost-race') || (await api.targetOf(ref)) !== target)
            throw thrown
          // The branch's history was rewritten, and no longer has that commit.
          await checkHead()
          await moveRef(api, ref, commit, true)
        },
      )
    }
  } catch (thrown) {
    const isRefused = thrown instanceof RequestFailure && !thrown.isTransient
    if (!isRefused || /already exists|fast.?forward/i.test(thrown.message)) throw thrown
    // Then no newer job could leave its ref either.
    if (!giveWay) return
    giveWay()
    throw lostRace()
  }
  if (behind.length > 0) await checkHead()
}

/** Takes our commit back, and plans again, if a newer job ended while it was being made. */
export async function undoIfOvertaken(
  delivery: Delivery,
  head: Snapshot,
  sha: string,
  { commit, refs }: Measurement,
): Promise<void> {
  const targets = await Promise.all([...refs.keys()].map((ref) => delivery.api.targetOf(ref)))
  if (targets.every((target) => target === commit)) return
  const undo = await createCommit(delivery, head, [], () => [`Readme-Assets-Reverts: ${sha}`], [
    sha,
  ])
  await advanceBranch(delivery.api, delivery.branch, undo.sha)
  throw lostRace()
}
