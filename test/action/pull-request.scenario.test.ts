import { describe, test } from 'vitest'
import { badges, PROJECT, README } from '../support/folder.js'
import { before, standIn } from '../support/github.js'
import { deleteBranch } from '../support/github-routes.js'
import { git } from '../support/process.js'
import { runAction } from '../support/runner.js'

const BRANCH = 'readme-assets/main'

const propose = (github, inputs) => runAction(github, { mode: 'pull-request', ...inputs })

/** A stand-in with our pull request open, and no call on record. */
async function proposed(t, inputs, files = PROJECT) {
  const github = await standIn(t, files)
  await propose(github, inputs)
  github.calls.length = 0
  return github
}

describe.concurrent('our pull request', () => {
  test.for([
    ['another file', { 'other.txt': 'a' }],
    [
      'prose far from the zone',
      { 'README.md': README.replace('The end', 'Goodbye').replace('# Widget', '# Gadget\n\nNew.') },
    ],
  ])('is left untouched when the base changes %s', async ([, files], t) => {
    const github = await proposed(t)
    await github.repo.push(files)
    t.expect((await propose(github)).outputs).toMatchObject({
      operation: 'none',
      'pull-request-number': '1',
    })
    t.expect(github.writes()).toEqual([])
    await git(await github.repo.clone(), ['merge', '--no-edit', `origin/${BRANCH}`])
  })

  test('is rebuilt in place when the base conflicts with it', async (t) => {
    const github = await proposed(t)
    await github.repo.push({
      'README.md': README.replace(
        'start -->\n',
        'start -->\n![Pasted](https://example.com/pasted.svg)\n',
      ),
    })
    t.expect((await propose(github)).outputs.operation).toBe('pr-updated')
    t.expect(await github.repo.git(['rev-parse', `${BRANCH}~`])).toBe(await github.repo.tip())
    t.expect(github.repo.pulls).toMatchObject([{ state: 'open' }])
  })

  test('drops a file that no longer differs', async (t) => {
    const github = await proposed(
      t,
      {},
      { ...PROJECT, 'b.md': README, 'assets.yml': `files: '*.md'\n${badges('CI')}` },
    )
    await github.repo.push({ 'assets.yml': badges('CI') })
    await propose(github)
    t.expect(await github.repo.changedPaths(BRANCH, 'main')).toEqual(['README.md'])
  })

  test('stays open while the manifest is broken', async (t) => {
    const github = await proposed(t)
    await github.repo.push({ 'assets.yml': 'assets: [' })
    t.expect((await propose(github)).code).toBe(1)
    t.expect(github.writes()).toEqual([])
  })

  test.for([
    ['a commit on top, and new drift', false, { 'assets.yml': badges('New') }],
    ['a commit on top, and no drift', false, { 'assets.yml': 'assets: []' }],
    ['our commit amended', true, { 'assets.yml': badges('New') }],
  ])('is left alone with %s', async ([, amend, files], t) => {
    const github = await proposed(t)
    const theirs = await github.repo.push({ 'mine.txt': 'mine' }, { branch: BRANCH, amend })
    await github.repo.push(files)
    t.expect(await propose(github)).toMatchObject({
      code: 0,
      warnings: [{ title: 'github/branch-edited' }],
    })
    t.expect(github.writes()).toEqual([])
    t.expect(await github.repo.tip(BRANCH)).toBe(theirs)
  })

  test.for([
    ['an update', /POST .*commits/, badges('New')],
    ['the call that rebuilds it', /graphql/, badges('New')],
    ['closing', /compare/, 'assets: []'],
    ['the call that deletes it', /graphql/, 'assets: []'],
  ])('keeps a commit that a person pushes during %s', async ([, moment, manifest], t) => {
    const github = await proposed(t)
    await github.repo.push({ 'assets.yml': manifest })
    github.intercept = before(moment, () =>
      github.repo.push({ 'mine.txt': 'mine' }, { branch: BRANCH }),
    )
    t.expect((await propose(github)).warnings).toMatchObject([{ title: 'github/branch-edited' }])
    t.expect(await github.repo.file('mine.txt', BRANCH)).toBe('mine')
    t.expect(github.repo.pulls).toMatchObject([{ state: 'open' }])
  })

  test('gets a commit on top, and keeps its branch, where GitHub takes no condition', async (t) => {
    const github = await proposed(t)
    const { repo } = github
    repo.hasUpdateRefs = false
    const first = await repo.tip(BRANCH)
    await repo.push({ 'assets.yml': badges('New') })
    t.expect(await propose(github)).toMatchObject({
      commands: [],
      outputs: { operation: 'pr-updated' },
    })
    t.expect(await repo.isAncestor(first, BRANCH)).toBe(true)

    await repo.push({ 'assets.yml': 'assets: []' })
    t.expect(await propose(github)).toMatchObject({
      commands: [],
      outputs: { operation: 'pr-closed' },
    })
    t.expect(await repo.branches()).toContain(BRANCH)
    t.expect(github.calls.filter(({ method, body }) => method === 'DELETE' || body.force)).toEqual(
      [],
    )
  })

  test.for([
    ['', () => {}],
    [', and its branch deleted,', (repo) => deleteBranch(repo, BRANCH)],
  ])('that a person closed%s stays so until something else changes', async ([, tidy], t) => {
    const github = await proposed(t)
    await github.repo.refuse()
    await tidy(github.repo)
    for (const files of [{}, { 'README.md': README.replace('Intro.', 'Hello.') }]) {
      await github.repo.push(files)
      t.expect(await propose(github)).toMatchObject({
        commands: [],
        log: t.expect.stringContaining('Pull request 1 proposed this change and was closed.'),
      })
    }
    t.expect(github.writes()).toEqual([])
    await github.repo.push({ 'assets.yml': badges('New') })
    t.expect((await propose(github)).outputs.operation).toBe('pr-created')
  })

  test('that we closed ourselves is opened again for the same change', async (t) => {
    const github = await proposed(t)
    for (const [manifest, operation] of [
      ['assets: []', 'pr-closed'],
      [badges('CI'), 'pr-created'],
    ]) {
      await github.repo.push({ 'assets.yml': manifest })
      t.expect((await propose(github)).outputs.operation).toBe(operation)
    }
  })

  test('is opened anew after a merge that left the branch behind', async (t) => {
    const github = await proposed(t)
    await github.repo.git([
      'update-ref',
      'refs/heads/main',
      await github.repo.push({ a: 'a' }, { branch: BRANCH }),
    ])
    github.repo.pulls[0].state = 'closed'
    await github.repo.push({ 'assets.yml': badges('New') })
    t.expect((await propose(github)).outputs).toMatchObject({
      operation: 'pr-created',
      'pull-request-number': '2',
    })
  })

  test.for([
    { 'pr-branch': 'main' },
    { 'pr-branch': 'refs/heads/main', mode: 'auto' },
    { 'pr-branch': 'main', branch: 'next' },
  ])('refuses %j', async (inputs, t) => {
    const github = await standIn(t, PROJECT)
    await github.repo.push({}, { branch: 'next' })
    t.expect(await propose(github, inputs)).toMatchObject({
      code: 1,
      errors: [{ message: t.expect.stringContaining('`pr-branch` is `main`') }],
    })
    t.expect(github.writes()).toEqual([])
  })

  test('is opened by the next run, once Actions may', async (t) => {
    const github = await standIn(t, PROJECT)
    github.repo.pullsAllowed = false
    const { code, errors } = await propose(github)
    t.expect(code).toBe(1)
    t.expect(errors[0].message).toContain('Settings > Actions > General > Workflow permissions')
    t.expect(errors[0].message).toContain(
      `https://github.example/acme/widget/compare/main...${BRANCH}`,
    )

    const tip = await github.repo.tip(BRANCH)
    github.repo.pullsAllowed = true
    t.expect((await propose(github)).outputs).toMatchObject({
      operation: 'pr-created',
      'commit-sha': tip,
    })
  })

  test('says which badges and files changed', async (t) => {
    const github = await standIn(t, { ...PROJECT, 'assets.yml': badges('Same', 'Moved', 'Gone') })
    await runAction(github)
    await github.repo.push({
      'assets.yml': badges('Same', 'Moved', 'New').replace('Moved-d', 'Moved-x'),
    })
    await propose(github, { 'pr-title': 'Badges', 'pr-body': 'Hello.', 'pr-branch': 'bot/badges' })
    t.expect(github.repo.pulls).toMatchObject([{ title: 'Badges', head: 'bot/badges' }])
    t.expect(github.repo.pulls[0].body).toContain(
      'Hello.\n\n- `README.md`\n  - changed `Moved`\n  - added `New`\n  - removed `Gone`\n',
    )
  })

  test('gets labels, reviewers and draft, and keeps what a person makes of them and of its text', async (t) => {
    const inputs = {
      labels: 'docs, good first issue',
      reviewers: '@maintainer\nacme/writers',
      draft: true,
    }
    const github = await proposed(t, inputs)
    const [pull] = github.repo.pulls
    t.expect(pull).toMatchObject({
      draft: true,
      labels: ['docs', 'good first issue'],
      reviewers: ['maintainer', 'writers'],
    })

    const edited = { labels: [], reviewers: [], body: `Hold this.\n${pull.body}` }
    Object.assign(pull, structuredClone(edited))
    await github.repo.push({ 'assets.yml': badges('New') })
    t.expect((await propose(github, inputs)).outputs.operation).toBe('pr-updated')
    t.expect(pull).toMatchObject(edited)
  })

  test('waits for a label that fails at first, and only warns of a reviewer that fails for good', async (t) => {
    const github = await standIn(t, PROJECT)
    const slow = before(/labels/, () => ({
      status: 422,
      message: 'Could not resolve to a node with the global id',
    }))
    github.intercept = (call) =>
      call.path.endsWith('reviewers') ? { status: 422, message: 'Not a collaborator' } : slow(call)
    t.expect(await propose(github, { labels: 'docs', reviewers: 'stranger' })).toMatchObject({
      code: 0,
      warnings: [{ title: 'github/reviewers' }],
    })
    t.expect(github.repo.pulls).toMatchObject([{ state: 'open', labels: ['docs'] }])
  })
})
