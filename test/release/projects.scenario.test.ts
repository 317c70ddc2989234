// Whole projects as the releases wrote them. Never regenerate one: an upgrade has to suit them.

import { afterAll, beforeAll, describe, test, vi } from 'vitest'
import { parse } from 'yaml'
import { cli } from '../support/cli.js'
import { junit, lcov } from '../support/figures.js'
import { filesIn, folder, writeFiles } from '../support/folder.js'
import { standIn, TOKEN } from '../support/github.js'
import { RELEASED_PROJECTS } from '../support/releases.js'
import { pullRequestEvent, runAction } from '../support/runner.js'

const MIRRORED = {
  'https://badges.example/build.svg':
    '<svg xmlns="http://www.w3.org/2000/svg"> \n<text>build: passing</text></svg>',
  'https://badges.example/build.png': Buffer.from('89504e470d0a1a0a00ff', 'hex'),
}

// The manifests name a host that is not on loopback.
beforeAll(() => {
  const { fetch } = globalThis
  vi.stubGlobal('fetch', async (url, options) =>
    url in MIRRORED ? new Response(MIRRORED[url]) : fetch(url, options),
  )
})
afterAll(() => vi.unstubAllGlobals())

/** GitHub as it was when the projects were written. */
async function unchangedWorld(t, files) {
  const github = await standIn(t, files)
  Object.assign(github.repo, {
    facts: {
      stargazers_count: 12345,
      forks_count: 67,
      open_issues_count: 8,
      license: { spdx_id: 'MIT' },
    },
    release: { tag_name: 'v2.1.0' },
    runs: { 'ci.yml': [{ id: 7, conclusion: 'success', event: 'push' }] },
    jobs: { 7: [{ name: 'lint', conclusion: 'failure' }] },
  })
  github.repo.contributors = ['acme', 'acme-docs'].map((login, index) => ({
    login,
    avatar_url: `https://avatars.example/${index}?v=4`,
    html_url: `https://github.example/${login}`,
  }))
  return github
}

const ON_GITHUB = { GITHUB_SERVER_URL: '' }

/** What a project's locks have recorded, apart from bookkeeping. */
function recordedIn(files) {
  const locks = Object.entries(files).filter(([name]) => name.endsWith('assets.lock.json'))
  return locks.map(([, text]) => {
    const { values = {}, contributors, files: images = {} } = JSON.parse(text)
    const figures = Object.entries(values).map(([name, { value }]) => [name, value])
    // A figure's page is new.
    const badges = Object.keys(images).filter((name) => !/-history-|\.(?:md|json)$/.test(name))
    return { figures, contributors, images: badges }
  })
}

/** A release may draw or link a badge otherwise. It keeps every file, figure and line of prose. */
function expectWhole({ expect }, after, before) {
  expect(Object.keys(after)).toEqual(expect.arrayContaining(Object.keys(before)))
  expect(recordedIn(after)).toEqual(recordedIn(before))
  const withoutZones = (bytes) =>
    bytes.toString('latin1').replace(/assets start.*?assets end/gs, '')
  for (const name of Object.keys(before).filter((each) => !/\.(?:svg|lock\.json)$/.test(each)))
    expect(withoutZones(after[name]), name).toBe(withoutZones(before[name]))
}

const WITH_MANIFEST = RELEASED_PROJECTS.filter(({ hasManifest }) => hasManifest)

describe.concurrent.for(WITH_MANIFEST)('the project $name', ({ files, branch }) => {
  test('opens whole, and passes check after one update', async (t) => {
    const github = await unchangedWorld(t, files)
    const project = folder(files)
    t.expect(
      await cli(project, 'update', { GITHUB_API_URL: github.url, GITHUB_TOKEN: TOKEN }),
    ).toMatchObject({ code: 0, stderr: '' })
    expectWhole(t, filesIn(project), files)
    t.expect(await cli(project, ['check', '--frail'])).toMatchObject({ code: 0, stderr: '' })
  })

  test('stays whole under the Action, which then comes to rest', async (t) => {
    const github = await unchangedWorld(t, files)
    const { repo } = github
    if (branch) await repo.push(branch, { branch: 'badges', orphan: true })
    const run = () => runAction(github, { doctor: false }, { env: ON_GITHUB })
    t.expect(await run()).toMatchObject({ code: 0, commands: [] })
    expectWhole(t, filesIn(await repo.clone()), files)
    if (branch) expectWhole(t, filesIn(await repo.clone(folder(), 'badges')), branch)

    // If the first run moved the head, the next notes on the badges branch that it measured that commit.
    t.expect((await run()).outputs.changed).toBe('false')
    const state = await repo.state()
    t.expect(await run()).toMatchObject({ code: 0, commands: [], outputs: { operation: 'none' } })
    t.expect(await repo.state()).toEqual(state)
  })
})

/** Each of our steps in a project's workflows, with an event that starts it. */
const STEPS = RELEASED_PROJECTS.flatMap((project) =>
  Object.entries(project.files)
    .filter(([name]) => name.startsWith('.github/workflows/'))
    .flatMap(([file, text]) => {
      const { on, jobs = {} } = parse(String(text))
      const [event] = Array.isArray(on) ? on : Object.keys(on ?? {})
      return Object.values(jobs)
        .flatMap(({ steps = [] }) => steps)
        .filter(({ uses }) => uses?.includes('/readme-assets@'))
        .map((step) => ({ ...project, file, event, inputs: step.with ?? {} }))
    }),
)

test.concurrent.for(STEPS)('$file of the project $name keeps running', async (step, t) => {
  const github = await unchangedWorld(t, step.files)
  const { repo } = github
  if (step.branch) await repo.push(step.branch, { branch: 'badges', orphan: true })
  // The one update that an upgrade may cause.
  if (step.hasManifest) await runAction(github, { doctor: false }, { env: ON_GITHUB })

  const workspace = await repo.clone()
  for (const leg of ['0-of-2', '1-of-2']) {
    const downloaded = `readme-assets-reports/readme-assets-test-${leg}`
    writeFiles(workspace, {
      [`${downloaded}/coverage/lcov.info`]: lcov(8),
      [`${downloaded}/junit.xml`]: junit('a', 'b', 'c'),
    })
  }
  const event = step.event === 'pull_request' ? pullRequestEvent('topic') : { event: step.event }
  // The badges of these projects are on hosts that no test may call.
  const inputs = { ...step.inputs, 'check-urls': false }
  const env = { ...event.env, ...ON_GITHUB }
  const run = await runAction(github, inputs, { ...event, workspace, env })
  t.expect(run, run.log).toMatchObject({ code: 0, errors: [] })
  if (step.inputs.require) {
    t.expect(await repo.file('coverage.svg', 'badges')).toContain('coverage: 80%')
    t.expect(await repo.file('tests.svg', 'badges')).toContain('tests: 3 passed')
  }
})
