import { describe, test } from 'vitest'
import { folder, README, writeFiles } from '../support/folder.js'
import { before, standIn } from '../support/github.js'
import { runAction } from '../support/runner.js'
import { serve } from '../support/server.js'

const FILES = {
  'README.md': README,
  'assets.yml': `assets:
  - {id: coverage, badge: {message: '\${coverage}%'}}
  - {id: size, badge: {message: '\${size}'}}
  - {alt: '\${version}', src: 'https://example.com/a.svg'}
values:
  coverage: {file: lcov.info, format: lcov}
  size: {input: true}
  version: {file: package.json, path: version}
`,
  'package.json': '{"version":"1.0.0"}',
}

/** A job's checkout, with the report that its tests wrote. */
async function measured({ repo }, coverage) {
  const workspace = await repo.clone()
  writeFiles(workspace, { 'lcov.info': `SF:a\nLF:100\nLH:${coverage}\nend_of_record\n` })
  return { workspace }
}

async function seeded(t) {
  const github = await standIn(t, FILES)
  const first = await runAction(github, { values: 'size=1 kB' }, await measured(github, 50))
  return Object.assign(github, { first })
}

async function valuesOn({ repo }, branch) {
  const { values } = JSON.parse(await repo.file('assets.lock.json', branch))
  return Object.values(values).map(({ value }) => value)
}

const MODES = [
  ['commit', 'main'],
  ['pull-request', 'readme-assets/main'],
]

