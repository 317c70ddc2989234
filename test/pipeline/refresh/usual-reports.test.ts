// Which reports a one-line preset reads.
import fs from 'node:fs'
import { describe, test } from 'vitest'
import { cli } from '../../support/cli.js'
import { cobertura, junit, lcov, projectWith, updated } from '../../support/figures.js'
import { read, writeFiles, ZONE } from '../../support/folder.js'
import { git } from '../../support/process.js'

const WORKSPACE = {
  'package.json': '{"private":true,"workspaces":["apps/*","libs/*"]}',
  'apps/a/package.json': '{"name":"a"}',
  'libs/b/package.json': '{"name":"b"}',
}
const [A, B] = ['apps/a/coverage/lcov.info', 'libs/b/coverage/lcov.info']
const BOTH = { ...WORKSPACE, [A]: lcov(10), [B]: lcov(0) }

const jacoco = (...files) => {
  const sources = files.map(
    ([name, covered]) =>
      `<sourcefile name="${name}"><counter type="LINE" covered="${covered}" missed="${10 - covered}"/></sourcefile>`,
  )
  return `<report name="r"><package name="p">${sources.join('')}</package></report>`
}
const trx = (outcome, storage = 'net8.0/a.dll') =>
  `<TestRun><UnitTestResult testName="a" outcome="${outcome}"/><UnitTest storage="${storage}"/></TestRun>`
const leg = (index, name) => `readme-assets-reports/readme-assets-test-${index}-of-2/${name}`

