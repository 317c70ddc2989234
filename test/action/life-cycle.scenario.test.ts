import { describe, test } from 'vitest'
import { cli } from '../support/cli.js'
import { badges, contents, folder, PROJECT, README, read, writeFiles } from '../support/folder.js'
import { standIn } from '../support/github.js'
import { git } from '../support/process.js'
import { pullRequestEvent, runAction } from '../support/runner.js'

const LIVE = {
  'README.md': README,
  'assets.yml':
    "assets:\n  - badge: { label: coverage, message: '${coverage | floor}%' }\nvalues:\n  coverage: { input: true }\n",
}
const PROPOSE = { mode: 'pull-request' }
const OURS = 'readme-assets/main'
const SVG = '.github/assets/coverage-light.svg'
const said = ({ errors, warnings }) =>
  [...errors, ...warnings].map(({ message }) => message).join('\n')

async function measured(t) {
  const github = await standIn(t, LIVE)
  await runAction(github, { values: 'coverage=80.1' })
  return github
}

async function proposed(t) {
  const github = await standIn(t, PROJECT)
  await runAction(github, PROPOSE)
  return github
}

describe.concurrent('no noise', () => {
  test('a value that no reader would see is not recorded', async (t) => {
    const github = await measured(t)
    github.calls.length = 0
    await runAction(github, { values: 'coverage=80.9' })
    t.expect(github.writes()).toEqual([])
  })

  test('pre-commit has nothing to fix, and its newline on an older badge is no drift', async ({
    expect,
  }) => {
    const cwd = folder(LIVE)
    await cli(cwd, ['update', '--set', 'coverage=1'])
    for (const text of Object.values(contents(cwd)))
      expect(text).not.toMatch(/[ \t]\n|[^\n]$|\n\n$/)
    writeFiles(cwd, { [SVG]: read(cwd, SVG).trimEnd() })
    expect((await cli(cwd, ['check', '--frail'])).code).toBe(0)
    writeFiles(cwd, { [SVG]: read(cwd, SVG).replaceAll('><', '>\n<') })
    expect((await cli(cwd, 'check')).stderr).toContain('exclude `.github/assets`')
  })

  test('Git LFS and a sparse checkout name themselves', async (t) => {
    const github = await measured(t)
    const cwd = await github.repo.clone()
    await git(cwd, ['sparse-checkout', 'set', 'docs'])
    t.expect(await cli(cwd, 'check')).toMatchObject({
      code: 2,
      stderr: t.expect.stringContaining('sparse'),
    })
    const pointer = await github.repo.clone()
    writeFiles(pointer, {
      [SVG]: 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n',
    })
    t.expect((await cli(pointer, 'check')).stderr).toContain('Git LFS')

    const tip = await github.repo.push({
      '.gitattributes': '*.svg filter=lfs diff=lfs merge=lfs -text\n',
    })
    t.expect(said(await runAction(github, { values: 'coverage=90' }))).toContain('Git LFS')
    t.expect(await github.repo.tip()).toBe(tip)
    await github.repo.push({
      '.gitattributes': '*.svg filter=lfs\n.github/assets/** -filter -diff -merge\n',
    })
    t.expect((await runAction(github, { values: 'coverage=90' })).outputs.operation).toBe(
      'committed',
    )
  })
})

describe.concurrent('events', () => {
  test('a fork whose manifest names its parent is left alone', async (t) => {
    const github = await standIn(t, {
      ...PROJECT,
      'assets.yml': `repository: upstream/widget\n${badges('CI')}`,
    })
    github.repo.facts = { fork: true, parent: { full_name: 'upstream/widget' } }
    t.expect(await runAction(github)).toMatchObject({
      code: 0,
      log: t.expect.stringContaining('fork of upstream/widget'),
    })
    t.expect(github.writes()).toEqual([])
  })

  test.for(['workflow_run', 'issue_comment', 'schedule'])(
    'on %s, another branch’s value is not recorded',
    async (event, t) => {
      const github = await measured(t)
      const { repo } = github
      const sha = await repo.push({ a: 'a' }, { branch: 'topic' })
      const workspace = await repo.clone(folder(), event === 'workflow_run' ? 'main' : 'topic')
      const payload = {
        workflow_run: { event: 'pull_request', head_branch: 'topic', head_sha: sha },
      }
      const result = await runAction(
        github,
        { values: 'coverage=5' },
        { workspace, event, payload, env: { GITHUB_SHA: await repo.tip() } },
      )
      t.expect([result.code, said(result)]).toEqual([
        0,
        t.expect.stringContaining('another branch'),
      ])
      t.expect(await repo.file(SVG)).toContain('80%')
    },
  )

  test('after a merge, a closed pull request commits to its base', async (t) => {
    const github = await standIn(t, PROJECT)
    const dead = await github.repo.push({ a: 'a' }, { branch: 'topic' })
    const options = pullRequestEvent('topic')
    Object.assign(options.payload.pull_request, { merged: true, base: { ref: 'main' } })
    await runAction(github, { mode: 'commit' }, options)
    t.expect([await github.repo.commitCount(), await github.repo.tip('topic')]).toEqual([2, dead])
  })

  test('a submodule and Gitea are refused before any request', async (t) => {
    const github = await standIn(t, PROJECT)
    const workspace = await github.repo.clone()
    await git(workspace, [
      '-c',
      'protocol.file.allow=always',
      'submodule',
      'add',
      github.repo.directory,
      'inner',
    ])
    t.expect(
      said(await runAction(github, { 'working-directory': 'inner' }, { workspace })),
    ).toContain('submodule')
    t.expect(said(await runAction(github, {}, { env: { GITEA_ACTIONS: 'true' } }))).toContain(
      '`mode: write` work there',
    )
    t.expect(github.calls).toEqual([])
  })

  test('a tree that times out is sent in parts', async (t) => {
    const pages = Object.fromEntries([...'abcde'].map((name) => [`${name}.md`, README]))
    const github = await standIn(t, { ...pages, 'assets.yml': `files: '*.md'\n${badges('CI')}` })
    github.repo.largestTree = 2
    await runAction(github)
    t.expect(await github.repo.changedPaths()).toEqual(Object.keys(pages))
  })

  test('one job of a workflow is drawn', async (t) => {
    const github = await standIn(t, {
      'README.md': README,
      'assets.yml': '- { preset: workflow, workflow: ci.yml, job: test (22), id: job }',
    })
    github.repo.runs = { 'ci.yml': [{ id: 7, conclusion: 'failure', event: 'push' }] }
    github.repo.jobs = {
      7: [
        { name: 'test (20)', conclusion: 'failure' },
        { name: 'test (22)', conclusion: 'success' },
      ],
    }
    await runAction(github)
    t.expect(await github.repo.file('.github/assets/job-light.svg')).toContain('test (22): passing')
  })
})

