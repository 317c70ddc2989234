import path from 'node:path'
import { expect, test } from 'vitest'
import { readEvent } from '../../src/action/event.js'
import { folder } from '../support/folder.js'

const OURS = { full_name: 'Acme/Widget' }
const pull = (more) => ({
  pull_request: { number: 7, head: { ref: 'topic', repo: OURS }, ...more },
})
const run = (more) => ({
  workflow_run: {
    event: 'push',
    head_branch: 'main',
    head_sha: 'abc',
    head_repository: OURS,
    ...more,
  },
})

test.each([
  ['pull_request', pull(), { pullRequest: { number: 7, headBranch: 'topic', fromFork: false } }],
  [
    'pull_request',
    pull({ head: { ref: 'main', repo: null } }),
    { pullRequest: { fromFork: true } },
  ],
  [
    'pull_request',
    pull({ merged: true, base: { ref: 'main' } }),
    { pullRequest: { mergedInto: 'main' } },
  ],
  [
    'merge_group',
    { merge_group: { base_sha: 'a', head_sha: 'b' } },
    { mergeGroup: { base: 'a', head: 'b' } },
  ],
  [
    'workflow_run',
    run(),
    { workflowRun: { commit: 'abc', branch: 'main', fromPullRequest: false } },
  ],
  ['workflow_run', run({ event: 'pull_request' }), { workflowRun: { fromPullRequest: true } }],
  [
    'workflow_run',
    run({ head_repository: { full_name: 'fork/widget' } }),
    { workflowRun: { fromPullRequest: true } },
  ],
])('%s with %j is read', (name, payload, expected) => {
  const env = {
    GITHUB_EVENT_NAME: name,
    GITHUB_REPOSITORY: 'acme/widget',
    GITHUB_EVENT_PATH: path.join(folder({ event: JSON.stringify(payload) }), 'event'),
  }
  expect(readEvent(env)).toMatchObject(expected)
})
