import fs from 'node:fs'
import path from 'node:path'
import { describe, test } from 'vitest'
import { badges, folder, PROJECT, README, writeFiles, ZONE } from '../support/folder.js'
import { before, standIn } from '../support/github.js'
import { git } from '../support/process.js'
import { Repository } from '../support/repository.js'
import { pullRequestEvent, runAction } from '../support/runner.js'

const FILLED = /<a href="https:\/\/example.com\/CI">/
const committed = { code: 0, outputs: { operation: 'committed' } }

describe.concurrent('races', () => {
  test('a commit that lands mid-run is built upon', async (t) => {
    const github = await standIn(t, PROJECT)
    github.intercept = before(/PATCH/, () =>
      github.repo.push({ 'README.md': `${README}New prose.\n`, 'assets.yml': badges('CI', 'New') }),
    )
    t.expect(await runAction(github)).toMatchObject(committed)
    t.expect(await github.repo.file()).toMatch(/alt="New"[\s\S]*New prose\.\n$/)
    t.expect(await github.repo.commitCount()).toBe(3)
    t.expect(github.calls.filter(({ body }) => body.force)).toEqual([])
  })

  test('a branch that never rests ends the run after a bounded number of tries', async (t) => {
    const github = await standIn(t, PROJECT)
    github.intercept = async ({ method }) =>
      void (method === 'PATCH' && (await github.repo.push({})))
    const run = await runAction(github)
    t.expect(run).toMatchObject({ code: 1, errors: [{ title: 'github/lost-race' }] })
    t.expect(await github.repo.commitCount()).toBe(11)
    t.expect(await github.repo.file()).toBe(README)
  })

  test.for([
    ['commit', 'main'],
    ['pull-request', 'readme-assets/main'],
  ])('eight runs of %s at once all succeed, and leave one commit', async ([mode, branch], t) => {
    const github = await standIn(t, PROJECT)
    // No run may move the ref until all eight want to.
    const waiting = []
    github.intercept = ({ method, path }) => {
      if (method === 'GET' || !path.includes('/git/refs') || waiting.length === 8) return undefined
      return new Promise((resolve) => {
        if (waiting.push(resolve) === 8) for (const release of waiting) release()
      })
    }
    const workspace = await github.repo.clone()
    const runs = await Promise.all(
      Array.from({ length: 8 }, () => runAction(github, { mode }, { workspace })),
    )
    t.expect(runs.map(({ code }) => code)).toEqual(Array(8).fill(0))
    t.expect(await github.repo.commitCount(branch)).toBe(2)
    t.expect(github.repo.pulls).toHaveLength(mode === 'commit' ? 0 : 1)
  })

  test.for([{}, { manifest: 'assets.yml' }])(
    'a re-run of an old job undoes nothing (%j)',
    async (inputs, t) => {
      const github = await standIn(t, PROJECT)
      const workspace = await github.repo.clone()
      await github.repo.push({ 'assets.yml': badges('Newer') })
      await runAction(github)
      const tip = await github.repo.tip()
      t.expect(await runAction(github, inputs, { workspace })).toMatchObject({
        code: 0,
        outputs: { operation: 'none' },
      })
      t.expect(await github.repo.tip()).toBe(tip)
    },
  )
})

