// Commits images to badges branches, which only ever fast-forward.

import { advanceBranch, createBranch } from '../../platform/github/branches.js'
import type { GitHubClient } from '../../platform/github/client.js'
import type { CommitSettings } from '../../platform/github/commit-message.js'
import { createCommit } from '../../platform/github/commits.js'
import { isRefusal } from '../../platform/github/refusals.js'
import { utf8 } from '../../platform/text/encoding.js'
import { fail, quote } from '../../platform/text/problem.js'
import type { Change } from '../../platform/workspace/tree.js'
import type { BadgesBranch, BadgesBranches } from '../open/badges-branches.js'

/** The changes to one badges branch, its lock among them. */
export interface BranchPlan {
  branch: BadgesBranch
  changes: readonly Change[]
  /** Other services' settings, which go along with the changes. */
  settings?: readonly Change[]
}

/** What changed on a badges branch. */
export interface Published {
  branch: string
  sha: string
  files: string[]
}

interface Committer {
  api: GitHubClient
  commit: CommitSettings
}

const EMPTIED =
  'readme-assets kept images on this branch. Once no others are here, it can be deleted.\n'

export class ImagePublisher {
  /** All that this run has changed so far. */
  published: Published | undefined
  readonly #committer: Committer
  readonly #branches: BadgesBranches

  constructor(committer: Committer, branches: BadgesBranches) {
    this.#committer = { api: committer.api, commit: skippingBuilds(committer.commit) }
    this.#branches = branches
  }

  async publish(plans: readonly BranchPlan[]): Promise<void> {
    for (const { branch, changes, settings = [] } of plans.filter(
      (plan) => plan.changes.length > 0,
    )) {
      // It moves now: by this commit, or by the one that this loses a race to.
      this.#branches.forget(branch.name)
      const all = [...(await withPlaceholder(branch, changes)), ...settings]
      const { sha } = await createCommit(this.#committer, branch.tip, all, () => [])
      await pointAt(this.#committer.api, branch, sha)
      const images = changes.flatMap(({ path }) => (path === branch.lockPath ? [] : path))
      const files = [...new Set([...(this.published?.files ?? []), ...images])]
      // A commit that only notes which job measured last changes nothing that a reader sees.
      if (files.length > 0) this.published = { branch: branch.name, sha, files }
    }
  }
}

/** CircleCI, Netlify and others build every branch, and this one has nothing to build. */
function skippingBuilds(settings: CommitSettings): CommitSettings {
  const { message } = settings
  const isMarked = /\[(?:skip ci|ci skip)\]/i.test(message)
  return isMarked ? settings : { ...settings, message: message.replace(/$/m, ' [skip ci]') }
}

/** GitHub makes no empty tree, so a README takes the place of a lock that goes. */
async function withPlaceholder(
  { tip, lockPath }: BadgesBranch,
  changes: readonly Change[],
): Promise<readonly Change[]> {
  const losesLock = changes.some(({ path, after }) => path === lockPath && !after)
  return losesLock && !(await tip?.entry('README.md'))
    ? [...changes, { path: 'README.md', before: undefined, after: utf8(EMPTIED) }]
    : changes
}

async function pointAt(api: GitHubClient, { name, tip }: BadgesBranch, sha: string): Promise<void> {
  try {
    await (tip ? advanceBranch(api, name, sha) : createBranch(api, name, sha, 'outputBranch'))
  } catch (thrown) {
    if (isRefusal(thrown, 'protected')) {
      fail(
        'github/protected',
        `A rule protects ${quote(name)}, the \`outputBranch\`. Exclude it from the rule, or name another. (GitHub said: ${thrown.message})`,
      )
    }
    // Our own request may have got through, with only its reply lost.
    const isOurs = !tip && isRefusal(thrown, 'lost-race') && (await api.tipOf(name)) === sha
    if (!isOurs) throw thrown
  }
}
