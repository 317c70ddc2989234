// `mode: collect` finds what a job wrote, and `mode: publish` puts its figure on the badges branch.
import fs from 'node:fs'
import path from 'node:path'
import { describe, test } from 'vitest'
import { badgeOn, collectAfter, downloaded, playCi } from '../support/ci-run.js'
import { cobertura, junit, lcov } from '../support/figures.js'
import { folder, writeFiles, ZONE } from '../support/folder.js'
import { standIn } from '../support/github.js'
import { dom, elements, RENDERERS, textOf } from '../support/html.js'
import { git } from '../support/process.js'
import { Repository } from '../support/repository.js'
import { pullRequestEvent, runAction } from '../support/runner.js'

const manifest = (...entries) =>
  `options: { outputBranch: badges, theming: none }\nassets: [${entries}]\n`
const COVERAGE = '{ preset: coverage }'
const PROJECT = {
  'README.md': ZONE,
  'assets.yml': manifest(COVERAGE),
  'src/a.js': '',
  'src/widget/a.py': '',
}
const BOTH = { ...PROJECT, 'assets.yml': manifest(COVERAGE, '{ preset: tests }') }
const REQUIRED = { inputs: { require: 'coverage' } }
const half = (from, file) =>
  `SF:${file}\n${[1, 2, 3, 4].map((line) => `DA:${line},${Number(line % 2 === from)}\n`).join('')}end_of_record\n`
const rated = (covered, file) => cobertura(covered, 10, file, 'line-rate=""')
const pageOn = async ({ repo }, name = 'coverage.md') =>
  dom(RENDERERS.remark(await repo.file(name, 'badges')))
const cellsOf = (page) => elements(page, 'td').map(textOf)

describe.concurrent('collect finds', () => {
  test.for([
    ['lcov under any name', { 'out/report.dat': lcov(7) }, 'src/a.js'],
    [
      'a report in an environment of tox',
      {
        '.tox/py/pyvenv.cfg': '',
        '.tox/py/tmp/coverage.xml': rated(7, '.tox/py/lib/python3.12/site-packages/widget/a.py'),
      },
      'src/widget/a.py',
    ],
    [
      'a Windows path',
      {
        'TestResults/x/coverage.net8.0.cobertura.xml': rated(7, 'D:\\a\\widget\\widget\\src\\a.js'),
      },
      'src/a.js',
    ],
    [
      'a Go profile of a module in a folder',
      {
        'api/go.mod': 'module example.com/api/v2\n',
        'api/c.prof':
          'mode: set\nexample.com/api/v2/a.go:1.1,2.1 7 1\nexample.com/api/v2/a.go:3.1,4.1 3 0\n',
      },
      'api/a.go',
    ],
    [
      'no report of a dependency, a cache or a build’s test data',
      Object.fromEntries([
        ['out/a', lcov(7)],
        ...['node_modules/a/lcov.info', '.nx/cache/a', 'target/test-classes/a.info'].map((name) => [
          name,
          lcov(1, 10, 'b.js'),
        ]),
      ]),
      'src/a.js',
    ],
  ])('%s', async ([, files, source], t) => {
    const github = await standIn(t, { ...PROJECT, 'old/sample.info': lcov(1, 10, 'c.js') })
    t.expect(await playCi(github, [files])).toMatchObject({ code: 0, commands: [] })
    t.expect(cellsOf(await pageOn(github))).toEqual([source, '70%', '7', '3'])
  })

  test('the reports in and beside a checkout with its own path, and not another repository’s', async (t) => {
    const github = await standIn(t, PROJECT)
    const workspace = folder()
    await (await Repository.create('acme/tools', { a: '' })).clone(path.join(workspace, 'tools'))
    await github.repo.clone(path.join(workspace, 'go/src/widget'))
    const files = {
      'tools/lcov.info': lcov(0, 10, 'b.js'),
      'go/src/widget/lcov.info': half(0, 'src/a.js'),
      'more.info': half(1, 'src/a.js'),
    }
    const collected = await collectAfter(github, files, { workspace })
    await runAction(
      github,
      { mode: 'publish' },
      { workspace: await downloaded(github, [collected]) },
    )
    t.expect(cellsOf(await pageOn(github))).toEqual(['src/a.js', '100%', '4', '0'])
  })
})