describe.concurrent('our own branch', () => {
  test.for(['squash', 'rebase'])(
    'is ours again after "Update branch" and a %s merge',
    async (way, t) => {
      const github = await proposed(t)
      const { repo } = github
      await repo.push({ a: 'a' })
      await repo.press('update')
      await repo.press(way)
      t.expect(said(await runAction(github, PROPOSE))).toBe('')
      await repo.push({ 'assets.yml': badges('New') })
      t.expect((await runAction(github, PROPOSE)).outputs.operation).toBe('pr-created')
    },
  )

  test.for(['a branch', 'a rule'])(
    'names %s that keeps it from being made, and tries once',
    async (cause, t) => {
      const github = await standIn(t, PROJECT)
      if (cause === 'a rule') github.repo.forbidden[OURS] = ['create']
      else await github.repo.push({}, { branch: 'readme-assets' })
      t.expect(said(await runAction(github, PROPOSE))).toMatch(
        cause === 'a rule'
          ? /exclude .* from that rule.*pr-branch/
          : /`readme-assets` is in its way.*pr-branch/,
      )
      t.expect(github.writes()).toHaveLength(3)
    },
  )

  test('gets its commits on top where it may be neither forced nor deleted', async (t) => {
    const github = await proposed(t)
    const { repo } = github
    repo.forbidden[OURS] = ['force', 'delete']
    for (const name of ['Second', 'Third']) {
      await repo.push({ 'assets.yml': badges(name) })
      const result = await runAction(github, PROPOSE)
      t.expect([result.outputs.operation, said(result)]).toEqual([
        'pr-updated',
        t.expect.stringContaining('Cannot force-push'),
      ])
      t.expect(await repo.file('README.md', OURS)).toContain(name)
    }
    t.expect(await repo.git(['diff', '--name-only', `main...${OURS}`])).toBe('README.md')
    t.expect((await runAction(github, PROPOSE)).outputs.operation).toBe('none')
    await repo.push({ 'assets.yml': 'assets: []' })
    t.expect(await runAction(github, PROPOSE)).toMatchObject({
      code: 0,
      outputs: { operation: 'pr-closed' },
      warnings: [{}],
    })
  })

  test('is not the advice when a rule refuses the change anywhere', async (t) => {
    const github = await standIn(t, PROJECT)
    github.intercept = ({ method }) =>
      method === 'POST' && { status: 422, message: 'Repository rule violations found' }
    t.expect(said(await runAction(github))).toMatch(
      /^A rule refuses this change in a pull request too/,
    )
  })

  test('is left alone in a merge queue', async (t) => {
    const github = await proposed(t)
    github.repo.protections[OURS] = [
      422,
      'A pull request for this branch has been added to a merge queue.',
    ]
    await github.repo.push({ 'assets.yml': badges('New') })
    const result = await runAction(github, PROPOSE)
    t.expect([result.code, said(result)]).toEqual([
      0,
      t.expect.stringContaining('is in a merge queue'),
    ])
  })

  test('asks the people when a team or a label cannot be added', async (t) => {
    const github = await standIn(t, PROJECT)
    github.intercept = ({ body }) =>
      body.team_reviewers
        ? { status: 422, message: 'Could not resolve to a node' }
        : body.labels && { status: 403, message: 'Resource not accessible by integration' }
    const result = await runAction(github, {
      ...PROPOSE,
      labels: 'new',
      reviewers: 'maintainer, acme/docs',
    })
    t.expect(github.repo.pulls[0].reviewers).toEqual(['maintainer'])
    t.expect(said(result)).toMatch(/issues: write.*`token`/s)
    t.expect(github.calls.filter(({ body }) => body.team_reviewers)).toHaveLength(1)
  })
})
