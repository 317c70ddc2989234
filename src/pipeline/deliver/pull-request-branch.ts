// Reads what is already proposed: our branch, and the pull request on it.

import { applyPatch, structuredPatch } from 'diff'
import { changedPaths, type GitHubClient } from '../../platform/github/client.js'
import { isOnTop, isOurs } from '../../platform/github/commit-message.js'
import { blobSha } from '../../platform/github/object-ids.js'
import { readCommit, readSnapshot, Snapshot } from '../../platform/github/snapshot.js'
import { decode, encode } from '../../platform/text/encoding.js'
import { DOCUMENT_SIZE } from '../../platform/text/limits.js'
import { tryOrUndefinedSync } from '../../platform/text/problem.js'
import type { Plan } from '../compare/plan.js'
import type { BranchState } from './branch-step.js'
import type { Delivery, Pending } from './delivery.js'

export interface PullRequest {
  number: number
  url: string
  title: string
  body: string
  base: string
  labels: string[]
  /** Users and teams whose review is awaited. */
  reviewers: string[]
}

export interface PullRequestBranch {
  branch: string
  tip: string
  pullRequest: PullRequest | undefined
  /** How many of the branch's commits the base lacks. */
  ahead: number
  /** A pull request with just this tip was merged. */
  wasMerged?: boolean
  /** With the paths that it changes. Absent when the branch is not ours. */
  ours?: Pending & { paths: string[] }
}

export async function readPullRequestBranch(
  delivery: Delivery,
  head: Snapshot,
  branch: string,
): Promise<PullRequestBranch | undefined> {
  const { api, checkout } = delivery
  const tip = await api.tipOf(branch)
  if (!tip) return undefined
  const pullRequest = await findPullRequest(api, branch)
  const commit = await readCommit(api, tip)
  const { ahead_by: ahead, files = [] } = await api.compare(head.commit.sha, tip)

  const parent = commit.parents.at(-1)
  const retargeted = pullRequest !== undefined && pullRequest.base !== delivery.branch
  if (!parent || !isOurs(commit) || (ahead > 1 && !isOnTop(commit)) || retargeted) {
    const wasMerged = !pullRequest && ahead > 0 && (await isMergedTip(api, branch, tip))
    return { branch, tip, pullRequest, ahead, wasMerged }
  }
  const fork = parent === head.commit.sha ? head : await readSnapshot(api, parent, checkout)
  const paths = changedPaths(files)
  return {
    branch,
    tip,
    pullRequest,
    ahead,
    ours: { branch: new Snapshot(api, commit, checkout), fork, paths },
  }
}

async function isMergedTip(api: GitHubClient, branch: string, tip: string): Promise<boolean> {
  const closed = await api.call((rest, common) =>
    rest.pulls.list({ ...common, state: 'closed', head: `${api.owner}:${branch}` }),
  )
  return closed.some(({ merged_at: mergedAt, head }) => mergedAt && head.sha === tip)
}

export async function findPullRequest(
  api: GitHubClient,
  branch: string,
): Promise<PullRequest | undefined> {
  const [found] = await api.call((rest, common) =>
    rest.pulls.list({ ...common, state: 'open', head: `${api.owner}:${branch}` }),
  )
  return (
    found && {
      number: found.number,
      url: found.html_url,
      title: found.title,
      body: found.body ?? '',
      base: found.base.ref,
      labels: (found.labels ?? []).map(({ name }) => name),
      reviewers: [
        ...(found.requested_reviewers ?? []).map(({ login }) => login),
        ...(found.requested_teams ?? []).map(({ slug }) => slug),
      ],
    }
  )
}

export async function stateOf(
  existing: PullRequestBranch,
  head: Snapshot,
  plan: Plan,
): Promise<BranchState> {
  const { ours, ahead } = existing
  if (existing.wasMerged) return 'squashed'
  if (!ours) return ahead === 0 && !existing.pullRequest ? 'merged' : 'edited-by-others'
  if (ahead === 0 || plan.changes.length === 0) return 'stale'

  const wanted = new Map(plan.changes.map(({ path, after }) => [path, after]))
  for (const path of new Set([...wanted.keys(), ...ours.paths])) {
    const want = wanted.has(path) ? wanted.get(path) : await bytesAt(head, path)
    if (!(await mergesInto(want, path, head, ours))) return 'stale'
  }
  return 'current'
}

/** Whether merging the branch into `head` leaves `want` at `path`, with no conflict. */
async function mergesInto(
  want: Uint8Array | undefined,
  path: string,
  head: Snapshot,
  { branch, fork }: Pending,
): Promise<boolean> {
  const [base, forked, proposed] = [
    await head.entry(path),
    await fork.entry(path),
    await branch.entry(path),
  ]
  if (base?.sha === forked?.sha || base?.sha === proposed?.sha) {
    return proposed?.sha === (want && blobSha(want))
  }

  const versions = [
    await bytesAt(head, path),
    await bytesAt(fork, path),
    await bytesAt(branch, path),
  ]
  const [current, old, ours] = versions.map(
    (bytes) => bytes && tryOrUndefinedSync(() => decode(bytes, path)),
  )
  if (!current || !old || !ours) return false
  // Git reports a conflict when two edits touch, which one line of context also does.
  const patch = structuredPatch(path, path, old.text, ours.text, '', '', {
    context: 1,
    maxEditLength: 3000,
  })
  const merged = patch && applyPatch(current.text, patch, { autoConvertLineEndings: false })
  return (
    typeof merged === 'string' &&
    want !== undefined &&
    Buffer.compare(encode(merged, current.encoding), want) === 0
  )
}

async function bytesAt(snapshot: Snapshot, path: string): Promise<Uint8Array | undefined> {
  return (await snapshot.entry(path)) && snapshot.read(path, DOCUMENT_SIZE)
}
