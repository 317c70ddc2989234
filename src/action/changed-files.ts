// The files that a pull request or a merge group changes.

import { parseRepository } from '../model/repository/name.js'
import { READ_PERMISSIONS } from '../pipeline/deliver/advice.js'
import { changedPaths, GitHubClient } from '../platform/github/client.js'
import { messageOf, type Problem, warning } from '../platform/text/problem.js'
import type { Run } from './run.js'

// GitHub lists no more than this, and does not say that it stopped.
const MOST_IN_PULL_REQUEST = 3000
const MOST_IN_COMPARISON = 300

/**
 * The paths that the change under review touches. Nothing when that is unknown: then all drift
 * counts.
 */
export async function changedFiles(
  { access, event }: Run,
  problems: Problem[],
): Promise<Set<string> | undefined> {
  const { pullRequest, mergeGroup } = event
  const repository = parseRepository(event.repository)
  if (!repository || !(pullRequest || mergeGroup)) return undefined
  try {
    if (!access.token) throw new Error('there is no token')
    const api = new GitHubClient(access, repository)
    const files: unknown[] = []
    if (mergeGroup)
      files.push(...((await api.compare(mergeGroup.base, mergeGroup.head)).files ?? []))
    else for await (const file of api.items(`/pulls/${pullRequest?.number}/files`)) files.push(file)
    if (files.length >= (mergeGroup ? MOST_IN_COMPARISON : MOST_IN_PULL_REQUEST)) {
      throw new Error('there are too many')
    }
    return new Set(changedPaths(files))
  } catch (thrown) {
    const message = `\`changed-only\` cannot list the changed files (${messageOf(thrown)}), so all drift counts. It needs:\n\n${READ_PERMISSIONS}`
    problems.push(warning('action/changed-only', message))
    return undefined
  }
}
