import { expect, test } from 'vitest'
import { parseWorkflow } from '../../../src/model/repository/workflow.js'
import { workflowStatus } from '../../../src/pipeline/refresh/workflow-status.js'

const run = (id, conclusion, more) => ({
  id,
  conclusion,
  event: 'push',
  head_branch: 'main',
  ...more,
})
const forks = Array.from({ length: 100 }, (_, n) =>
  run(900 - n, 'success', { event: 'pull_request' }),
)
const PASSING = { value: 'passing', run: 5 }

/** `indexed` is what a list with a filter gives. */
function client({ runs, indexed = runs, jobs }) {
  return {
    defaultBranch: async () => 'main',
    get: async (_, { branch, page = 1 }) => ({
      workflow_runs: (branch ? indexed : runs).slice((page - 1) * 100, page * 100),
    }),
    items: (path) =>
      Object.entries(jobs[/\d+/.exec(path)]).map(([name, conclusion]) => ({ name, conclusion })),
  }
}

test.each([
  ['the newest run was cancelled', { runs: [run(2, 'cancelled'), run(1, 'success')] }, 'cancelled'],
  [
    'a newer run has replaced it',
    { runs: [run(3, null), run(2, 'cancelled'), run(1, 'success')] },
    'passing',
  ],
  ['the runs have expired', { runs: [], last: PASSING }, 'passing'],
  [
    'the filtered list is stale',
    { runs: [run(2, 'failure'), run(1, 'success')], indexed: [run(1, 'success')] },
    'failing',
  ],
  ['every list is stale', { runs: [run(4, 'failure')], last: PASSING }, 'passing'],
  [
    'only the event knows the run',
    { runs: [run(1, 'success')], finishedRun: run(2, 'failure', { path: 'a/ci.yml' }) },
    'failing',
  ],
  ['pull requests from forks come first', { runs: [...forks, run(1, 'failure')] }, 'failing'],
  ['the job’s run did not start', { job: 'test', runs: [run(2, 'startup_failure')] }, 'failing'],
  [
    'what the job needs has failed',
    { job: 'test', runs: [run(2, 'failure')], jobs: { 2: { lint: 'failure', test: 'skipped' } } },
    'failing',
  ],
  [
    'the job was skipped for another reason',
    {
      job: 'test',
      runs: [run(2, 'failure'), run(1, 'success')],
      jobs: { 2: { lint: 'failure', test: 'skipped' }, 1: { test: 'success' } },
      definition: parseWorkflow('ci.yml', 'jobs: { test: { if: a } }'),
    },
    'passing',
  ],
])('when %s', async (_, world, status) => {
  const { value } = await workflowStatus(
    client(world),
    { workflow: 'ci.yml', job: world.job },
    world,
  )
  expect(value).toBe(status)
})
