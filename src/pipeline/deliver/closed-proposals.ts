// Our commit in a pull request names what it proposes, so that what a person has closed stays closed.

import { createHash } from 'node:crypto'
import type { GitHubClient, Pull } from '../../platform/github/client.js'
import { isOurs } from '../../platform/github/commit-message.js'
import { ignoreNotFound } from '../../platform/github/refusals.js'
import { readCommit } from '../../platform/github/snapshot.js'
import type { Plan } from '../compare/plan.js'

export const FIXES_BRANCH_PREFIX = 'readme-assets/fixes-for-'

const PROPOSED = /^Readme-Assets-(?:Fixes|Changes): (.*)/m
const WITHDRAWN = /<!-- readme-assets (?:fixes: )?withdrawn -->/
// GitHub cannot list pull requests by a part of their branch's name.
const MOST_PAGES = 10

export function fixesTrailer({ fixes = [] }: Plan): string {
  return `Readme-Assets-Fixes: ${[...new Set(fixes.map(({ id }) => id))].join(' ')}`
}

export function changesTrailer(plan: Plan): string {
  return `Readme-Assets-Changes: ${changeIds(plan).join(' ')}`
}

/** The body of a pull request that we close ourselves, which refuses nothing. */
export function asWithdrawn(body: string): string {
  return WITHDRAWN.test(body) ? body : `${body}\n\n<!-- readme-assets withdrawn -->`
}

/** The number of the branch's last pull request, if a person closed it and it had all of this update. */
export async function closedProposalOf(
  api: GitHubClient,
  branch: string,
  plan: Plan,
): Promise<number | undefined> {
  const [last] = (await api.closedPulls({ branch })).sort((a, b) => b.number - a.number)
  const refused = last && (await refusedIn(api, last))
  return refused && changeIds(plan).every((id) => refused.includes(id)) ? last.number : undefined
}

/**
 * The ids of the fixes that a person has turned down. The branch's name has that of its base, which may
 * have been renamed, so the latest pull requests of any base count too.
 */
export async function refusedFixes(api: GitHubClient, branch: string): Promise<Set<string>> {
  const latest = await api.closedPulls({ pages: MOST_PAGES })
  const pulls = [
    ...(await api.closedPulls({ branch, pages: MOST_PAGES })),
    ...latest.filter(
      ({ head, base }) =>
        head.ref !== branch &&
        head.ref.startsWith(FIXES_BRANCH_PREFIX) &&
        head.repo?.id === base.repo?.id,
    ),
  ]
  const refused: string[] = []
  for (const pull of pulls) refused.push(...((await refusedIn(api, pull)) ?? []))
  return new Set(refused)
}

/** A pull request that ends in someone else's commit was closed over that work, and not over ours. */
async function refusedIn(
  api: GitHubClient,
  { merged_at, body, head }: Pull,
): Promise<string[] | undefined> {
  if (merged_at || WITHDRAWN.test(body ?? '')) return undefined
  const commit = await readCommit(api, head.sha).catch(ignoreNotFound)
  return commit && isOurs(commit) ? PROPOSED.exec(commit.message)?.[1]?.split(' ') : undefined
}

/** One for each file, from what a reader would see of it. So the lock and a document's prose do not count. */
function changeIds({ changes, rendering }: Plan): string[] {
  return changes
    .filter(({ path }) => path !== rendering?.project.lockFile.path)
    .map(({ path, zones, after = '' }) =>
      createHash('sha256')
        .update(`${path}\n`)
        .update(zones.length > 0 ? zones.map((zone) => zone.after).join() : after)
        .digest('hex')
        .slice(0, 10),
    )
}