describe.concurrent('collect', () => {
  test('changes nothing in the workspace, and gives each leg a name of its own', async (t) => {
    const github = await standIn(t, PROJECT)
    const [first, second] = await Promise.all([1, 2].map(() => collectAfter(github, {})))
    t.expect(first.outputs['artifact-name']).not.toBe(second.outputs['artifact-name'])
    t.expect(await git(first.workspace, ['status', '--porcelain'])).toBe('')
  })

  test('only warns of a damaged report, whose figure is then refused', async (t) => {
    const github = await standIn(t, PROJECT)
    const damaged = { 'lcov.info': 'SF:a.js\nDA:1,1\n' }
    t.expect(await collectAfter(github, damaged)).toMatchObject({
      code: 0,
      warnings: [{ title: 'reports/not-collected' }],
    })
    t.expect((await playCi(github, [damaged, { 'lcov.info': lcov(5) }])).log).toContain('cut short')
    t.expect(await badgeOn(github)).toBe('coverage: unknown')
  })

  test('merges two runs in one job, and counts each test once', async (t) => {
    const github = await standIn(t, BOTH)
    const run = (name, from, ...tests) => ({
      [`.tox/${name}/c.info`]: half(from, 'src/a.js'),
      [`.tox/${name}/j.xml`]: junit(...tests),
    })
    await playCi(github, [{ ...run('py312', 0, 'a', 'b!'), ...run('py313', 1, 'a', 'b') }])
    t.expect([await badgeOn(github), await badgeOn(github, 'tests.svg')]).toEqual([
      'coverage: 100%',
      'tests: 1 passed, 1 failed',
    ])
  })
})

describe.concurrent('publish', () => {
  const installed = (version, from) => ({
    'lcov.info': half(from, `/opt/python3.${version}/site-packages/widget/a.py`),
  })
  const [ONE, OTHER] = [installed(12, 0), installed(13, 1)]

  test.for([
    ['takes a smaller matrix', [ONE], 'success', '50%'],
    ['takes a leg that has stopped measuring', [ONE, {}], 'success', '50%'],
    ['keeps the figure when a failed leg wrote none', [ONE, {}], 'failure', '100%'],
    ['keeps the figure when no leg wrote one', [{}, {}], 'failure', '100%'],
    ['keeps the figure when a job was skipped', [{}], 'success\nskipped', '100%'],
  ])('%s', async ([, legs, result, figure], t) => {
    const github = await standIn(t, PROJECT)
    await playCi(github, [ONE, OTHER])
    t.expect(await badgeOn(github)).toBe('coverage: 100%')
    t.expect(await playCi(github, legs, { result, ...REQUIRED })).toMatchObject({
      code: 0,
      commands: [],
    })
    t.expect(await badgeOn(github)).toBe(`coverage: ${figure}`)
  })

  test('says “unknown” at first, and fails once passing tests stop writing the report', async (t) => {
    const github = await standIn(t, PROJECT)
    t.expect(await playCi(github, [{}], REQUIRED)).toMatchObject({
      code: 0,
      warnings: [{ title: 'value/awaited' }],
    })
    t.expect([await badgeOn(github), textOf(await pageOn(github))]).toEqual([
      'coverage: unknown',
      t.expect.stringContaining('No report'),
    ])
    await playCi(github, [ONE])
    t.expect(await playCi(github, [], REQUIRED)).toMatchObject({
      code: 0,
      warnings: [{ title: 'value/kept' }],
    })
    t.expect(await playCi(github, [{}], REQUIRED)).toMatchObject({
      code: 1,
      errors: [{ title: 'value/required' }],
    })
  })

  test('takes only the last attempt of a leg that was run again', async (t) => {
    const github = await standIn(t, BOTH)
    const attempts = [junit('a!'), junit('a')].map((report, index) =>
      collectAfter(
        github,
        { 'junit.xml': report },
        { env: { GITHUB_RUN_ATTEMPT: String(index + 1) } },
      ),
    )
    await runAction(
      github,
      { mode: 'publish' },
      { workspace: await downloaded(github, await Promise.all(attempts)) },
    )
    t.expect(await badgeOn(github, 'tests.svg')).toBe('tests: 1 passed')
  })

  test.for([
    ['is out of date', ZONE],
    ['has words in its zone', ZONE.replace('\n', '\nWords.\n')],
    ['has lost its end marker', '<!-- assets start -->\n'],
    ['has lost both markers', '# Widget\n'],
  ])('writes only to the badges branch when the README %s', async ([, readme], t) => {
    const github = await standIn(t, { ...PROJECT, 'README.md': readme })
    t.expect((await playCi(github, [ONE])).code).toBe(0)
    t.expect([
      await badgeOn(github),
      await github.repo.commitCount(),
      await github.repo.branches(),
    ]).toEqual(['coverage: 50%', 1, ['badges', 'main']])
  })

  test('fails below the minimum, once it has published the figure without what is excluded', async (t) => {
    const entry = "{ preset: coverage, minimum: 80, exclude: ['*.gen.js', src/old] }"
    const github = await standIn(t, { ...PROJECT, 'assets.yml': manifest(entry) })
    const report = (covered) => ({
      'lcov.info': lcov(covered) + lcov(0, 10, 'src/b.gen.js') + lcov(0, 10, 'src/old/c.js'),
    })
    t.expect((await playCi(github, [report(8)])).code).toBe(0)
    for (const event of [pullRequestEvent('patch'), {}])
      t.expect(await playCi(github, [report(7)], event)).toMatchObject({
        code: 1,
        errors: [{ title: 'value/below-minimum' }],
      })
    t.expect(await badgeOn(github)).toBe('coverage: 70%')
  })

  test.for([
    ['a fork’s pull request', pullRequestEvent('patch', { from: 'someone/widget' })],
    ['another branch', { env: { GITHUB_REF: 'refs/heads/patch' } }],
  ])('only tells the change for %s', async ([, event], t) => {
    const github = await standIn(t, PROJECT)
    const report = (covered) => ({ 'lcov.info': lcov(covered) + lcov(5, 10, 'src/same.js') })
    t.expect((await playCi(github, [report(5)], event)).summary).toContain(
      'no figure from `main` to compare',
    )
    await playCi(github, [report(5)])
    github.calls.length = 0
    const { code, summary } = await playCi(github, [report(9)], event)
    t.expect([code, github.writes()]).toEqual([0, []])
    t.expect(summary).toMatch(/Coverage: 70%\n\nThat is \+20 points against 50% on `main`/)
    t.expect(cellsOf(dom(RENDERERS.remark(summary)))).toEqual(['src/a.js', '50%', '90%'])
  })

  test.for([
    ['is no JSON', () => '{', /JSON/],
    ['is from a later release', (data) => JSON.stringify({ ...data, version: 2 }), /same release/],
    [
      'has a count below zero',
      (data) => JSON.stringify(data).replace('"stated":{', '$&"lines":{"covered":-1,"total":1}'),
      /damaged/,
    ],
  ])('refuses a file that %s', async ([, damage, message], t) => {
    const github = await standIn(t, PROJECT)
    const { outputs } = await collectAfter(github, ONE)
    const workspace = await github.repo.clone()
    writeFiles(workspace, {
      'in/a/b/readme-assets-x.json': damage(JSON.parse(fs.readFileSync(outputs['artifact-path']))),
    })
    const { code, log } = await runAction(github, { mode: 'publish', reports: 'in' }, { workspace })
    t.expect([code, log, github.writes()]).toEqual([1, t.expect.stringMatching(message), []])
    t.expect(log).toContain('in/a/b/readme-assets-x.json')
  })
})

