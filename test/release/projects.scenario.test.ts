// Whole projects as the releases wrote them. Never regenerate one: an upgrade has to suit them.

import { afterAll, beforeAll, describe, test, vi } from 'vitest'
import { cli } from '../support/cli.js'
import { filesIn, folder } from '../support/folder.js'
import { standIn, TOKEN } from '../support/github.js'
import { RELEASED_PROJECTS } from '../support/releases.js'
import { runAction } from '../support/runner.js'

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

describe.concurrent.for(RELEASED_PROJECTS)('the project $name', ({ files, branch }) => {
  test('passes check, and update changes no byte', async (t) => {
    const github = await unchangedWorld(t, files)
    const project = folder(files)
    t.expect(await cli(project, ['check', '--frail'])).toMatchObject({ code: 0, stderr: '' })
    t.expect(
      await cli(project, 'update', { GITHUB_API_URL: github.url, GITHUB_TOKEN: TOKEN }),
    ).toMatchObject({ code: 0, stderr: '' })
    t.expect(filesIn(project)).toEqual(files)
  })

  test('gives the Action nothing to commit, on any branch', async (t) => {
    const github = await unchangedWorld(t, files)
    if (branch) await github.repo.push(branch, { branch: 'badges', orphan: true })
    const run = await runAction(github, { doctor: false }, { env: { GITHUB_SERVER_URL: '' } })
    t.expect(run).toMatchObject({ code: 0, commands: [], outputs: { operation: 'none' } })
    t.expect(github.writes()).toEqual([])
  })
})