describe.concurrent('what is committed', () => {
  test('is the blob at the head: no CRLF of the checkout, no edit of an earlier step', async (t) => {
    const github = await standIn(t, { ...PROJECT, 'other.txt': 'a\n' })
    const workspace = await github.repo.clone(folder(), 'main', '--config', 'core.autocrlf=true')
    fs.appendFileSync(path.join(workspace, 'README.md'), 'Edited by a step.\r\n')
    writeFiles(workspace, { 'other.txt': 'b', 'assets.yml': badges('Edited') })
    t.expect(await runAction(github, {}, { workspace })).toMatchObject(committed)
    t.expect(await github.repo.file()).toMatch(FILLED)
    t.expect(await github.repo.file()).not.toMatch(/\r|Edited/)
    t.expect(await github.repo.changedPaths()).toEqual(['README.md'])
  })

  test('keeps modes and symlinks, and takes any path', async (t) => {
    const github = await standIn(t, {
      'assets.yml': `files: [README.md, '**/lisez moi.md']\n${badges('CI')}`,
      'README.md': { link: 'docs/index.md' },
      'docs/index.md': { content: README, mode: 0o755 },
      'é #1/lisez moi.md': README,
    })
    t.expect(await runAction(github)).toMatchObject(committed)
    t.expect(await github.repo.changedPaths()).toEqual(['docs/index.md', 'é #1/lisez moi.md'])
    t.expect(
      await github.repo.git([
        'ls-tree',
        '--format=%(objectmode)',
        'main',
        'README.md',
        'docs/index.md',
      ]),
    ).toBe('120000\n100755')
  })

  const site = { 'site/README.md': README, 'site/assets.yml': badges('CI'), 'README.md': README }
  test.for([
    ['a working directory', site, '', 'site', true],
    ['a working directory, with no .git', site, '', 'site', false],
    ['a checkout under path:', PROJECT, 'repo', 'repo', true],
    ['a checkout under path: that no input names', PROJECT, 'repo', '', true],
    ['a checkout under path:, with no .git', PROJECT, 'repo', 'repo', false],
    ['both', site, 'repo', 'repo/site', true],
    ['both, with no .git', site, 'repo', 'repo/site', false],
    ['no .git', PROJECT, '', '', false],
  ])('works with %s', async ([, files, under, directory, hasGit], t) => {
    const github = await standIn(t, files)
    const workspace = folder()
    const checkout = await github.repo.clone(path.join(workspace, under))
    if (!hasGit) fs.rmSync(path.join(checkout, '.git'), { recursive: true })
    const run = await runAction(github, { 'working-directory': directory }, { workspace })
    const readme = files === site ? 'site/README.md' : 'README.md'
    t.expect(run).toMatchObject({ code: 0, outputs: { files: JSON.stringify([readme]) } })
    t.expect(await github.repo.changedPaths()).toEqual([readme])
  })

  test('works with a truncated tree, on an Enterprise Server', async (t) => {
    const files = {
      'assets.yml': "files: 'a/*/README.md'\nassets: [{alt: A, src: '${repo.url}/a.svg'}]",
      'a/b/README.md': { content: ZONE, mode: 0o755 },
      z: 'z',
    }
    const github = await standIn(t, files, { prefix: '/api/v3' })
    github.repo.truncated = true
    t.expect(await runAction(github, {}, { workspace: folder() })).toMatchObject(committed)
    t.expect(await github.repo.file('a/b/README.md')).toContain(
      'https://github.example/acme/widget/a.svg',
    )
    t.expect(await github.repo.git(['diff', '--summary', '--name-status', 'main~', 'main'])).toBe(
      'M\ta/b/README.md',
    )
  })

  test.for([
    [1, []],
    [100, []],
    [100, ['--config', 'core.autocrlf=true']],
  ])('takes 8 calls for %i files %j', async ([total, options], t) => {
    const readmes = Array.from({ length: total }, (_, index) => [
      `p${index}/README.md`,
      `${README}${index}\n`,
    ])
    const github = await standIn(t, {
      'assets.yml': `files: '*/README.md'\n${badges('CI')}`,
      ...Object.fromEntries(readmes),
    })
    const workspace = await github.repo.clone(folder(), 'main', ...options)
    await runAction(
      github,
      {},
      { workspace, event: 'release', env: { GITHUB_REF: 'refs/tags/v1' } },
    )
    t.expect(await github.repo.changedPaths()).toHaveLength(total)
    t.expect(github.calls).toHaveLength(8)
  })
})