describe.concurrent('the page', () => {
  test('has the commit and a plot, and stays as it is while the figures do', async (t) => {
    const github = await standIn(t, PROJECT)
    await playCi(github, [{ 'lcov.info': lcov(5) }])
    const sha = await github.repo.push({ a: '' })
    await playCi(github, [{ 'lcov.info': lcov(8) }])
    await github.repo.push({ b: '' })
    t.expect((await playCi(github, [{ 'lcov.info': lcov(8) }])).outputs.changed).toBe('false')

    const page = await pageOn(github)
    t.expect(elements(page, 'a')[0].properties.href).toBe(
      `https://github.example/acme/widget/commit/${sha}`,
    )
    for (const { properties } of elements(page, 'source'))
      t.expect(await github.repo.file(properties.srcSet, 'badges')).toMatch(
        /points="[\d.,]+ [\d.,]+"/,
      )
    t.expect(elements(page, 'source')).toHaveLength(2)
  })

  test('shows names as text', async (t) => {
    const github = await standIn(t, BOTH)
    const name = '<img src=x>|`[a](b)` @you'
    await playCi(github, [
      { 'lcov.info': lcov(5, 10, name), 'junit.xml': junit('ok', '[a](b) &lt;b&gt;!') },
    ])
    t.expect(cellsOf(await pageOn(github))[0]).toBe(name)
    t.expect(elements(await pageOn(github, 'tests.md'), 'li').map(textOf)).toEqual([
      t.expect.stringContaining('[a](b) <b>'),
    ])
  })

  test('stays short with 10,000 files', async (t) => {
    const github = await standIn(t, PROJECT)
    const files = Array.from({ length: 10_000 }, (_, n) =>
      lcov(n === 77 ? 0 : 1, 2, `src/p${n % 20}/d${n % 1000}/f${n}.js`),
    )
    await playCi(github, [{ 'lcov.info': files.join('') }])
    const text = await github.repo.file('coverage.md', 'badges')
    t.expect(text.length).toBeLessThan(50_000)
    t.expect(text).toMatch(/`src\/p19\/`.*of 10,000.*f77\.js/s)
  })
})
