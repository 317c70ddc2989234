// What to do about each of GitHub's refusals.

import { type Refusal, refusalOf } from '../../platform/github/refusals.js'
import type { RequestFailure } from '../../platform/network/failure.js'
import { error, type Problem } from '../../platform/text/problem.js'
import { ATTEMPTS } from './race.js'

export const WRITE_PERMISSIONS = 'permissions:\n  contents: write\n  pull-requests: write'
export const READ_PERMISSIONS = 'permissions:\n  contents: read\n  pull-requests: read'

const ADVICE: Record<`github/${Refusal}`, string> = {
  'github/outage': 'GitHub did not answer, after several tries. Run the job again later.',
  'github/rate-limit': 'The token is over its rate limit. Run the job again later.',
  'github/lost-race': `The branch kept moving: ${ATTEMPTS} tries each lost to a newer commit. Run the job again.`,
  'github/protected':
    'The branch is protected. Use `mode: auto` or `mode: pull-request` to open a pull request, or pass a `token` of an App that may bypass the rule.',
  'github/pull-requests-off': 'Actions may not create pull requests here.',
  'github/no-permission': 'The token lacks a permission.',
  'github/bad-token': 'The token was not accepted. Check that `token` is set and has not expired.',
  'github/not-found':
    'Cannot find the repository, or the token may not write to it. Check `repository`.',
  'github/empty-repository': 'The repository is empty. Push a first commit.',
  'github/other': 'GitHub refused the request.',
}

const ON_EVERY_BRANCH =
  'A rule refuses this change in a pull request too. Change the rule, or pass a `token` of an App that may bypass it.'

/** What to do about a refusal, with GitHub's own words behind it. `proposes` says that pull requests are in use. */
export function advise(failure: RequestFailure, permissions: string, proposes = false): Problem {
  const { status, message } = failure
  const refusal = refusalOf(failure)
  const code = `github/${refusal}` as const
  const said = status ? `(GitHub said: ${status} ${message})` : `(${message})`
  const block = ['no-permission', 'not-found'].includes(refusal)
    ? `\nAdd this to the workflow, or give your own token the same access:\n\n${permissions}`
    : ''
  const advice = refusal === 'protected' && proposes ? ON_EVERY_BRANCH : ADVICE[code]
  return error(code, `${advice} ${said}${block}`)
}