describe.concurrent('live values in the Action', () => {
  test('README, SVGs and lock land in one commit, and the same values make none', async (t) => {
    const github = await seeded(t)
    t.expect(await github.repo.changedPaths()).toEqual(
      JSON.parse(github.first.outputs.files).sort(),
    )
    t.expect(await github.repo.changedPaths()).toHaveLength(6)
    t.expect(
      (await runAction(github, { values: 'size=1 kB' }, await measured(github, 50))).outputs
        .operation,
    ).toBe('none')

    const { summary } = await runAction(github, {}, await measured(github, 60))
    t.expect(summary).toContain(
      '- `coverage`: `50` → `60`\n- `size`: `1 kB` → `1 kB` (unchanged)\n',
    )
    github.calls.length = 0
    t.expect(await runAction(github, { mode: 'check' })).toMatchObject({ code: 0, commands: [] })
    t.expect(github.calls).toEqual([])
  })

  test('write refreshes too, and check calls a lagging lock drift', async (t) => {
    const github = await standIn(t, FILES)
    const job = await measured(github, 50)
    t.expect(await runAction(github, { mode: 'check' }, job)).toMatchObject({
      code: 1,
      outputs: { operation: 'drift', files: '["assets.lock.json"]' },
    })
    await runAction(github, { mode: 'write', values: 'size=1' }, job)
    t.expect((await runAction(github, { mode: 'check' }, job)).code).toBe(0)
  })

  test.for(MODES)(
    'two jobs that refresh different values do not undo each other (%s)',
    async ([mode, branch], t) => {
      const github = await seeded(t)
      const other = { workspace: await github.repo.clone() }
      github.intercept = before(/POST .*commits/, () =>
        runAction(github, { mode, values: 'size=2 kB' }, other),
      )
      t.expect((await runAction(github, { mode }, await measured(github, 60))).code).toBe(0)
      t.expect(await valuesOn(github, branch)).toEqual(['60', '2 kB', '1.0.0'])
      t.expect(await github.repo.file('.github/assets/size-dark.svg', branch)).toContain('2 kB')
    },
  )

  test.for(MODES)(
    'a re-run of an old job does not bring its numbers back (%s)',
    async ([mode, branch], t) => {
      const github = await seeded(t)
      const old = await measured(github, 60)
      await runAction(github, { mode, values: 'size=old' }, old)
      await github.repo.push({ 'package.json': '{"version":"2.0.0"}' })
      // Back at what the old checkout's lock says, so that comparing locks could not tell.
      await runAction(github, { mode, values: 'size=new' }, await measured(github, 50))
      t.expect((await runAction(github, { mode, values: 'size=old' }, old)).outputs.operation).toBe(
        'none',
      )
      t.expect(await valuesOn(github, branch)).toEqual(['50', 'new', '2.0.0'])
    },
  )

  test.for(MODES)(
    'nor does it where the newer job had nothing to record (%s)',
    async ([mode], t) => {
      const github = await seeded(t)
      const old = { ...(await measured(github, 60)), env: { GITHUB_RUN_ATTEMPT: '2' } }
      await github.repo.push({ a: 'a' })
      await runAction(github, { mode }, await measured(github, 50))
      t.expect((await runAction(github, { mode }, old)).outputs.operation).toBe('none')
    },
  )

  test('a re-run lands where only our own commits came after it', async (t) => {
    const github = await seeded(t)
    const rerun = { ...(await measured(github, 60)), env: { GITHUB_RUN_ATTEMPT: '2' } }
    await runAction(github, { values: 'size=2 kB' })
    await runAction(github, {}, rerun)
    t.expect(await valuesOn(github)).toEqual(['60', '2 kB', '1.0.0'])
  })

  test('a newer job wins over a slow older one that commits first', async (t) => {
    const github = await seeded(t)
    const older = await measured(github, 60)
    await github.repo.push({ a: 'a' })
    const newer = await measured(github, 70)
    await runAction(github, {}, older)
    await runAction(github, {}, newer)
    t.expect((await valuesOn(github))[0]).toBe('70')
  })

  describe.for([
    ['on the default branch', '', 'commit', 'main'],
    ['in a pull request', '', 'pull-request', 'main'],
    ['on a badges branch', 'options: { outputBranch: badges }\n', 'commit', 'badges'],
  ])(
    '%s, when push A measures less and its revert B as much as before',
    ([, options, mode, branch]) => {
      async function pushes(t) {
        const github = await standIn(t, { ...FILES, 'assets.yml': options + FILES['assets.yml'] })
        await runAction(github, { values: 'size=1' }, await measured(github, 50))
        const jobs = []
        for (const coverage of [40, 50]) {
          await github.repo.push({ 'a.js': String(coverage) })
          const job = { ...(await measured(github, coverage)), event: 'push' }
          jobs.push(async () => {
            t.expect(await runAction(github, { mode }, job)).toMatchObject({ code: 0 })
          })
        }
        const expectNewest = async () => {
          t.expect((await valuesOn(github, branch))[0]).toBe('50')
          t.expect(github.repo.pulls.filter(({ state }) => state === 'open')).toEqual([])
        }
        return { github, a: jobs[0], b: jobs[1], expectNewest }
      }

      test.for(['ab', 'ba', 'bab'])('B’s figure stands if the jobs end as %s', async (order, t) => {
        const jobs = await pushes(t)
        for (const name of order) await jobs[name]()
        await jobs.expectNewest()
      })

      test('or if B ends just as A delivers', async (t) => {
        const { github, a, b, expectNewest } = await pushes(t)
        github.intercept = before(/PATCH .*heads|POST .*pulls/, b)
        await a()
        await expectNewest()
      })

      test('or if GitHub takes no ref but a branch', async (t) => {
        const { github, a, b, expectNewest } = await pushes(t)
        github.intercept = ({ body }) =>
          body.ref?.startsWith('refs/readme-assets/') && { status: 422, message: 'Not allowed' }
        await b()
        await a()
        await expectNewest()
      })

      test('B makes no commit on the default branch, and reports no change', async (t) => {
        const { github } = await pushes(t)
        const tip = await github.repo.tip()
        const { outputs } = await runAction(github, { mode }, await measured(github, 50))
        t.expect(outputs).toMatchObject({ changed: 'false', operation: 'none' })
        t.expect(await github.repo.tip()).toBe(tip)
      })
    },
  )

  test('a slow job’s figure lands if no job has measured the later commits', async (t) => {
    const github = await seeded(t)
    const slow = await measured(github, 60)
    await github.repo.push({ a: 'a' })
    await runAction(github, {}, slow)
    t.expect((await valuesOn(github))[0]).toBe('60')
  })

  test('figures still land after the branch’s history is rewritten', async (t) => {
    const github = await seeded(t)
    for (const [coverage, amend] of [
      [50, false],
      [50, true],
      [70, true],
    ]) {
      await github.repo.push({ a: `${coverage} ${amend}` }, { amend })
      t.expect((await runAction(github, {}, await measured(github, coverage))).code).toBe(0)
    }
    t.expect((await valuesOn(github))[0]).toBe('70')
  })

  test.for([
    ['its URL answers 404', { '/size': 404 }, {}, 'error'],
    ['its reply has lost the field', { '/size': '{}' }, {}, 'error'],
    ['its file has lost the field', {}, { 'package.json': '{}' }, 'error'],
    ['its file was deleted', {}, { 'package.json': null }, 'error'],
    ['its server is down', { '/size': 503 }, {}, 'warning'],
    ['its server shows a page instead', { '/size': '<html>' }, {}, 'warning'],
  ])(
    'a value whose %s is in the summary, and the rest lands',
    async ([, replies, files, name], t) => {
      const { url, routes } = await serve(t, { '/size': '{"kB":1}' })
      const manifest = FILES['assets.yml'].replace(
        '{input: true}',
        `{url: '${url}/size', path: kB}`,
      )
      const github = await standIn(t, { ...FILES, 'assets.yml': manifest })
      await runAction(github, {}, await measured(github, 50))
      Object.assign(routes, replies)
      await github.repo.push(files)
      const title = name === 'error' ? 'value/gone' : 'value/kept'
      for (const operation of ['committed', 'none']) {
        const workspace = await github.repo.clone(folder(), 'main', '--no-local', '--depth=1')
        writeFiles(workspace, { 'lcov.info': 'SF:a\nLF:100\nLH:60\nend_of_record\n' })
        t.expect(await runAction(github, {}, { workspace })).toMatchObject({
          code: Number(name === 'error'),
          commands: [{ name, title }],
          outputs: { operation },
          summary: t.expect.stringContaining(title),
        })
      }
      t.expect(await valuesOn(github)).toEqual(['60', '1', '1.0.0'])
    },
  )

  test('of two runs from one commit, the later one wins', async (t) => {
    const github = await seeded(t)
    const { workspace } = await measured(github, 50)
    for (const run of [1, 2, 1]) {
      await runAction(
        github,
        { values: `size=${run}` },
        { workspace, env: { GITHUB_RUN_ID: String(run) } },
      )
    }
    t.expect((await valuesOn(github))[1]).toBe('2')
  })

  test('the commit that records last-commit is not the last commit', async (t) => {
    const github = await standIn(t, {
      'README.md': README,
      'assets.yml': "assets: [{alt: '${d}', src: README.md}]\nvalues: {d: {github: last-commit}}",
    })
    const inputs = { author: 'Maintainer <maintainer@example.com>' }
    github.repo.clock = 4_000_000_000
    t.expect((await runAction(github, inputs)).outputs.operation).toBe('committed')
    t.expect((await runAction(github, inputs)).outputs.operation).toBe('none')
  })

  test('a binary mirror is committed byte for byte, and deleted with its entry', async (t) => {
    const png = Buffer.from('89504e470d0a1a0a00fffe', 'hex')
    const { url } = await serve(t, { '/logo': png })
    const github = await standIn(t, {
      'README.md': README,
      'assets.yml': `- {alt: Logo, src: '${url}/logo', mirror: true}`,
    })
    await runAction(github, {}, { workspace: folder() })
    t.expect(await github.repo.bytes('.github/assets/logo.png')).toEqual(png)
    await github.repo.push({ 'assets.yml': 'assets: []' })
    await runAction(github)
    t.expect(await github.repo.git(['ls-tree', '-r', '--name-only', 'main'])).toBe(
      'README.md\nassets.yml',
    )
  })
})
