// Makes a commit through the Git Data API.

import { strictUtf8 } from '../text/encoding.js'
import type { Change } from '../workspace/tree.js'
import type { GitHubClient } from './client.js'
import { type CommitSettings, commitMessage } from './commit-message.js'
import { isRefusal } from './refusals.js'
import type { Snapshot } from './snapshot.js'

interface TreeEntry {
  path: string
  mode: '100644' | '100755'
  type: 'blob'
  content?: string
  sha?: string | null
}

export interface NewCommit {
  sha: string
  verified: boolean | undefined
}

/** Makes a commit with the files of `head` and the changes, or a first one. No branch points at it yet. */
export async function createCommit(
  { api, commit: settings }: { api: GitHubClient; commit: CommitSettings },
  head: Snapshot | undefined,
  changes: readonly Change[],
  trailersFor: (tree: string) => string[],
  parents = head ? [head.commit.sha] : [],
): Promise<NewCommit> {
  const entries: TreeEntry[] = []
  for (const change of changes) entries.push(await treeEntry(api, head, change))

  const tree =
    head && entries.length === 0
      ? head.commit.tree
      : await createTree(api, head?.commit.tree, entries)
  // GitHub signs the commit only when no author is given.
  const { sha, verification } = await api.call((rest, common) =>
    rest.git.createCommit({
      ...common,
      message: commitMessage(settings, trailersFor(tree)),
      tree,
      parents,
      ...(settings.author && { author: settings.author }),
    }),
  )
  return { sha, verified: verification?.verified }
}

/** GitHub times out on a large tree, and asks for it in parts. */
async function createTree(
  api: GitHubClient,
  base: string | undefined,
  entries: TreeEntry[],
): Promise<string> {
  try {
    // Without `base_tree`, every other file would be deleted.
    const tree = await api.call((rest, common) =>
      rest.git.createTree({ ...common, ...(base && { base_tree: base }), tree: entries }),
    )
    return tree.sha
  } catch (thrown) {
    const timedOut =
      isRefusal(thrown, 'other') && /timed out|time.?out|too large/i.test(thrown.message)
    if (!timedOut || entries.length < 2) throw thrown
    const half = entries.length >> 1
    return createTree(api, await createTree(api, base, entries.slice(0, half)), entries.slice(half))
  }
}

async function treeEntry(
  api: GitHubClient,
  head: Snapshot | undefined,
  { path, after }: Change,
): Promise<TreeEntry> {
  const mode = (await head?.entry(path))?.mode === '100755' ? '100755' : '100644'
  const entry = { path, mode, type: 'blob' } as const
  if (!after) return { ...entry, sha: null }
  // UTF-8 text rides along with the tree. Anything else needs a call of its own to stay exact.
  const content = strictUtf8(after)
  if (content !== undefined) return { ...entry, content }
  const blob = await api.call((rest, common) =>
    rest.git.createBlob({
      ...common,
      content: Buffer.from(after).toString('base64'),
      encoding: 'base64',
    }),
  )
  return { ...entry, sha: blob.sha }
}
