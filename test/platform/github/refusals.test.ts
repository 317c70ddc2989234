import { expect, test } from 'vitest'
import { refusalOf } from '../../../src/platform/github/refusals.js'
import { RequestFailure } from '../../../src/platform/network/failure.js'

const NOW = 1_000_000

test.each([
  [502, 'Bad Gateway', {}, 'outage', 0],
  [422, '', {}, 'outage', 0],
  [429, 'Slow down', { 'retry-after': '7' }, 'rate-limit', 7],
  [
    403,
    'API rate limit exceeded',
    { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1030' },
    'rate-limit',
    30,
  ],
  [
    403,
    'You have exceeded a secondary rate limit',
    { 'x-ratelimit-remaining': '9', 'x-ratelimit-reset': '1030' },
    'rate-limit',
    60,
  ],
  [403, 'Resource not accessible by personal access token', {}, 'no-permission', 0],
  [422, 'Required status check "ci" is expected.', {}, 'protected', 0],
  [422, 'You’re not authorized to push to this branch.', {}, 'protected', 0],
  [422, 'At least 1 approving review is required', {}, 'protected', 0],
  [422, 'Commits must have verified signatures.', {}, 'protected', 0],
  [422, 'Update is not a fast forward', {}, 'lost-race', 0],
  [422, 'Reference does not exist', {}, 'not-found', 0],
])('%i %s', (status, message, headers, refusal, wait) => {
  const error = new RequestFailure(message, { status, headers })
  expect([refusalOf(error), error.waitAsked(NOW)]).toEqual([refusal, wait])
})
