// Makes, moves and deletes a branch of ours, and never over a commit that we have not seen.

import { RequestFailure } from '../network/failure.js'
import { valueAt } from '../text/data-text.js'
import { ancestry, directoryOf } from '../text/paths.js'
import { fail, quote } from '../text/problem.js'
import type { GitHubClient } from './client.js'
import { isRefusal, lostRace } from './refusals.js'

/** `setting` is what gives the branch its name. */
export async function createBranch(
  api: GitHubClient,
  branch: string,
  sha: string,
  setting: string,
): Promise<void> {
  try {
    await createRef(api, `heads/${branch}`, sha)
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
  await moveRef(api, `heads/${branch}`, sha, false).catch((thrown: unknown) => {
    // It was merged and deleted in the meantime.
    throw isRefusal(thrown, 'not-found') && /does not exist/i.test(thrown.message)
      ? lostRace()
      : thrown
  })
}

const UPDATE_REFS =
  'mutation ($input: UpdateRefsInput!) { updateRefs(input: $input) { clientMutationId } }'
const NO_COMMIT = '0'.repeat(40)

/**
 * Replaces the branch's tip, or with no `to` deletes the branch, on the condition that it is still
 * `from`. Only GraphQL can name that condition. Where GitHub refuses the call, it gives the refusal.
 */
export async function replaceTip(
  api: GitHubClient,
  branch: string,
  { from, to }: { from: string; to: string | undefined },
): Promise<RequestFailure | undefined> {
  const repositoryId = valueAt(await api.get(''), ['node_id'])
  const update = {
    name: `refs/heads/${branch}`,
    beforeOid: from,
    afterOid: to ?? NO_COMMIT,
    force: true,
  }
  try {
    await api.mutate(UPDATE_REFS, { input: { repositoryId, refUpdates: [update] } })
    return undefined
  } catch (thrown) {
    if (!(thrown instanceof RequestFailure) || isRefusal(thrown, 'rate-limit')) throw thrown
    // The reason's text is no contract, so the branch itself says what happened.
    const tip = await api.tipOf(branch)
    if (tip === from) return thrown
    if (tip === to) return undefined
    throw lostRace()
  }
}

/** `ref` is named without `refs/`. */
export async function createRef(api: GitHubClient, ref: string, sha: string): Promise<void> {
  await api.call((rest, common) => rest.git.createRef({ ...common, ref: `refs/${ref}`, sha }))
}

/** A branch is never forced, since REST cannot say which tip it expects. */
export async function moveRef(
  api: GitHubClient,
  ref: string,
  sha: string,
  force: boolean,
): Promise<void> {
  await api.call((rest, common) => rest.git.updateRef({ ...common, ref, sha, force }))
}