describe.concurrent('the target', () => {
  test.for(['push', 'release'])('of a %s of a tag is the default branch', async (event, t) => {
    const github = await standIn(t, PROJECT)
    const tagged = await github.repo.push({}, { branch: 'v1' })
    await github.repo.git(['tag', 'v1', tagged])
    await github.repo.git(['tag', 'main', tagged])
    t.expect(
      await runAction(github, {}, { event, env: { GITHUB_REF: 'refs/tags/v1' } }),
    ).toMatchObject(committed)
    t.expect(await github.repo.file()).toMatch(FILLED)
    t.expect(await github.repo.tip('v1')).toBe(tagged)
  })

  test.for([
    [422, 'Protected branch update failed for refs/heads/main.'],
    [409, 'Repository rule violations found'],
  ])(
    'that answers %i %s gets a pull request from auto, and advice from commit',
    async (reply, t) => {
      const github = await standIn(t, PROJECT)
      github.repo.protections.main = reply
      const { code, errors } = await runAction(github, { mode: 'commit' })
      t.expect(code).toBe(1)
      t.expect(errors[0].message).toMatch(/`mode: pull-request`.*App.*GitHub said: 4/)
      t.expect(errors[0].message).toContain(reply[1])
      t.expect(await github.repo.branches()).toEqual(['main'])

      t.expect((await runAction(github)).outputs.operation).toBe('pr-created')
      t.expect(await github.repo.file()).toBe(README)
      await github.repo.push({
        'README.md': await github.repo.file('README.md', 'readme-assets/main'),
      })
      t.expect((await runAction(github)).outputs.operation).toBe('pr-closed')
    },
  )

  test('that the token cannot write to gets the permissions block', async (t) => {
    const github = await standIn(t, PROJECT)
    github.repo.writable = false
    const run = await runAction(github)
    t.expect(run.errors[0].message).toMatch(
      /not accessible by integration[\s\S]*\npermissions:\n {2}contents: write\n/,
    )
    t.expect(run.summary).toContain('  contents: write')
    t.expect(await github.repo.commitCount()).toBe(1)
  })

  test.for([
    [{ branch: 'nope' }, PROJECT, 'github/not-found'],
    [{ token: 'ghs_expired_token' }, PROJECT, 'github/bad-token'],
    [{}, undefined, 'github/empty-repository'],
  ])('that cannot be read is explained (%j)', async ([inputs, files, title], t) => {
    const run = await runAction(await standIn(t, files), inputs, { workspace: folder() })
    t.expect(run).toMatchObject({ code: 1, errors: [{ title }] })
  })

  test.for([
    ['commit', 'topic'],
    ['pull-request', 'readme-assets/topic'],
  ])('of %s on a pull request is its branch, never the merge commit', async ([mode, branch], t) => {
    const github = await standIn(t, PROJECT)
    const topic = await github.repo.push({ a: 'a' }, { branch: 'topic' })
    const main = await github.repo.push({ b: 'b' })
    const workspace = await github.repo.clone()
    await git(workspace, ['merge', '--no-edit', 'origin/topic'])

    const fork = await runAction(
      github,
      { mode },
      { workspace, ...pullRequestEvent('topic', { from: 'fork/widget' }) },
    )
    t.expect(fork).toMatchObject({
      outputs: { operation: 'drift' },
      warnings: [{ title: 'action/check-only' }],
    })
    t.expect(github.calls).toEqual([])

    t.expect(
      (await runAction(github, { mode }, { workspace, ...pullRequestEvent('topic') })).code,
    ).toBe(0)
    t.expect(await github.repo.git(['log', '-1', '--format=%P', branch])).toBe(topic)
    t.expect(await github.repo.tip()).toBe(main)
  })

  test('pull_request_target is told what it checks', async (t) => {
    const run = await runAction(
      await standIn(t, PROJECT),
      {},
      pullRequestEvent('topic', { event: 'pull_request_target' }),
    )
    t.expect(run.warnings).toMatchObject([{ title: 'action/pull-request-target' }])
  })
})

describe.concurrent('many repositories from one workflow', () => {
  const SHARED = {
    'shared/assets.yml': "- {alt: '${repo.name}', src: '${repo.url}/badge.svg'}",
    'README.md': README,
  }

  test.for(['alone', 'beside the target', 'around the target'])(
    'with the shared manifest’s checkout %s',
    async (layout, t) => {
      const github = await standIn(t, SHARED)
      github.token = 'ghs_anAppsInstallationToken'
      for (const name of ['one', 'two']) {
        const target = await Repository.create(`acme/${name}`, {
          'README.md': README,
          'shared/assets.yml': '- not-this.png',
        })
        await target.git(['branch', '--move', 'main', 'trunk'])
        github.repos.push(Object.assign(target, { facts: { default_branch: 'trunk' } }))

        const workspace = folder()
        const config = layout === 'beside the target' ? 'config' : ''
        await github.repo.clone(path.join(workspace, config))
        if (layout !== 'alone') await target.clone(path.join(workspace, 'target'), 'trunk')
        const inputs =
          layout === 'alone'
            ? { manifest: 'shared/assets.yml' }
            : {
                manifest: path.join('..', config, 'shared/assets.yml'),
                'working-directory': 'target',
              }
        t.expect(
          await runAction(github, { ...inputs, repository: target.slug }, { workspace }),
        ).toMatchObject(committed)
        t.expect(await target.file('README.md', 'trunk')).toContain(
          `alt="${name}" src="https://github.example/acme/${name}/badge.svg"`,
        )
      }
      t.expect(await github.repo.commitCount()).toBe(1)
    },
  )
})
