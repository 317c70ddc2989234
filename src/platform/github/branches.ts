// Makes, moves and deletes a branch of ours. A forced update or a deletion cannot name the tip
// that it expects, so each try looks at the branch once more, just before it acts.

import { ancestry, directoryOf } from '../text/paths.js'
import { fail, quote } from '../text/problem.js'
import type { GitHubClient } from './client.js'
import { ignoreNotFound, isRefusal, lostRace } from './refusals.js'

/** `setting` is what gives the branch its name. */
export async function createBranch(
  api: GitHubClient,
  branch: string,
  sha: string,
  setting: string,
): Promise<void> {
  try {
    await api.call((rest, common) =>
      rest.git.createRef({ ...common, ref: `refs/heads/${branch}`, sha }),
    )
  } catch (thrown) {
    const isBarred =
      isRefusal(thrown, 'protected', 'lost-race') && !/already exists/i.test(thrown.message)
    if (!isBarred || (await api.tipOf(branch))) throw thrown
    const rename = `\`${setting}\` to another name`
    let cause = isRefusal(thrown, 'protected')
      ? `A rule forbids creating it. Exclude ${quote(branch)} from that rule, or set ${rename} that it allows`
      : `If a rule forbids creating it, exclude ${quote(branch)} from that rule. If a branch under ${quote(`${branch}/`)} is in its way, set ${rename}`
    for (const above of ancestry(directoryOf(branch)).filter(Boolean)) {
      if (await api.tipOf(above))
        cause = `The branch ${quote(above)} is in its way, since git cannot have both. Set ${rename}`
    }
    fail(
      'github/cannot-create-branch',
      `Cannot create the branch ${quote(branch)}. ${cause}. (GitHub said: ${thrown.message})`,
    )
  }
}

/** Never forces, so a commit that got there first makes this lose the race. */
export async function advanceBranch(api: GitHubClient, branch: string, sha: string): Promise<void> {
  await api.call((rest, common) =>
    rest.git.updateRef({ ...common, ref: `heads/${branch}`, sha, force: false }),
  )
}

export async function moveBranch(
  api: GitHubClient,
  branch: string,
  { from, to, force }: { from: string; to: string; force: boolean },
): Promise<void> {
  const ref = `heads/${branch}`
  const moved = await api
    .call(async (rest, common) => {
      const reply = await rest.git.getRef({ ...common, ref })
      if (![from, to].includes(reply.data.object.sha)) throw lostRace()
      return rest.git.updateRef({ ...common, ref, sha: to, force })
    })
    .catch(ignoreNotFound)
  // It was merged and deleted in the meantime.
  if (!moved) throw lostRace()
}

export async function deleteBranch(api: GitHubClient, branch: string, tip: string): Promise<void> {
  const ref = `heads/${branch}`
  await api
    .call(async (rest, common) => {
      const reply = await rest.git.getRef({ ...common, ref })
      if (reply.data.object.sha !== tip) throw lostRace()
      return rest.git.deleteRef({ ...common, ref })
    })
    .catch(ignoreNotFound)
}
