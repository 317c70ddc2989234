// Reads and writes a badges branch. It has no history in common with the target, and only ever
// fast-forwards.

import { type Lock, parseLock, serializeLock } from '../../model/lock/lock.js'
import { advanceBranch, createBranch } from '../../platform/github/branches.js'
import type { GitHubClient } from '../../platform/github/client.js'
import type { CommitSettings } from '../../platform/github/commit-message.js'
import { createCommit } from '../../platform/github/commits.js'
import { isRefusal } from '../../platform/github/refusals.js'
import { type Snapshot, thriftySnapshot } from '../../platform/github/snapshot.js'
import { utf8 } from '../../platform/text/encoding.js'
import { DATA_FILE_SIZE } from '../../platform/text/limits.js'
import { fail, quote } from '../../platform/text/problem.js'
import type { Checkout } from '../../platform/workspace/checkout.js'
import type { ImagePlan } from '../branch-images.js'
import type { Published } from './delivery.js'

export interface Publisher {
  api: GitHubClient
  checkout: Checkout
  commit: CommitSettings
}

/** A badges branch as it stands, and as one project sees it. */
export interface BadgesBranch {
  name: string
  tip: Snapshot | undefined
  lockPath: string
  lock: Lock | undefined
}

export async function readBadgesBranch(
  { api, checkout }: Publisher,
  name: string,
  lockPath: string,
): Promise<BadgesBranch> {
  const sha = await api.tipOf(name)
  const tip = sha ? await thriftySnapshot(api, sha, checkout) : undefined
  const text = await tip?.workspace.readText(lockPath, DATA_FILE_SIZE)
  const lock = text === undefined ? undefined : parseLock(text, `${name}:${lockPath}`)
  return { name, tip, lockPath, lock: lock?.part ? lock : undefined }
}

/** Our lock on it shows that this was asked before. */
export async function checkUnrelated(
  { api }: Publisher,
  { name, tip, lock, lockPath }: BadgesBranch,
  head: Snapshot,
): Promise<void> {
  if (!tip || lock) return
  // GitHub compares only commits that have an ancestor in common.
  const comparison = await api.compare(head.commit.sha, tip.commit.sha).catch((thrown: unknown) => {
    if (!isRefusal(thrown, 'not-found', 'other')) throw thrown
  })
  if (comparison) refuseOutputBranch(name, 'shares its history with the target branch')
  if (await tip.entry(lockPath)) refuseOutputBranch(name, `has a ${quote(lockPath)} of its own`)
}

export function refuseOutputBranch(name: string, reason: string): never {
  fail(
    'github/output-branch',
    `\`outputBranch\` is ${quote(name)}, which ${reason}. Name a branch for the images alone: the first run makes it.`,
  )
}

/** Nothing when the branch has all that the plan wants. */
export async function commitImages(
  publisher: Publisher,
  branch: BadgesBranch,
  plan: ImagePlan,
): Promise<Published | undefined> {
  const { name, tip, lockPath, lock } = branch
  const text = serializeLock(plan.lock)
  if (plan.changes.length === 0 && text === (lock && serializeLock(lock))) return undefined
  const changes = [
    ...plan.changes,
    { path: lockPath, before: undefined, after: text === undefined ? undefined : utf8(text) },
  ]
  // GitHub makes no empty tree.
  if (text === undefined && !(await tip?.entry('README.md')))
    changes.push({ path: 'README.md', before: undefined, after: utf8(EMPTIED) })

  const { sha } = await createCommit(publisher, tip, changes, () => [])
  try {
    await (tip
      ? advanceBranch(publisher.api, name, sha)
      : createBranch(publisher.api, name, sha, 'outputBranch'))
  } catch (thrown) {
    // Our own request may have got through, with only its reply lost.
    const isOurs =
      !tip && isRefusal(thrown, 'lost-race') && (await publisher.api.tipOf(name)) === sha
    if (isRefusal(thrown, 'protected')) {
      fail(
        'github/protected',
        `A rule protects ${quote(name)}, the \`outputBranch\`. Exclude it from the rule, or name another. (GitHub said: ${thrown.message})`,
      )
    }
    if (!isOurs) throw thrown
  }
  return { branch: name, sha, files: plan.changes.map(({ path }) => path) }
}

const EMPTIED =
  'readme-assets kept images on this branch. Once no others are here, it can be deleted.\n'