describe.concurrent('coverage', () => {
  test.for([
    ['each package of a workspace', BOTH, '50'],
    [
      'two languages',
      { 'coverage.xml': cobertura(0, 30, 'a.py'), 'coverage/lcov.info': lcov(10) },
      '25',
    ],
    [
      'one run in two formats',
      { 'coverage.xml': cobertura(5), 'coverage/lcov.info': lcov(5) },
      '50',
    ],
    ['an empty report among others', { ...BOTH, [B]: '' }, '100'],
    [
      'a report over its parts',
      {
        ...BOTH,
        'lcov.info':
          'SF:apps/a/src/a.js\nLF:10\nLH:10\nend_of_record\nSF:libs/b/src/a.js\nLF:10\nLH:2\nend_of_record\n',
      },
      '60',
    ],
    [
      'an aggregate, and a module outside it',
      {
        'a/target/site/jacoco/jacoco.xml': jacoco(['A.java', 2]),
        'c/target/site/jacoco/jacoco.xml': jacoco(['C.java', 0]),
        'all/target/site/jacoco-aggregate/jacoco.xml': jacoco(['A.java', 8], ['B.java', 10]),
      },
      '60',
    ],
    ['Kover', { 'build/reports/kover/report.xml': jacoco(['A.kt', 7]) }, '70'],
    ['excoveralls', { 'cover/lcov.info': lcov(7) }, '70'],
    [
      'Nx',
      { ...WORKSPACE, 'coverage/apps/a/lcov.info': lcov(10), 'coverage/libs/b/lcov.info': lcov(0) },
      '50',
    ],
    [
      'the legs of a matrix',
      {
        [leg(0, 'lcov.info')]: lcov(6),
        [leg(1, 'lcov.info')]: `${lcov(0)}SF:src/a.js\nDA:10,1\nend_of_record\n`,
      },
      '70',
    ],
    [
      'the newer of two',
      { 'lcov.info': lcov(10), 'coverage.xml': cobertura(4) },
      '40',
      { 'lcov.info': 1 },
    ],
    [
      'the newer of two folders of coverlet',
      {
        'TestResults/1/coverage.cobertura.xml': cobertura(10),
        'TestResults/2/coverage.cobertura.xml': cobertura(4),
      },
      '40',
      { 'TestResults/1/coverage.cobertura.xml': 60 },
    ],
    [
      'no dependency, cache, sample or stranger to the workspace',
      {
        ...BOTH,
        'node_modules/x/coverage.cobertura.xml': cobertura(0),
        '.nx/cache/coverage.cobertura.xml': cobertura(0),
        'testdata/coverage.cobertura.xml': cobertura(0, 9, 'b.js'),
        'tools/package.json': '{}',
        'tools/lcov.info': lcov(0),
      },
      '50',
    ],
  ])('from %s', async ([, files, value, minutesOld], { expect }) => {
    expect(await updated(projectWith('coverage', files, minutesOld))).toMatchObject({
      value,
      stderr: '',
    })
  })

  test('names each report with its own figure', async ({ expect }) => {
    const { stdout } = await updated(projectWith('coverage', BOTH))
    expect(stdout).toContain(`\`${A}\`: 100%\n  \`${B}\`: 0%`)
  })

  test.for([
    ['is from an earlier run', { ...BOTH }, { [B]: 24 * 60 }],
    ['is coverage.py’s data file', { ...BOTH, [B]: null, 'libs/b/.coverage': 'SQLite format 3' }],
  ])('warns of a package whose report %s', async ([reason, files, minutesOld], { expect }) => {
    const { value, stderr } = await updated(projectWith('coverage', files, minutesOld))
    expect([value, stderr]).toEqual([
      '100',
      expect.stringMatching(`libs/b/.*${reason}.*value/partial`),
    ])
  })

  test('refuses two reports that disagree, with lines that work', async ({ expect }) => {
    const cwd = projectWith('coverage', { 'lcov.info': lcov(10), 'coverage/lcov.info': lcov(2) })
    const { code, stderr } = await updated(cwd)
    const lines = /file:\n.*lcov\.info\n/.exec(stderr)[0]
    writeFiles(cwd, { 'assets.yml': `- preset: coverage\n  ${lines}` })
    expect([code, (await updated(cwd)).value]).toEqual([2, '20'])
  })

  test('takes a committed report only once a run has rewritten it', async ({ expect }) => {
    const cwd = projectWith('coverage', { 'coverage.xml': cobertura(10) })
    for (const command of [['init'], ['add', '.'], ['commit', '-m', 'a']]) await git(cwd, command)
    expect((await updated(cwd)).stderr).toMatch(/committed to git.*file:\n +- coverage.xml/s)
    writeFiles(cwd, { 'coverage.xml': cobertura(3) })
    expect((await updated(cwd)).value).toBe('30')
  })

  test('offers coverage.py’s own figure where it measures branches', async ({ expect }) => {
    const counts = 'lines-covered="4" lines-valid="4" branches-covered="1" branches-valid="2"'
    const files = { 'coverage.xml': cobertura(4, 4, 'a.py', counts) }
    expect((await updated(projectWith('coverage', files))).stdout).toMatch(/83.33%.*path: total/)
    expect((await updated(projectWith('coverage, path: total', files))).value).toBe('83.33')
  })

  test.for([
    ['their own reports', { [A]: lcov(9), [B]: lcov(1) }],
    ['one report', { 'lcov.info': lcov(9, 10, 'apps/a/a.js') + lcov(1, 10, 'libs/b/b.js') }],
  ])('is each package’s own in its README, from %s', async ([, reports], { expect }) => {
    const cwd = projectWith('coverage', {
      ...WORKSPACE,
      ...reports,
      'assets.yml': "files: [README.md, '*/*/README.md']\nassets: [{ preset: coverage }]",
      'apps/a/README.md': ZONE,
      'libs/b/README.md': ZONE,
    })
    expect((await updated(cwd)).value).toBe('50 and 90 and 10')
    expect(read(cwd, 'libs/b/README.md')).toContain('coverage-libs-b-light.svg')
    expect((await cli(cwd, 'check')).code).toBe(0)
  })
})

