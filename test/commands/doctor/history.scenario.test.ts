// What a clone's commits prove about a badge's workflow and service.
import { describe, test } from 'vitest'
import { APPVEYOR, COVERALLS, TRAVIS } from '../../support/badges.js'
import {
  ACTIONS,
  CI_BADGE,
  cloneOf,
  doctor,
  findings,
  WIDGET,
  workflow,
} from '../../support/doctor.js'
import { read } from '../../support/folder.js'
import { git } from '../../support/process.js'
import { Repository } from '../../support/repository.js'

const CI = '.github/workflows/ci.yml'
const page = (src) => `# Widget\n\n${src ? `![Badge](${src})\n\n` : ''}Words.\n`

/** Each commit is its files, and perhaps its message. */
async function cloneAfter(files, commits, ...options) {
  const repo = await Repository.create('acme/widget', { ...WIDGET, ...files })
  for (const [changes, message = 'Tidy up'] of commits) await repo.push(changes, { message })
  return cloneOf(repo, ...options)
}

describe.concurrent('a workflow whose new name is not like the old one', () => {
  const badge = (name) => `[![Badge](${ACTIONS}/${name}.yml/badge.svg)](${ACTIONS}/${name}.yml)\n`
  const file = (name) => `.github/workflows/${name}.yml`
  const TEXT = workflow('Nightly', 'make fuzz')
  const move = (from, to) => ({ [file(from)]: null, [file(to)]: TEXT })
  const MOVED = move('fuzz', 'soak')

  test.for([
    ['is found in the history', [MOVED], [], 'soak'],
    ['is followed through two renames', [MOVED, move('soak', 'stress')], [], 'stress'],
    ['may have letters outside ASCII', [move('fuzz', 'prüfung')], [], 'pr%C3%BCfung'],
    ['is not guessed in a shallow clone', [MOVED], ['--depth=1'], 'fuzz'],
    ['may have a quotation mark', [move('fuzz', 'a"b')], [], 'a%22b'],
    [
      'is not the one that had the name earlier',
      [MOVED, { [file('fuzz')]: workflow('Other') }, { [file('fuzz')]: null }],
      [],
      undefined,
    ],
    ['is none, after a plain deletion', [{ [file('fuzz')]: null }], [], undefined],
    [
      'is left to a person, where one commit deleted it and added another',
      [{ [file('fuzz')]: null, [file('soak')]: 'on: push' }],
      [],
      'fuzz',
    ],
  ])('%s', async ([, commits, options, expected], t) => {
    const files = { [file('fuzz')]: TEXT, 'README.md': badge('fuzz') }
    const cwd = await cloneAfter(
      files,
      commits.map((changes) => [changes]),
      ...options,
    )
    await doctor(cwd, '--fix')
    t.expect(read(cwd)).toBe(expected ? badge(expected) : '')
  })

  test('is the one that had the badge’s `name`', async (t) => {
    const readme = '![Badge](https://github.com/acme/widget/workflows/Fuzz%20(C++)/badge.svg)\n'
    const named = workflow('"Fuzz (C++)"', 'make fuzz')
    const files = { [file('fuzz')]: named, 'README.md': readme }
    const cwd = await cloneAfter(files, [[{ [file('fuzz')]: TEXT }], [MOVED]])
    await doctor(cwd, '--fix')
    t.expect(read(cwd)).toBe(`![Badge](${ACTIONS}/soak.yml/badge.svg)\n`)
  })

  test('keeps its badge while its rename is not committed', async ({ expect }) => {
    const cwd = await cloneAfter({ 'README.md': badge('fuzz') }, [
      [{ [file('fuzz')]: TEXT }],
      [{ [file('fuzz')]: `${TEXT}\n` }],
    ])
    await git(cwd, ['mv', file('fuzz'), file('soak')])
    await doctor(cwd, '--fix')
    expect(read(cwd)).toBe(badge('fuzz'))
  })

  test('gets no second badge', async (t) => {
    const files = { [file('fuzz')]: TEXT, 'README.md': badge('fuzz') + badge('soak') }
    const cwd = await cloneAfter(files, [[MOVED]])
    await doctor(cwd, '--fix')
    t.expect(read(cwd)).toBe(badge('soak'))
  })
})

