// Reads badges branches. One has no history in common with the branch of the documents.

import { type Lock, parseLock } from '../../model/lock/lock.js'
import type { GitHubClient } from '../../platform/github/client.js'
import { isRefusal } from '../../platform/github/refusals.js'
import { readSnapshot, type Snapshot } from '../../platform/github/snapshot.js'
import { DATA_FILE_SIZE } from '../../platform/text/limits.js'
import { memoized } from '../../platform/text/memoize.js'
import { fail, quote } from '../../platform/text/problem.js'
import type { Checkout } from '../../platform/workspace/checkout.js'

/** A badges branch as it stands, and as one project sees it. */
export interface BadgesBranch {
  name: string
  /** Absent when there is no such branch yet. */
  tip: Snapshot | undefined
  lockPath: string
  lock: Lock | undefined
}

/** Reads each branch once, until it is told that the branch has moved. */
export class BadgesBranches {
  readonly #api: GitHubClient
  readonly #checkout: Checkout
  readonly #tips = new Map<string, Promise<Snapshot | undefined>>()

  constructor(api: GitHubClient, checkout: Checkout) {
    this.#api = api
    this.#checkout = checkout
  }

  async read(name: string, lockPath: string): Promise<BadgesBranch> {
    const tip = await memoized(this.#tips, name, async () => {
      const sha = await this.#api.tipOf(name)
      return sha ? readSnapshot(this.#api, sha, this.#checkout) : undefined
    })
    const text = await tip?.workspace.readText(lockPath, DATA_FILE_SIZE)
    const lock = text === undefined ? undefined : parseLock(text, `${name}:${lockPath}`)
    return { name, tip, lockPath, lock: lock?.part ? lock : undefined }
  }

  forget(name: string): void {
    this.#tips.delete(name)
  }

  /** Refuses a branch that is in use for something else. Our lock on it shows that it is not. */
  async checkUnrelated({ name, tip, lock, lockPath }: BadgesBranch, head: Snapshot): Promise<void> {
    if (!tip || lock) return
    // GitHub compares only commits that have an ancestor in common.
    const comparison = await this.#api
      .compare(head.commit.sha, tip.commit.sha)
      .catch((thrown: unknown) => {
        if (!isRefusal(thrown, 'not-found', 'other')) throw thrown
      })
    if (comparison) refuseOutputBranch(name, 'shares its history with the target branch')
    if (await tip.entry(lockPath)) refuseOutputBranch(name, `has a ${quote(lockPath)} of its own`)
  }
}

export function refuseOutputBranch(name: string, reason: string): never {
  fail(
    'github/output-branch',
    `\`outputBranch\` is ${quote(name)}, which ${reason}. Name a branch for the images alone: the first run makes it.`,
  )
}
