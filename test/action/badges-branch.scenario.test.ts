import path from 'node:path'
import { describe, test } from 'vitest'
import { cli } from '../support/cli.js'
import { contents, filesIn, folder, README, ROOT, read, writeFiles } from '../support/folder.js'
import { before, standIn } from '../support/github.js'
import { runAction } from '../support/runner.js'
import { badgeSvg, listen, serve } from '../support/server.js'

const ASSETS = `assets:
  - badge: { label: stars, message: '\${stars | compact}' }
  - badge: { label: coverage, message: '\${coverage}%' }
values:
  stars: { github: stars }
  coverage: { input: true }
`
const ON = `options: { outputBranch: badges, theming: none }\n${ASSETS}`
const OFF = `options: { theming: none }\n${ASSETS}`

async function started(t, manifest = ON, files = {}) {
  const github = await standIn(t, { 'README.md': README, 'assets.yml': manifest, ...files })
  github.repo.facts = { stargazers_count: 12_310 }
  const first = await runAction(github, { values: 'coverage=80' })
  t.expect(first.code, first.log).toBe(0)
  return { github, repo: github.repo, first }
}

describe.concurrent('the badges branch', () => {
  test('is made first, apart from the default branch, and a check needs none of it', async (t) => {
    const { github, repo, first } = await started(t)
    t.expect(await repo.paths('badges')).toEqual(['assets.lock.json', 'coverage.svg', 'stars.svg'])
    await t.expect(repo.git(['merge-base', 'main', 'badges'])).rejects.toThrow()
    t.expect(await repo.file()).toContain(
      'alt="stars" src="https://github.example/acme/widget/raw/badges/stars.svg"',
    )
    t.expect(
      github
        .writes()
        .filter(({ path }) => path.includes('/refs'))
        .map(({ method }) => method),
    ).toEqual(['POST', 'PATCH'])
    t.expect(first.outputs).toMatchObject({
      operation: 'committed',
      'published-sha': await repo.tip('badges'),
    })
    const workspace = await repo.clone(folder(), 'main', '--single-branch')
    t.expect((await runAction(undefined, { mode: 'check' }, { workspace })).code).toBe(0)
  })

  test('takes a new value in one commit, and an unseen one in none', async (t) => {
    const { github, repo } = await started(t)
    repo.protections.main = [422, 'Protected branch']
    const before = await repo.state()
    repo.facts.stargazers_count = 12_325
    t.expect((await runAction(github)).outputs.operation).toBe('none')
    t.expect(await repo.state()).toEqual(before)

    repo.facts.stargazers_count = 13_000
    const { outputs } = await runAction(github)
    t.expect(outputs).toMatchObject({
      operation: 'published',
      changed: 'true',
      'published-files': '["stars.svg"]',
    })

    t.expect([await repo.commitCount(), await repo.commitCount('badges'), repo.pulls]).toEqual([
      2,
      2,
      [],
    ])
    t.expect(await repo.file('coverage.svg', 'badges')).toContain('80%')
  })

  // As actions/checkout leaves it: with nothing of the badges branch.
  const shallow = (repo) => repo.clone(folder(), 'main', '--depth=1', '--no-local')
  const CHECKOUTS = {
    'at the head': shallow,
    'behind the head': async (repo) => {
      const workspace = await shallow(repo)
      await repo.push({ 'src/a.js': '' })
      return workspace
    },
    'without git': async (repo) => folder(contents(await repo.clone())),
  }

  test.for(Object.keys(CHECKOUTS))('takes new values from a checkout %s', async (kind, t) => {
    const { github, repo } = await started(t)
    const GITHUB_SHA = await repo.tip()
    const workspace = await CHECKOUTS[kind](repo)
    repo.facts.stargazers_count = 13_000
    const { outputs } = await runAction(
      github,
      { values: 'coverage=90' },
      { workspace, env: { GITHUB_SHA } },
    )
    t.expect(JSON.parse(outputs['published-files']).sort()).toEqual(['coverage.svg', 'stars.svg'])
  })

  test('takes as many calls for forty changed images as for one', async (t) => {
    const calls = []
    for (const total of [1, 40]) {
      const entries = Array.from(
        { length: total },
        (_, index) => `  - badge: { label: n${index}, message: '\${coverage}' }\n`,
      )
      const { github, repo } = await started(
        t,
        ON.replace(/(?<=assets:\n).*\n.*\n/, entries.join('')),
      )
      const workspace = await shallow(repo)
      github.calls.length = 0
      const { outputs } = await runAction(github, { values: 'coverage=90' }, { workspace })
      t.expect(JSON.parse(outputs['published-files'])).toHaveLength(total)
      calls.push(github.calls.length)
    }
    t.expect(calls[1]).toBe(calls[0])
    t.expect(read(ROOT, 'docs/performance.md')).toContain(`| ${calls[0]} calls`)
  })

  test('keeps all else that is on it', async (t) => {
    const { github, repo } = await started(t)
    const mine = { 'a.b': '', 'a/b': '', a0: '', 'é.svg': '', '\u{1f600}': '' }
    await repo.push(mine, { branch: 'badges' })
    const workspace = await shallow(repo)
    await runAction(github, { values: 'coverage=90' }, { workspace })
    t.expect(await repo.changedPaths('badges')).toEqual(['assets.lock.json', 'coverage.svg'])
  })

  test('takes a re-run’s value where only our own commit has come after it', async (t) => {
    const github = await standIn(t, { 'README.md': README, 'assets.yml': ON })
    github.repo.facts = { stargazers_count: 1 }
    const rerun = { workspace: await github.repo.clone(), env: { GITHUB_RUN_ATTEMPT: '2' } }
    await runAction(github, { values: 'coverage=80' })
    await runAction(github, { values: 'coverage=85' }, rerun)
    t.expect(await github.repo.file('coverage.svg', 'badges')).toContain('85%')
  })

  test('takes a re-run’s value only while nobody has pushed', async (t) => {
    const { github, repo } = await started(t)
    const rerun = { workspace: await repo.clone(), env: { GITHUB_RUN_ATTEMPT: '2' } }
    await runAction(github, { values: 'coverage=85' }, rerun)
    await repo.push({ a: 'a' })
    t.expect((await runAction(github, { values: 'coverage=85' })).outputs.operation).toBe('none')
    await runAction(github, { values: 'coverage=50' }, rerun)
    t.expect(await repo.file('coverage.svg', 'badges')).toContain('85%')
  })

  test('shows a value as unknown until its job has run, and keeps the newer job’s', async (t) => {
    const github = await standIn(t, { 'README.md': README, 'assets.yml': ON })
    const { repo } = github
    repo.facts = { stargazers_count: 1 }
    const old = await repo.clone()
    t.expect((await runAction(github)).warnings).toMatchObject([
      { message: t.expect.stringContaining('until a job brings it') },
    ])
    t.expect(await repo.file('coverage.svg', 'badges')).toContain('unknown')
    await runAction(github, { values: 'coverage=91' })
    await runAction(github, { values: 'coverage=50' }, { workspace: old })
    t.expect(await repo.file('coverage.svg', 'badges')).toContain('91%')
  })

  test('keeps the value of a newer job that overtakes this one', async (t) => {
    const { github, repo } = await started(t)
    github.intercept = before(/PATCH .*badges/, async () => {
      await repo.push({ a: 'a' })
      await runAction(github, { values: 'coverage=91' }, { env: { GITHUB_RUN_ID: '2' } })
    })
    await runAction(github, { values: 'coverage=50' }, { env: { GITHUB_RUN_ID: '1' } })
    t.expect(await repo.file('coverage.svg', 'badges')).toContain('91%')
  })

  test('keeps the value of an earlier run that had a later commit', async (t) => {
    const { github, repo } = await started(t)
    const workspace = await repo.clone()
    await repo.push({ a: 'a' })
    await runAction(github, { values: 'coverage=91' }, { env: { GITHUB_RUN_ID: '1' } })
    await runAction(github, { values: 'coverage=50' }, { workspace, env: { GITHUB_RUN_ID: '2' } })
    t.expect(await repo.file('coverage.svg', 'badges')).toContain('91%')
  })

  test('lands both of two jobs that race', async (t) => {
    const { github, repo } = await started(
      t,
      `${ON}  size: { input: true }\n`.replace(
        'values:',
        "  - badge: { label: size, message: '${size}' }\nvalues:",
      ),
    )
    github.intercept = before(/PATCH .*badges/, () => runAction(github, { values: 'size=9kB' }))
    await runAction(github, { values: 'coverage=95' })
    t.expect(await repo.file('size.svg', 'badges')).toContain('9kB')
    t.expect(await repo.file('coverage.svg', 'badges')).toContain('95%')
  })

  test('carries the values over when it is turned on and off, and cleans up', async (t) => {
    const { github, repo } = await started(t, OFF)
    await repo.push({ 'assets.yml': ON })
    await runAction(github)
    t.expect(await repo.file('coverage.svg', 'badges')).toContain('80%')
    t.expect(Object.keys(contents(await repo.clone()))).toEqual([
      'README.md',
      'assets.lock.json',
      'assets.yml',
    ])
    t.expect(await repo.file('assets.lock.json')).not.toContain('coverage')

    await runAction(github, { values: 'coverage=85' })
    await repo.push({ 'assets.yml': OFF })
    await runAction(github)
    t.expect(await repo.file('.github/assets/coverage.svg')).toContain('85%')
    t.expect(await repo.paths('badges')).toEqual(['README.md'])
    t.expect((await runAction(github)).outputs.operation).toBe('none')
  })

  test('lets two jobs share the pull request that turns it off', async (t) => {
    const { github, repo } = await started(t)
    repo.protections.main = [422, 'Protected branch']
    await repo.push({ 'assets.yml': OFF })
    await runAction(github, { values: 'coverage=90' })
    t.expect((await runAction(github)).outputs.operation).toBe('none')
    t.expect(await repo.file('.github/assets/coverage.svg', 'readme-assets/main')).toContain('90%')
  })

  test('keeps no old value for when it is turned on again', async (t) => {
    const { github, repo } = await started(t, ON, { 'a.md': '![](../raw/badges/coverage.svg)' })
    await repo.push({ 'assets.yml': OFF })
    await runAction(github, { values: 'coverage=95' })
    await repo.push({ 'assets.yml': ON })
    t.expect((await runAction(github)).log).not.toContain('To keep it')
    t.expect(await repo.file('coverage.svg', 'badges')).toContain('95%')
  })

  const withMirror = (manifest, url, alt = 'Build') =>
    manifest.replace('values:', `  - { alt: ${alt}, src: '${url}/a.svg', mirror: true }\nvalues:`)

  test('carries over the copy of a mirror whose source has gone', async (t) => {
    const { url, routes } = await serve(t, { '/a.svg': badgeSvg('build', 'passing') })
    const { github, repo } = await started(t, withMirror(OFF, url))
    routes['/a.svg'] = 404
    for (const [manifest, file, branch] of [
      [withMirror(ON, url), 'build.svg', 'badges'],
      [withMirror(ON, url, 'CI'), 'ci.svg', 'badges'],
      [withMirror(OFF, url, 'CI'), '.github/assets/ci.svg', 'main'],
    ]) {
      await repo.push({ 'assets.yml': manifest })
      const { code, log } = await runAction(github)
      t.expect([code, await repo.file(file, branch)], log).toEqual([
        1,
        t.expect.stringContaining('passing'),
      ])
      t.expect(log).not.toContain('To keep it')
    }
  })

  test('is held back by a dead mirror only while no document links to that', async (t) => {
    const { url } = await serve(t, {})
    const { github, repo } = await started(t)
    await repo.push({ 'assets.yml': withMirror(ON, url) })
    t.expect((await runAction(github, { values: 'coverage=90' })).code).toBe(1)

    const clone = await repo.clone()
    await cli(clone, 'update', { GITHUB_SERVER_URL: 'https://github.example' })
    await repo.push(filesIn(clone))
    t.expect(await runAction(github, { values: 'coverage=90' })).toMatchObject({
      code: 1,
      errors: [{ title: 'value/gone' }],
    })
    t.expect(await repo.file('coverage.svg', 'badges')).toContain('90%')
  })

  test('closes a pull request that is no longer needed, in a run that changes only images', async (t) => {
    const { github, repo } = await started(t)
    repo.protections.main = [422, 'Protected branch']
    const manifest = await repo.file('assets.yml')
    await repo.push({
      'assets.yml': manifest.replace('assets:\n', 'assets:\n  - https://example.com/a.svg\n'),
    })
    t.expect((await runAction(github)).outputs.operation).toBe('pr-created')
    await repo.push({ 'assets.yml': manifest })
    const { outputs } = await runAction(github, { values: 'coverage=12' })
    t.expect(outputs).toMatchObject({
      operation: 'pr-closed',
      'published-files': '["coverage.svg"]',
    })
  })

  test('says nothing of a report that another job writes', async (t) => {
    const manifest =
      'options: { outputBranch: badges }\nassets: [{ preset: coverage, file: lcov.info }]'
    const github = await standIn(t, { 'README.md': README, 'assets.yml': manifest })
    const workspace = await github.repo.clone()
    writeFiles(workspace, { 'lcov.info': 'SF:a\nDA:1,1\nend_of_record\n' })
    await runAction(github, {}, { workspace })
    t.expect(await runAction(github)).toMatchObject({
      warnings: [],
      outputs: { operation: 'none' },
    })
  })

  test('names what it published, also when the documents then fail to land', async (t) => {
    const github = await standIn(t, { 'README.md': README, 'assets.yml': ON })
    Object.assign(github.repo, {
      facts: { stargazers_count: 1 },
      protections: { main: [422, 'Protected branch'] },
    })
    t.expect(await runAction(github, { mode: 'commit', values: 'coverage=1' })).toMatchObject({
      code: 1,
      outputs: { 'published-sha': await github.repo.tip('badges') },
    })
  })

  test('removes an image only once no document links to it, and never a person’s file', async (t) => {
    const { github, repo } = await started(t)
    await repo.push({ 'mine.svg': '<svg/>' }, { branch: 'badges' })
    await repo.push({
      'assets.yml': 'options: { outputBranch: badges }\nassets: []',
      'docs/a.md': '![](../raw/badges/stars.svg)',
    })
    await runAction(github, { mode: 'pull-request' })
    t.expect(await repo.paths('badges')).toContain('coverage.svg')
    await runAction(github, { mode: 'commit' })
    t.expect(await repo.paths('badges')).toEqual(['assets.lock.json', 'mine.svg', 'stars.svg'])
  })

  test('is shared by two projects', async (t) => {
    const { github, repo } = await started(t, ON, { 'sub/README.md': README, 'sub/assets.yml': ON })
    await runAction(github, { 'working-directory': 'sub', values: 'coverage=5' })
    t.expect(await repo.file('sub/coverage.svg', 'badges')).toContain('5%')
    t.expect(await repo.file('coverage.svg', 'badges')).toContain('80%')
    t.expect(await repo.file('sub/README.md')).toContain('/raw/badges/sub/stars.svg')
  })

  test('gets nothing from another branch', async (t) => {
    const { github, repo } = await started(t)
    await repo.push({ a: 'a' }, { branch: 'topic' })
    const options = {
      workspace: await repo.clone(folder(), 'topic'),
      event: 'push',
      env: { GITHUB_REF: 'refs/heads/topic' },
    }
    t.expect((await runAction(github, { values: 'coverage=1' }, options)).log).toContain(
      'The Action draws the images',
    )
    t.expect(await repo.commitCount('badges')).toBe(1)
  })

  test.for(['main', 'topic'])('cannot be %s, which has the target’s history', async (name, t) => {
    const github = await standIn(t, {
      'README.md': README,
      'assets.yml': `options: { outputBranch: ${name} }\nassets: [{ badge: { message: a } }]`,
    })
    await github.repo.push({ a: 'a' }, { branch: 'topic' })
    t.expect((await runAction(github)).errors).toMatchObject([
      { message: t.expect.stringContaining('`outputBranch`') },
    ])
    t.expect(github.writes()).toEqual([])
  })

  test('is left to the Action by update, and drawn by preview', async ({ expect }) => {
    const manifest =
      "repository: a/b\noptions: { outputBranch: badges }\nassets: [{ badge: { label: size, message: '${size}' } }]\nvalues: { size: { input: true } }"
    const cwd = folder({ 'README.md': README, 'assets.yml': manifest })
    expect((await cli(cwd, 'update')).stdout).toContain('The Action draws the images')
    expect(Object.keys(contents(cwd))).toEqual(['README.md', 'assets.lock.json', 'assets.yml'])
    await cli(cwd, ['preview', '--set', 'size=9kB'])
    const [, image] = /svg\+xml;base64,([^"]+)/.exec(
      read(cwd, 'readme-assets-preview.html').split('</style>').at(-1),
    )
    expect(atob(image)).toContain('9kB')
  })

  test('cannot hold two badges of one name, which a check finds too', async ({ expect }) => {
    const manifest = `repository: a/b\n${ON.replace('label: coverage', 'label: stars')}`
    const cwd = folder({ 'README.md': README, 'assets.yml': manifest })
    expect(await cli(cwd, 'check')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('badge/duplicate-id'),
    })
  })

  test('with a version 2 lock opens whole', async (t) => {
    // Never regenerate these two.
    const fixture = (name) => filesIn(path.join(ROOT, 'fixtures/lock-v2-branch', name))
    const github = await standIn(t, fixture('main'))
    await github.repo.push(fixture('badges'), { branch: 'badges', orphan: true })
    github.repo.facts = { stargazers_count: 12_310 }
    const titles = () =>
      Promise.all(
        ['coverage.svg', 'stars.svg'].map(
          async (name) => /<title>.*?</.exec(await github.repo.file(name, 'badges'))[0],
        ),
      )
    const shown = await titles()
    t.expect(await runAction(github)).toMatchObject({ code: 0, commands: [] })
    t.expect(await titles()).toEqual(shown)
  })

  test('holds a mirror under a name that its URL gives', async (t) => {
    const origin = await listen(t, (_, response) =>
      response.end('<svg xmlns="http://www.w3.org/2000/svg">  \n<text>1</text></svg>'),
    )
    const { repo } = await started(
      t,
      ON.replace(
        'values:',
        `  - { alt: Downloads, src: '${origin}/a?v=\${stars}', mirror: true }\nvalues:`,
      ),
    )
    t.expect(await repo.file('downloads.svg', 'badges')).toMatch(/svg">\n<text>1<\/text><\/svg>\n$/)
    t.expect(await repo.file()).toContain('/raw/badges/downloads.svg')
  })
})