describe.concurrent('a CI service that needs no file', () => {
  const AZURE = 'https://dev.azure.com/acme/widget/_apis/build/status/widget'
  const SETTINGS = 'build_script:\n  - npm test\n'
  const FILES = { 'appveyor.yml': SETTINGS, 'README.md': page(APPVEYOR) }
  const DELETED = { 'appveyor.yml': null }
  const MOVED = { ...DELETED, [CI]: workflow('CI', 'npm run test:all') }

  test.for([
    ['a commit that gives its work to a workflow', FILES, [MOVED]],
    ['a commit that says so', FILES, [DELETED, 'Stop using Appveyor']],
    ['a commit that names the new CI', FILES, [DELETED, 'We have GitHub Actions now']],
    [
      'a commit that deletes its folder',
      { '.azure-pipelines/ci.yml': SETTINGS, 'README.md': page(AZURE) },
      [{ '.azure-pipelines/ci.yml': null }, 'Drop Azure'],
    ],
  ])('is replaced after %s', async ([, files, commit], { expect }) => {
    const cwd = await cloneAfter(files, [commit])
    expect((await doctor(cwd, '--fix')).stdout).toMatch(
      new RegExp(`The project left .* in commit \\w+, \`${commit[1] ?? 'Tidy up'}\``),
    )
    expect(read(cwd)).toBe(page(CI_BADGE))
  })

  test.for([
    ['its file is only deleted', FILES, [[DELETED, 'Remove appveyor.yml']]],
    ['its file has moved', FILES, [[{ ...MOVED, 'ci/windows.yml': SETTINGS }]]],
    ['it never had a file', { 'README.md': page(APPVEYOR) }, [[{ a: '' }, 'Use GitHub Actions']]],
    [
      'the badge came after the file went',
      { ...FILES, 'README.md': page() },
      [[MOVED], [{ 'README.md': page(APPVEYOR) }]],
    ],
    ['the clone is shallow', FILES, [[MOVED]], '--depth=1'],
  ])('is only a warning if %s', async ([, files, commits, ...options], { expect }) => {
    const cwd = await cloneAfter(files, commits, ...options)
    expect(await findings(cwd, '--fix')).toEqual(['warning unused-service'])
    expect(read(cwd)).toBe(page(APPVEYOR))
  })
})

