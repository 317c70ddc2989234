import { describe, test } from 'vitest'
import { badges, contents, folder, PROJECT, README, read, writeFiles } from '../support/folder.js'
import { standIn } from '../support/github.js'
import { git } from '../support/process.js'
import { ACTION, pullRequestEvent, runAction } from '../support/runner.js'

const NOTHING = {
  changed: 'false',
  files: '[]',
  operation: 'none',
  'commit-sha': '',
  'pull-request-number': '',
  'pull-request-url': '',
  'published-files': '[]',
  'published-sha': '',
}
const CHANGED = { ...NOTHING, changed: 'true', files: '["README.md"]' }

describe.concurrent('the Action', () => {
  test('check marks the zone, shows the diff and names the command, with no token or request', async (t) => {
    const github = await standIn(t, { 'site/README.md': README, 'site/assets.yml': badges('CI') })
    const run = await runAction(
      github,
      { mode: 'check', token: '', 'working-directory': 'site' },
      { env: { GITHUB_ACTION_REPOSITORY: 'acme/tools', GITHUB_ACTION_REF: 'v2' } },
    )
    t.expect(run).toMatchObject({
      code: 1,
      outputs: { ...CHANGED, files: '["site/README.md"]', operation: 'drift' },
    })
    t.expect(run.errors).toMatchObject([{ file: 'site/README.md', line: '3', endLine: '4' }])
    t.expect(run.errors[0].message).toContain('`readme-assets update --cwd site`')
    t.expect(run.summary).toMatch(
      /readme-assets update --cwd site[\s\S]*```diff\n--- a\/site\/README.md[\s\S]*\+<p>/,
    )
    t.expect(run.summary).toContain('/docs/messages.md#checkdrift)')
    t.expect(github.calls).toEqual([])
    t.expect(await git(run.workspace, ['status', '--porcelain'])).toBe('')
  })

  test('an edited zone is named with its entry, and with both ways to settle it', async (t) => {
    const workspace = folder(PROJECT)
    await runAction(undefined, { mode: 'write' }, { workspace })
    writeFiles(workspace, { 'README.md': read(workspace).replace('alt="CI"', 'alt="Build"') })
    const advice =
      /alt text of `CI` differs from its entry at assets.yml:\d.*update --adopt` to keep the edit/
    const run = await runAction(undefined, { mode: 'check' }, { workspace })
    t.expect(run.errors).toMatchObject([{ message: t.expect.stringMatching(advice) }])
    t.expect((await runAction(undefined, { mode: 'write' }, { workspace })).log).toMatch(advice)
  })

  test('write changes the working tree alone', async (t) => {
    const workspace = folder(PROJECT)
    const run = await runAction(undefined, { mode: 'write' }, { workspace })
    t.expect(run).toMatchObject({ code: 0, outputs: { ...CHANGED, operation: 'written' } })
    t.expect(Object.keys(run.outputs)).toEqual(
      Object.keys(ACTION.outputs).filter((name) => !name.startsWith('artifact-')),
    )
    t.expect(read(workspace)).toContain('<picture>')
  })

  test.for(['auto', 'commit'])('%s commits', async (mode, t) => {
    const github = await standIn(t, { ...PROJECT, 'src/keep.txt': 'kept' })
    const run = await runAction(github, { mode })
    t.expect(run).toMatchObject({
      code: 0,
      outputs: { ...CHANGED, operation: 'committed', 'commit-sha': await github.repo.tip() },
    })
    t.expect(run.log).toContain('(verified)')
    t.expect(await github.repo.changedPaths()).toEqual(['README.md'])
    t.expect(await github.repo.git(['log', '-1', '--format=%B'])).toBe(
      ACTION.inputs['commit-message'].default,
    )
    t.expect(await git(run.workspace, ['status', '--porcelain'])).toBe('')
  })

  test('commit takes a message, an author and a sign-off', async (t) => {
    const github = await standIn(t, PROJECT)
    const run = await runAction(github, {
      'commit-message': 'Badges\n\nWhy.',
      author: 'Docs Bot <docs@example.com>',
      signoff: true,
    })
    t.expect(run.log).toContain('(not verified)')
    t.expect(await github.repo.git(['log', '-1', '--format=%an %B'])).toBe(
      'Docs Bot Badges\n\nWhy.\n\nSigned-off-by: Docs Bot <docs@example.com>',
    )
  })

  test('pull-request keeps one branch and one pull request, from opening to closing', async (t) => {
    const github = await standIn(t, PROJECT)
    const { repo } = github
    const outputs = async () => (await runAction(github, { mode: 'pull-request' })).outputs
    const pull = {
      'pull-request-number': '1',
      'pull-request-url': 'https://github.example/acme/widget/pull/1',
    }

    t.expect(await outputs()).toEqual({
      ...CHANGED,
      ...pull,
      operation: 'pr-created',
      'commit-sha': await repo.tip('readme-assets/main'),
    })
    t.expect(await repo.file()).toBe(README)
    t.expect(await outputs()).toEqual({ ...NOTHING, ...pull })

    await repo.push({ 'assets.yml': badges('Docs') })
    t.expect(await outputs()).toMatchObject({ ...pull, operation: 'pr-updated' })
    t.expect(repo.pulls).toMatchObject([
      { state: 'open', base: 'main', body: t.expect.stringContaining('added `Docs`') },
    ])
    t.expect(await repo.git(['rev-parse', 'readme-assets/main~'])).toBe(await repo.tip())

    await repo.push({ 'README.md': await repo.file('README.md', 'readme-assets/main') })
    t.expect(await outputs()).toEqual({ ...NOTHING, ...pull, operation: 'pr-closed' })
    t.expect(repo.pulls).toMatchObject([{ state: 'closed' }])
    t.expect(await repo.branches()).toEqual(['main'])
  })

  test('auto only checks on a pull request', async (t) => {
    const github = await standIn(t, PROJECT)
    const run = await runAction(github, {}, pullRequestEvent('topic'))
    t.expect(run).toMatchObject({ code: 1, outputs: { operation: 'drift' } })
    t.expect(github.calls).toEqual([])
  })

  test.for(['auto', 'check', 'write', 'commit', 'pull-request'])(
    '%s writes nothing where nothing differs',
    async (mode, t) => {
      const { workspace } = await runAction(
        undefined,
        { mode: 'write' },
        { workspace: folder(PROJECT) },
      )
      const github = await standIn(t, contents(workspace))
      const run = await runAction(github, { mode })
      t.expect(run).toMatchObject({ code: 0, outputs: NOTHING, summary: '', commands: [] })
      t.expect(github.writes()).toEqual([])
      t.expect(contents(run.workspace)).toEqual(contents(workspace))
    },
  )

  test.for([
    [
      { mode: 'comit' },
      {},
      { message: /`mode` cannot be `comit`. Did you mean `commit`\? Use one of `auto`/ },
    ],
    [{ token: '' }, {}, { message: /needs a `token`/ }],
    [
      {},
      { 'assets.yml': 'assets:\n  - alt: "a\n' },
      { file: /assets.yml/, message: /Invalid YAML/ },
    ],
    [
      { mode: 'write' },
      { 'assets.yml': '- alt: a\n  scr: b' },
      { line: /2/, message: /Did you mean `src`/ },
    ],
    [
      { mode: 'pull-request' },
      { 'assets.yml': '- alt: a\n  src: javascript:x' },
      { line: /2/, message: /not allowed/ },
    ],
    [
      {},
      { 'README.md': '\n\n<!-- assets start -->\n' },
      { file: /README.md/, line: /3/, message: /no end/ },
    ],
  ])('%j with %j fails with a place and a remedy', async ([inputs, files, expected], t) => {
    const github = await standIn(t, { ...PROJECT, ...files })
    const run = await runAction(github, inputs)
    t.expect(run).toMatchObject({ code: 1, outputs: NOTHING })
    t.expect(run.errors).toHaveLength(1)
    for (const [key, pattern] of Object.entries(expected)) {
      t.expect(run.errors[0][key]).toMatch(pattern)
    }
    t.expect(run.log).not.toMatch(/(\n|%0A)\s+at /)
    t.expect(github.writes()).toEqual([])
    t.expect(await git(run.workspace, ['status', '--porcelain'])).toBe('')
  })
})
