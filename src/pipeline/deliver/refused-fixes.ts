// A pull request of fixes names each one, so that one which a person has closed is not proposed again.

import type { GitHubClient } from '../../platform/github/client.js'
import { ignoreNotFound } from '../../platform/github/refusals.js'
import { readCommit } from '../../platform/github/snapshot.js'
import { scalarText, valueAt } from '../../platform/text/data-text.js'
import type { Plan } from '../compare/plan.js'

const IN_BODY = /<!-- readme-assets fixes: ([\da-z ]*) -->/
const IN_COMMIT = /^Readme-Assets-Fixes: (.*)/m
const WITHDRAWN = 'withdrawn'

// These fit into the room that the lists leave in a body. The commit has them all.
const MOST_IN_BODY = 400

/** For the pull request's body. */
export function fixesComment(plan: Plan): string {
  return comment(idsOf(plan).slice(0, MOST_IN_BODY).join(' '))
}

/** For the commit, which outlasts a body that a person rewrites. */
export function fixesTrailer(plan: Plan): string {
  return `Readme-Assets-Fixes: ${idsOf(plan).join(' ')}`
}

/** The body of a pull request that we close ourselves, which refuses nothing. */
export function asWithdrawn(body: string): string {
  return IN_BODY.test(body)
    ? body.replace(IN_BODY, comment(WITHDRAWN))
    : `${body}\n\n${comment(WITHDRAWN)}`
}

/** The ids of the fixes in each pull request from this branch that a person closed without merging it. */
export async function refusedFixes(api: GitHubClient, branch: string): Promise<Set<string>> {
  const refused = new Set<string>()
  for await (const pull of api.items('/pulls', {
    state: 'closed',
    head: `${api.owner}:${branch}`,
  })) {
    const field = (...path: string[]): string => scalarText(valueAt(pull, path)) ?? ''
    const listed = IN_BODY.exec(field('body'))?.[1]?.split(' ')
    if (field('merged_at') || listed?.includes(WITHDRAWN)) continue
    const isWhole = listed && listed.length < MOST_IN_BODY
    const commit = isWhole
      ? undefined
      : await readCommit(api, field('head', 'sha')).catch(ignoreNotFound)
    for (const id of IN_COMMIT.exec(commit?.message ?? '')?.[1]?.split(' ') ?? listed ?? [])
      refused.add(id)
  }
  return refused
}

function idsOf({ fixes = [] }: Plan): string[] {
  return [...new Set(fixes.map(({ id }) => id))]
}

function comment(words: string): string {
  return `<!-- readme-assets fixes: ${words} -->`
}