describe.concurrent('test totals', () => {
  test.for([
    [
      'Surefire and Failsafe',
      {
        'target/surefire-reports/TEST-a.xml': junit('a'),
        'target/failsafe-reports/TEST-a.xml': junit('a!'),
      },
      '1 passed, 1 failed',
    ],
    [
      'two variants for Android',
      {
        'app/build/test-results/testDebugUnitTest/TEST-a.xml': junit('a', 'b!'),
        'app/build/test-results/testReleaseUnitTest/TEST-a.xml': junit('a', 'b'),
      },
      '1 passed, 1 failed',
    ],
    [
      'one run under two names',
      { 'junit.xml': junit('a', 'b'), 'reports/junit.xml': junit('a', 'b') },
      '2 passed',
    ],
    [
      'two packages with the same tests',
      { ...WORKSPACE, 'apps/a/junit.xml': junit('a'), 'libs/b/junit.xml': junit('a') },
      '2 passed',
    ],
    [
      'vitest and nextest',
      { '.vitest/junit/output.xml': junit('a'), 'target/nextest/ci/junit.xml': junit('b') },
      '2 passed',
    ],
    [
      'the legs of a matrix',
      { [leg(0, 'junit.xml')]: junit('a', 'b!'), [leg(1, 'junit.xml')]: junit('a', 'b', 'c') },
      '2 passed, 1 failed',
    ],
    [
      'the newer TRX file',
      { 'TestResults/1.trx': trx('Failed'), 'TestResults/2.trx': trx('Passed') },
      '1 passed',
      { 'TestResults/1.trx': 1 },
    ],
    [
      'a TRX file for each target',
      { 'TestResults/1.trx': trx('Failed', 'net6.0/a.dll'), 'TestResults/2.trx': trx('Passed') },
      '0 passed, 1 failed',
      { 'TestResults/1.trx': 1 },
    ],
  ])('from %s', async ([, files, value, minutesOld], { expect }) => {
    expect(await updated(projectWith('tests', files, minutesOld))).toMatchObject({
      value,
      stderr: '',
    })
  })
})

describe.concurrent('a run with fewer reports than the recorded figure', () => {
  async function after(preset, files, change) {
    const cwd = projectWith(preset, files)
    await updated(cwd)
    change(cwd)
    return { cwd, ...(await updated(cwd)) }
  }
  const writing = (files) => (cwd) => writeFiles(cwd, files)

  test.for(['coverage', "coverage, file: '*/*/coverage/lcov.info'"])(
    'keeps it for %s, until the smaller set is accepted',
    async (preset, { expect }) => {
      const { cwd, value, stderr } = await after(preset, BOTH, writing({ [B]: null }))
      expect([value, stderr]).toEqual([
        '50',
        expect.stringMatching(`no \`${B}\`.*delete this value’s \`reports\``),
      ])
      const lock = read(cwd, 'assets.lock.json').replace(/"reports": \{[^}]*\},/, '')
      writeFiles(cwd, { 'assets.lock.json': lock })
      expect(await updated(cwd)).toMatchObject({ value: '100', stderr: '' })
    },
  )

  test('keeps it when a leg of the matrix is missing', async ({ expect }) => {
    const files = { [leg(0, 'lcov.info')]: lcov(2), [leg(1, 'lcov.info')]: lcov(8) }
    expect((await after('coverage', files, writing({ [leg(1, 'lcov.info')]: null }))).value).toBe(
      '80',
    )
  })

  test.for([
    ['a package has left', (cwd) => fs.rmSync(`${cwd}/libs`, { recursive: true }), '100'],
    [
      'a report has another format',
      writing({ [B]: null, 'libs/b/coverage.xml': cobertura(2) }),
      '60',
    ],
  ])('replaces it when %s', async ([, change, value], { expect }) => {
    expect(await after('coverage', BOTH, change)).toMatchObject({ value, stderr: '' })
  })

  test('still shows a failure', async ({ expect }) => {
    const files = { ...WORKSPACE, 'apps/a/junit.xml': junit('a'), 'libs/b/junit.xml': junit('b') }
    const change = writing({ 'apps/a/junit.xml': junit('a!'), 'libs/b/junit.xml': null })
    expect(await after('tests', files, change)).toMatchObject({
      value: '0 passed, 1 failed',
      stderr: expect.stringContaining('libs/b/junit.xml'),
    })
  })
})
