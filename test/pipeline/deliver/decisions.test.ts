import { describe, expect, test } from 'vitest'
import { advise, WRITE_PERMISSIONS } from '../../../src/pipeline/deliver/advice.js'
import { decideBranchStep } from '../../../src/pipeline/deliver/branch-step.js'
import {
  isOurs,
  ontoTrailer,
  ownershipTrailer,
} from '../../../src/platform/github/commit-message.js'
import { RequestFailure } from '../../../src/platform/network/failure.js'

test.each([
  ['merged', 'advance', 'nothing'],
  ['squashed', 'replace', 'nothing'],
  ['current', 'keep', 'remove'],
  ['stale', 'replace', 'remove'],
  ['edited-by-others', 'warn', 'warn'],
])('a pull request branch that is %s gets %s with drift, and %s without', (state, drift, clean) => {
  expect([decideBranchStep(state, true), decideBranchStep(state, false)]).toEqual([drift, clean])
})

test.each([
  ['one that names its own tree', ['p'], [ownershipTrailer('t')], true],
  ['an amended one', ['p'], [ownershipTrailer('other')], false],
  ['a person’s', ['p'], [], false],
  ['a merge that keeps our message', ['p', 'q'], [ownershipTrailer('t')], false],
  ['one that went on top of our last', ['p', 'q'], [ontoTrailer('p'), ownershipTrailer('t')], true],
])('whether a commit is ours: %s', (_, parents, trailers, expected) => {
  const message = ['Badges', '', ...trailers].join('\n')
  expect(isOurs({ tree: 't', parents, message })).toBe(expected)
})

describe('advice', () => {
  const PROTECTED = ['github/protected', '`mode: pull-request`']
  test.each([
    [422, 'Protected branch update failed for refs/heads/main.', ...PROTECTED],
    [422, 'Changes must be made through a pull request.', ...PROTECTED],
    [409, 'Repository rule violations found', ...PROTECTED],
    [403, 'Resource not accessible by integration', 'github/no-permission', 'contents: write'],
    [404, 'Not Found', 'github/not-found', 'contents: write'],
    [401, 'Bad credentials', 'github/bad-token', 'expired'],
    [409, 'Git Repository is empty.', 'github/empty-repository', 'first commit'],
    [503, 'Unavailable', 'github/outage', 'again later'],
  ])('on %i %s has a remedy, and GitHub’s own words', (status, said, code, remedy) => {
    const problem = advise(new RequestFailure(said, { status }), WRITE_PERMISSIONS)
    expect(problem).toMatchObject({ code, message: expect.stringContaining(remedy) })
    expect(problem.message).toContain(`${status} ${said}`)
  })
})