describe.concurrent('a CI service whose file is still there', () => {
  const ON_TRAVIS = { [CI]: null, '.travis.yml': 'language: node_js\n', 'README.md': page(TRAVIS) }
  const ON_APPVEYOR = { [CI]: null, 'appveyor.yml': 'build: off\n', 'README.md': page(APPVEYOR) }
  const ADDED = { [CI]: workflow('CI') }
  const ON_WINDOWS = { [CI]: workflow('CI').replace('ubuntu', 'windows') }

  test.for([
    ['Switch to GitHub Actions', ON_TRAVIS],
    ['Use GitHub Actions for CI', ON_TRAVIS],
    ['ci: migrate from Travis-CI to GitHub Actions (#5)', ON_TRAVIS],
    ['Replace AppVeyor with GHA', ON_APPVEYOR],
  ])('is replaced after the commit “%s”', async ([message, files], { expect }) => {
    const cwd = await cloneAfter(files, [[ADDED, message]])
    expect((await doctor(cwd, '--fix')).stdout).toMatch(`, \`${message}\`.`)
    expect(read(cwd)).toBe(page(CI_BADGE))
  })

  test.for([
    ['a workflow was only added', ON_TRAVIS, [[ADDED]]],
    ['one task moved', ON_TRAVIS, [[ADDED, 'Move the macOS tests to GitHub Actions']]],
    ...['Move GitHub Actions to Node 24', 'Use GitHub Actions cache', 'Switch to GHA for docs'].map(
      (message) => [`the commit says “${message}”`, ON_TRAVIS, [[ADDED, message]]],
    ),
    ['another service was left', ON_APPVEYOR, [[ON_WINDOWS, 'Move from Travis to GitHub Actions']]],
  ])('is no finding if %s', async ([, files, commits], { expect }) => {
    const cwd = await cloneAfter(files, commits)
    expect(await findings(cwd, '--fix')).toEqual([])
    expect(read(cwd)).toBe(files['README.md'])
  })

  const MOVED = [ADDED, 'Switch to GitHub Actions']
  test.for([
    ['its file changed afterwards', ON_TRAVIS, [MOVED, [{ '.travis.yml': 'arch: arm64\n' }]]],
    ['the workflow is as old', { ...ON_TRAVIS, ...ADDED }, [[ON_WINDOWS]]],
    [
      'the workflow is as old, under another name',
      { ...ON_TRAVIS, '.github/workflows/old.yml': ADDED[CI] },
      [[{ ...ADDED, '.github/workflows/old.yml': null }]],
    ],
    ['no workflow runs on Windows', ON_APPVEYOR, [MOVED]],
    [
      'the row shows both',
      ON_TRAVIS,
      [MOVED, [{ 'README.md': `![A](${TRAVIS}) ![B](${CI_BADGE})\n` }]],
    ],
    ['the clone is shallow', ON_TRAVIS, [MOVED], '--depth=1'],
  ])('is no finding if %s', async ([, files, commits, ...options], { expect }) => {
    expect(await findings(await cloneAfter(files, commits, ...options))).toEqual([])
  })
})

describe.concurrent('a service that grades code', () => {
  const SCRUTINIZER = 'https://scrutinizer-ci.com/g/acme/widget/badges/quality-score.png'
  const FILES = { '.scrutinizer.yml': 'checks: {}\n', 'README.md': page(SCRUTINIZER) }

  test.for([
    ['Remove Scrutinizer', undefined],
    ['Delete .scrutinizer.yml', SCRUTINIZER],
  ])('after the commit “%s”', async ([message, expected], { expect }) => {
    const cwd = await cloneAfter(FILES, [[{ '.scrutinizer.yml': null }, message]])
    expect(await findings(cwd, '--fix')).toEqual([])
    expect(read(cwd)).toBe(page(expected))
  })
})

describe.concurrent('a coverage badge', () => {
  const FILES = { '.travis.yml': 'after_success: goveralls\n', 'README.md': page(COVERALLS) }
  const DROPPED = [
    { '.travis.yml': null, 'docs/testing.md': 'We used Coveralls.' },
    'Drop `travis`',
  ]

  test('is removed once the upload has gone', async ({ expect }) => {
    const cwd = await cloneAfter(FILES, [DROPPED])
    expect((await doctor(cwd, '--fix')).stdout).toMatch(
      /Nothing uploads coverage to Coveralls any more.* in commit \w+, `Drop travis`/,
    )
    expect(read(cwd)).toBe(page())
  })

  test('is only a warning if it came after the upload went', async ({ expect }) => {
    const commits = [DROPPED, [{ 'README.md': page(COVERALLS) }]]
    const cwd = await cloneAfter({ ...FILES, 'README.md': page() }, commits)
    expect(await findings(cwd, '--fix')).toEqual(['warning unused-coverage'])
    expect(read(cwd)).toBe(page(COVERALLS))
  })

  test.for([
    ['a script still names the service', { ...FILES, 'ci/cover.sh': 'coveralls' }, [DROPPED]],
    ['the repository never named it', { ...FILES, '.travis.yml': '' }, [DROPPED]],
    ['the clone is shallow', FILES, [DROPPED], '--depth=1'],
  ])('stays if %s', async ([, files, commits, ...options], { expect }) => {
    const cwd = await cloneAfter(files, commits, ...options)
    expect(await findings(cwd, '--fix')).toEqual([])
    expect(read(cwd)).toBe(page(COVERALLS))
  })
})
