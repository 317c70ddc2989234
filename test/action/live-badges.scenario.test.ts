import { describe, test } from 'vitest'
import { lcov } from '../support/figures.js'
import { README, writeFiles } from '../support/folder.js'
import { standIn } from '../support/github.js'
import { runAction } from '../support/runner.js'

const manifest = (...more) =>
  `options: { outputBranch: badges, theming: none }\nassets: [${['{ preset: coverage }', ...more]}]\n`

const start = (t, files) => standIn(t, { 'README.md': README, 'assets.yml': manifest(), ...files })

async function job(github, reports, inputs = {}, env = {}) {
  const workspace = await github.repo.clone()
  writeFiles(workspace, reports)
  return runAction(github, inputs, { workspace, event: 'push', env })
}

describe.concurrent('a live badge', () => {
  test('says when no report was read, and fails for it under `require`', async (t) => {
    const github = await start(t, { 'apps/site/vercel.json': '{}' })
    await job(github, { 'lcov.info': lcov(5) })
    const moved = { 'out/a.txt': 'No report.' }
    t.expect(await job(github, moved)).toMatchObject({
      code: 0,
      log: t.expect.stringContaining('No report was read'),
    })
    t.expect(await job(github, moved, { require: 'coverage' })).toMatchObject({
      code: 1,
      errors: [{ title: 'value/required' }],
    })
    t.expect((await job(github, {}, { require: 'coverag' })).log).toContain(
      'Did you mean `coverage`',
    )

    const subject = (branch) => github.repo.git(['log', '-1', '--format=%s', branch])
    t.expect([await subject('badges'), await subject('main')]).toEqual([
      'docs: update README assets [skip ci]',
      'docs: update README assets',
    ])
    t.expect(await github.repo.file('apps/site/vercel.json', 'badges')).toContain(
      '"deploymentEnabled": false',
    )
  })

  test('warns a run that replaces its own value', async (t) => {
    const github = await start(t)
    const leg = (covered) => job(github, { 'lcov.info': lcov(covered) }, {}, { GITHUB_RUN_ID: '7' })
    t.expect((await leg(9)).warnings).toEqual([])
    t.expect((await leg(8)).warnings).toMatchObject([{ title: 'value/replaced' }])
  })

  test('lands though another badge lacks its permission, and a pre-release gets a note', async (t) => {
    const others = [
      '{ preset: workflow, workflow: ci.yml, draw: true }',
      '{ preset: release, draw: true }',
      '{ preset: release, draw: true, prerelease: true }',
    ]
    const github = await start(t, { 'assets.yml': manifest(...others) })
    github.repo.releases = [{ tag_name: 'v2', draft: true }, { tag_name: 'v1-rc' }]
    github.intercept = ({ path }) =>
      path.includes('/actions/') && {
        status: 403,
        message: 'Resource not accessible by integration',
      }
    const { code, warnings, log } = await job(github, { 'lcov.info': lcov(5) })
    t.expect([code, warnings[0].message]).toEqual([0, t.expect.stringContaining('`actions: read`')])
    t.expect(log).toContain('`prerelease: true`')
    t.expect(await github.repo.file('coverage.svg', 'badges')).toContain('50%')
    t.expect(await github.repo.file('release-pre.svg', 'badges')).toContain('v1-rc')
  })

  test.for([
    ['a template’s name', [], { code: 1, errors: [{ file: 'package.json', line: '2' }] }],
    ['a former name', ['acme/old'], { code: 0, errors: [] }],
  ])('with %s in package.json', async ([, formerSlugs, expected], t) => {
    const github = await start(t, { 'package.json': '{\n"repository": "acme/old"\n}' })
    github.repo.formerSlugs = formerSlugs
    t.expect(await job(github, { 'lcov.info': lcov(5) })).toMatchObject(expected)
  })

  test('is not watched in a fork whose schedule no guard could stop', async (t) => {
    const github = await standIn(t, { 'README.md': '![a](https://david-dm.org/a/b.svg) Text.\n' })
    github.repo.facts = { fork: true }
    t.expect((await runAction(github, { doctor: 'fix' })).log).toContain('This is a fork')
    t.expect(github.writes()).toEqual([])
  })
})
