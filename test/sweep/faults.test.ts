// Injects each fault at each call that the bundle makes in each scenario, runs again cleanly, and
// compares the end state with that of a run that met no fault.
import { describe, expect, test } from 'vitest'
import { badges, folder, PROJECT, README, ROOT, read } from '../support/folder.js'
import { standIn } from '../support/github.js'
import { Repository } from '../support/repository.js'
import { pullRequestEvent, runAction, runBundledAction } from '../support/runner.js'

const FAULTS = {
  '502': { status: 502, message: 'Bad Gateway' },
  'a dropped connection': 'drop',
  'a short rate limit': {
    status: 403,
    message: 'Secondary rate limit',
    headers: { 'retry-after': '0' },
  },
  'a lost reply': 'lose-reply',
  'a reply that breaks off': 'cut-reply',
  // Longer than we wait, so the run stops right there and the next one has to finish its work.
  'a long rate limit': { status: 429, message: 'Rate limit', headers: { 'retry-after': '3600' } },
}

// A whole reply with a status reaches the code alike from any HTTP client, so these need no process.
const IN_PROCESS = ['502', 'a short rate limit']

const PROPOSE = { mode: 'pull-request', labels: 'docs', reviewers: 'maintainer' }

const afterProposing = (manifest) => async (github) => {
  await runAction(github, PROPOSE)
  await github.repo.push({ 'assets.yml': manifest })
}

const onBranch = (message) => ({
  'README.md': README,
  'assets.yml': `options: { outputBranch: badges, theming: none }\nassets: [{ badge: { message: ${message} } }]`,
})

const SCENARIOS = {
  // From a tag, with no checkout and in UTF-16, so that every kind of call is made.
  commit: {
    files: { ...PROJECT, 'README.md': Buffer.from(`\ufeff${README}`, 'utf16le') },
    inputs: { mode: 'commit' },
    options: { workspace: folder(), env: { GITHUB_REF: 'refs/tags/v1' } },
  },
  auto: { inputs: {} },
  'auto on a protected branch': {
    inputs: {},
    prepare: ({ repo }) => Object.assign(repo.protections, { main: [422, 'Protected branch'] }),
  },
  'opening a pull request': { inputs: PROPOSE },
  'updating a pull request': { inputs: PROPOSE, prepare: afterProposing(badges('New')) },
  'closing a pull request': { inputs: PROPOSE, prepare: afterProposing('assets: []') },
  'making the badges branch': { files: onBranch('a'), inputs: {} },
  'changing the badges branch': {
    files: onBranch('a'),
    inputs: {},
    async prepare(github) {
      await runAction(github)
      await github.repo.push({ 'assets.yml': onBranch('b')['assets.yml'] })
    },
  },
  'proposing fixes': {
    files: { 'README.md': '![David](https://david-dm.org/acme/widget.svg) Words.\n' },
    inputs: { doctor: 'fix' },
  },
  'check with changed-only': {
    inputs: { 'changed-only': true },
    options: pullRequestEvent('topic'),
    async prepare({ repo }) {
      await repo.push({ a: 'a' }, { branch: 'topic' })
      repo.pulls.push({ number: 1, base: 'main', head: 'topic', state: 'open' })
    },
  },
}

async function baseline({ files = PROJECT, prepare, inputs, options }) {
  const cleanups = []
  const context = { onTestFinished: (cleanup) => cleanups.push(cleanup) }
  const start = await Repository.create('acme/widget', files)
  await prepare?.(await standIn(context, start))
  const runOptions = { workspace: await start.clone(), ...options }
  const github = await standIn(context, start.copy())
  const clean = await runAction(github, inputs, runOptions)
  for (const cleanup of cleanups) cleanup()
  expect(clean.code).toBe(0)
  return { start, inputs, runOptions, calls: github.calls, end: await github.repo.state() }
}

/** An interrupted run may add the same labels and reviewers in another order. */
const comparable = ({ branches, pulls }) => ({
  branches,
  pulls: pulls.map((pull) => ({ ...pull, events: new Set(pull.events) })),
})

let cases = 0
for (const [name, scenario] of Object.entries(SCENARIOS)) {
  const { start, inputs, runOptions, calls, end } = await baseline(scenario)
  const grid = calls.flatMap(({ method, path }, index) =>
    Object.keys(FAULTS).map((fault) => ({
      fault,
      index,
      call: `${method} ${path.split('/').slice(4, 6).join('/')}`,
    })),
  )
  cases += grid.length

  describe.concurrent(name, () => {
    test.for(grid)('$fault at call $index, $call', async ({ fault, index }, t) => {
      const github = await standIn(t, start.copy())
      github.intercept = (_, at) => (at === index ? FAULTS[fault] : undefined)
      const run = IN_PROCESS.includes(fault) ? runAction : runBundledAction
      const faulty = await run(github, inputs, runOptions)
      t.expect(github.calls.length).toBeGreaterThan(index)
      if (fault !== 'a long rate limit') {
        t.expect(faulty.code, faulty.log).toBe(0)
        t.expect(await github.repo.state()).toEqual(end)
      }
      github.intercept = () => undefined
      t.expect((await runAction(github, inputs, runOptions)).code).toBe(0)
      t.expect(comparable(await github.repo.state())).toEqual(comparable(end))
    })
  })
}

test('the docs state the number of cases', () => {
  expect(/(\d+) cases/.exec(read(ROOT, 'docs/action.md'))?.[1]).toBe(String(cases))
})
