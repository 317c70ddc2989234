import { expect, test } from 'vitest'
import { decideRoute } from '../../src/action/route.js'

const push = (ref, name = 'push') => ({ name, ref, repository: 'acme/widget' })
const MAIN = push('refs/heads/main')
const review = (more, name = 'pull_request') => ({
  ...push('refs/pull/1/merge', name),
  pullRequest: { number: 1, headBranch: 'topic', fromFork: false, ...more },
})
const QUEUE = push('refs/heads/gh-readonly-queue/main/pr-1')

test.each([
  ['a push', { mode: 'auto' }, MAIN, ['auto', 'main']],
  ['a push of a tag', { mode: 'auto' }, push('refs/tags/v1'), ['auto', undefined]],
  ['a release', { mode: 'commit' }, push('refs/tags/v1', 'release'), ['commit', undefined]],
  ['a named branch', { mode: 'commit', branch: 'next' }, MAIN, ['commit', 'next']],
  ['another repository', { mode: 'auto', repository: 'acme/other' }, MAIN, ['auto', undefined]],
  ['this repository, by name', { mode: 'auto', repository: 'Acme/Widget' }, MAIN, ['auto', 'main']],
  ['check on a push', { mode: 'check' }, MAIN, ['check', undefined]],
  ['write on a pull request', { mode: 'write' }, review(), ['write', undefined]],
  ['auto on a pull request', { mode: 'auto' }, review(), ['check', undefined]],
  ['auto on a review', { mode: 'auto' }, review({}, 'pull_request_review'), ['check', undefined]],
  ['auto on a merge group', { mode: 'auto' }, push('', 'merge_group'), ['check', undefined]],
  ['auto on a merge queue’s push', { mode: 'auto' }, QUEUE, ['check', undefined]],
  ['commit on a pull request', { mode: 'commit' }, review(), ['commit', 'topic']],
  ['commit after a merge', { mode: 'commit' }, review({ mergedInto: 'main' }), ['commit', 'main']],
  [
    'commit on a fork’s pull request',
    { mode: 'commit' },
    review({ fromFork: true }),
    ['check', undefined, 'action/check-only'],
  ],
  ['commit in a merge queue', { mode: 'commit' }, QUEUE, ['check', undefined, 'action/check-only']],
  [
    'pull_request_target',
    { mode: 'auto' },
    review({}, 'pull_request_target'),
    ['check', undefined, 'action/pull-request-target'],
  ],
])('%s has its mode, branch and warning', (_, inputs, event, expected) => {
  const { mode, branch, problems } = decideRoute(inputs, event)
  expect([mode, branch, ...problems.map(({ code }) => code)]).toEqual(expected)
})
