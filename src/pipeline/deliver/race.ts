// Others push while we work. Each attempt starts from the branch as it then stands.

import pRetry from 'p-retry'
import { isRefusal } from '../../platform/github/refusals.js'
import { readSnapshot, type Snapshot } from '../../platform/github/snapshot.js'
import { fail, quote } from '../../platform/text/problem.js'
import type { Delivery } from './delivery.js'

type Target = Pick<Delivery, 'api' | 'branch' | 'checkout'>

export const ATTEMPTS = 10

/** Runs `attempt` on the branch's head, and again on the new head each time it loses a race. */
export function atHead<Result>(
  delivery: Target,
  attempt: (head: Snapshot) => Promise<Result>,
): Promise<Result> {
  return retryOnConflict(async () => attempt(await readHead(delivery)))
}

export function retryOnConflict<Result>(attempt: () => Promise<Result>): Promise<Result> {
  return pRetry(attempt, {
    retries: ATTEMPTS - 1,
    minTimeout: 100,
    factor: 1.5,
    maxTimeout: 1500,
    randomize: true,
    shouldRetry: ({ error }) => isRefusal(error, 'lost-race'),
  })
}

async function readHead({ api, branch, checkout }: Target): Promise<Snapshot> {
  const sha = await api.tipOf(branch)
  if (!sha) {
    const target = `${quote(branch)} in ${api.owner}/${api.name}`
    fail(
      'github/not-found',
      `Cannot find the branch ${target}. Check \`branch\` and \`repository\`, and that the token can read the repository.`,
    )
  }
  return readSnapshot(api, sha, checkout)
}
