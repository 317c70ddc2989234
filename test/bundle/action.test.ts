// One run of the bundled Action for each kind of behaviour, as the runner would start and read it.
// test/action has the cases.

import { describe, test } from 'vitest'
import { folder, PROJECT, README, read, writeFiles } from '../support/folder.js'
import { standIn } from '../support/github.js'
import { ACTION, pullRequestEvent, runBundledAction } from '../support/runner.js'

describe.concurrent('the bundled Action', () => {
  test('checks a pull request, with an annotation, a summary and a failing status', async (t) => {
    const github = await standIn(t, PROJECT)
    const run = await runBundledAction(github, {}, pullRequestEvent('topic'))
    t.expect(run).toMatchObject({
      code: 1,
      errors: [{ title: 'check/drift', file: 'README.md', line: '3', endLine: '4' }],
      outputs: { operation: 'drift', files: '["README.md"]' },
      summary: t.expect.stringContaining('```diff'),
    })
    t.expect(Object.keys(run.outputs)).toEqual(
      Object.keys(ACTION.outputs).filter((name) => !name.startsWith('artifact-')),
    )
  })

  test('writes the working tree, and warns of a retired badge', async (t) => {
    const readme = `${README}\n![Build](https://travis-ci.org/acme/widget.svg)\n`
    const workspace = folder({ ...PROJECT, 'README.md': readme })
    t.expect(await runBundledAction(undefined, { mode: 'write' }, { workspace })).toMatchObject({
      code: 0,
      warnings: [{ title: 'doctor/retired' }],
    })
    t.expect(read(workspace)).toContain('<picture>')
  })

  test('commits, and then rests', async (t) => {
    const github = await standIn(t, PROJECT)
    t.expect((await runBundledAction(github)).outputs['commit-sha']).toBe(await github.repo.tip())
    t.expect(await runBundledAction(github)).toMatchObject({
      code: 0,
      commands: [],
      summary: '',
      outputs: { operation: 'none' },
    })
  })

  test('opens a pull request on a protected branch', async (t) => {
    const github = await standIn(t, PROJECT)
    github.repo.protections.main = [422, 'Protected branch']
    const { outputs } = await runBundledAction(github, { labels: 'docs' })
    t.expect(outputs).toMatchObject({ operation: 'pr-created', 'pull-request-number': '1' })
    t.expect(github.repo.pulls).toMatchObject([
      { labels: ['docs'], body: t.expect.stringContaining('added `CI`') },
    ])
  })

  test('proposes a fix, with no manifest', async (t) => {
    const github = await standIn(t, { 'README.md': '# A ![B](https://david-dm.org/a/b.svg)\n' })
    t.expect((await runBundledAction(github, { doctor: 'fix' })).outputs.operation).toBe(
      'pr-created',
    )
    t.expect(await github.repo.file('README.md', 'readme-assets/fixes-for-main')).toBe('# A\n')
  })

  test('publishes a report’s figure and a count from GitHub on a badges branch', async (t) => {
    const github = await standIn(t, {
      'README.md': README,
      'assets.yml':
        'options: { outputBranch: badges }\nassets: [{ preset: coverage }, { preset: stars, draw: true }]',
    })
    github.repo.facts = { stargazers_count: 12 }
    const workspace = await github.repo.clone()
    writeFiles(workspace, { 'lcov.info': 'SF:a\nDA:1,1\nDA:2,0\nend_of_record\n' })
    t.expect((await runBundledAction(github, {}, { workspace })).commands).toEqual([])
    t.expect(await github.repo.file('coverage-dark.svg', 'badges')).toContain('50%')
    t.expect(await github.repo.file('stars-light.svg', 'badges')).toContain('stars: 12')
  })

  test('refuses a bad input, with no stack trace', async (t) => {
    const run = await runBundledAction(undefined, { mode: 'comit' }, { workspace: folder(PROJECT) })
    t.expect(run).toMatchObject({ code: 1, errors: [{ title: 'action/invalid-input' }] })
    t.expect(run.log).not.toMatch(/(\n|%0A)\s+at /)
  })
})
