// `add --ci`, and `add` with no manifest.
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { cli } from '../../support/cli.js'
import { contents, folder, ROOT, read } from '../../support/folder.js'
import { git, NODE, run } from '../../support/process.js'
import { lintWorkflow } from '../../support/workflow.js'

const CI = '.github/workflows/ci.yml'
const BADGE = '[![npm](https://img.shields.io/npm/v/widget)](https://npmjs.com/widget)'
const job = (id, ...commands) =>
  `  ${id}:\n    runs-on: ubuntu-latest\n    steps:\n${commands.map((each) => `      - run: ${each}\n`).join('')}`
const workflow = (...jobs) => `on: push\njobs:\n${jobs.join('')}`

async function added(files, command = 'add coverage --ci ci.yml') {
  const cwd = folder({
    'README.md': `# Widget\n\n${BADGE}\n\nText.\n`,
    'package.json': '{"name":"widget","repository":"acme/widget"}',
    [CI]: workflow(job('test', 'npx jest --coverage')),
    ...files,
  })
  const before = contents(cwd)
  return { cwd, before, ...(await cli(cwd, command.split(' '))) }
}

function onlyGainsLines(before, after) {
  const lines = after.split('\n').values()
  return before.split('\n').every((line) => {
    for (let next = lines.next(); !next.done; next = lines.next())
      if (next.value === line) return true
    return false
  })
}

const jobsOf = (cwd, file = CI) => parse(read(cwd, file)).jobs

describe.concurrent('add --ci', () => {
  test.for([
    [
      'two spaces',
      workflow(job('test', 'npx jest --coverage # all'), job('lint', 'eslint .'), '# end\n'),
    ],
    [
      'four spaces and CRLF',
      "on: 'push'\r\njobs:\r\n    test:\r\n        runs-on: ubuntu-latest\r\n        steps:\r\n            -   run: |\r\n                    npx jest --coverage\r\n",
    ],
    [
      'dashes under their key',
      'jobs:\n  test:\n    steps:\n    - run: npx jest --coverage\n    runs-on: ubuntu-latest\non: push\n',
    ],
  ])('only adds lines to a workflow with %s, and only once', async ([, text], { expect }) => {
    const { cwd, before, code, stderr } = await added({ [CI]: text })
    const after = contents(cwd)
    expect([code, stderr]).toEqual([0, ''])
    expect([CI, 'README.md'].every((name) => onlyGainsLines(before[name], after[name]))).toBe(true)
    expect(await lintWorkflow(after[CI])).toEqual([])
    expect((await cli(cwd, ['check', '--frail'])).code).toBe(0)
    await cli(cwd, ['add', 'coverage', '--ci', 'ci.yml'])
    expect(contents(cwd)).toEqual(after)

    await cli(cwd, ['add', 'tests', '--ci', 'ci.yml'])
    expect(onlyGainsLines(after[CI], read(cwd, CI))).toBe(true)
    expect(parse(read(cwd, CI)).jobs['readme-assets'].steps.at(-1).with.require).toBe(
      'coverage\ntests\n',
    )
  })

  test.for([
    ['go test ./...', {}, /go test.*-coverprofile=coverage.out/],
    [
      'npm test',
      { 'package.json': '{"repository":"acme/widget","scripts":{"test":"vitest run"}}' },
      /vitest.*--coverage/,
    ],
    ['make check', { Makefile: 'check: unit\nunit:\n\tpytest\n' }, /pytest.*--cov-report=xml/],
    ['nyc --reporter=text-lcov mocha | coveralls', {}, /--reporter=lcov/],
    ['mvn --batch-mode', {}, /names no goal, put `verify`/],
    ['node --test test/*.js', {}, /`npx c8 --reporter=lcov` in front/],
    ['./build.ps1', { 'pom.xml': '<project/>' }, /Maven.*jacoco/],
  ])('names the flag that %s lacks', async ([command, files, advice], { expect }) => {
    const { code, stderr } = await added({ ...files, [CI]: workflow(job('test', command)) })
    expect([code, stderr]).toEqual([0, expect.stringMatching(advice)])
  })

  test('names no path, takes coverage.py’s own figure, and cannot fail the tests', async ({
    expect,
  }) => {
    const command = 'pytest --cov-branch --cov-report=xml:out/${{ matrix.os }}.xml'
    const { cwd } = await added({ [CI]: workflow(job('test', command)) })
    expect(parse(read(cwd, 'assets.yml')).assets).toEqual([{ preset: 'coverage', path: 'total' }])
    expect(
      jobsOf(cwd)
        .test.steps.slice(1)
        .map((step) => step['continue-on-error']),
    ).toEqual([true, true])
  })

  test('finds the workflow, and the job that sends coverage elsewhere', async ({ expect }) => {
    const jobs = [
      job('test', 'python -m unittest'),
      `${job('coverage', './cover.sh')}      - uses: codecov/codecov-action@v5\n`,
    ]
    const files = {
      [CI]: workflow(...jobs),
      '.github/workflows/lint.yml': workflow(job('lint', 'ruff')),
    }
    const { cwd } = await added(files, 'add coverage --ci')
    expect(jobsOf(cwd)['readme-assets'].needs).toEqual(['coverage'])
  })

  test('only adds lines for a second job', async ({ expect }) => {
    const { cwd } = await added(
      { [CI]: workflow(job('test', 'jest --coverage'), job('nightly', 'jest')) },
      'add coverage --ci ci.yml:test',
    )
    const before = read(cwd, CI)
    await cli(cwd, ['add', 'tests', '--ci', 'ci.yml:nightly'])
    const { needs, steps } = jobsOf(cwd)['readme-assets']
    expect([onlyGainsLines(before, read(cwd, CI)), needs]).toEqual([true, ['test', 'nightly']])
    expect(steps.at(-1).with['tests-result']).toBe(
      '${{ needs.test.result }}\n${{ needs.nightly.result }}\n',
    )
  })

  test('takes the repository’s own runner, and a pin that stands behind an anchor', async ({
    expect,
  }) => {
    const pin = `actions/checkout@${'a'.repeat(40)}`
    const text = `env:\n  PIN: &checkout ${pin}\n${workflow(job('test', 'jest --coverage'))}      - uses: *checkout\n`
    const { cwd } = await added({ [CI]: text.replace('ubuntu-latest', '[self-hosted, linux]') })
    expect(jobsOf(cwd)['readme-assets']).toMatchObject({
      'runs-on': ['self-hosted', 'linux'],
      steps: [{ uses: pin }, {}, {}],
    })
  })

  test.for(['ghe.acme.example', 'codeberg.org'])(
    'refuses where the origin is on %s',
    async (host, { expect }) => {
      const cwd = folder({
        'README.md': '# Widget\n',
        [CI]: workflow(job('test', 'jest --coverage')),
      })
      await git(cwd, ['init', '--quiet'])
      await git(cwd, ['remote', 'add', 'origin', `https://${host}/acme/widget.git`])
      const before = contents(cwd)
      expect((await cli(cwd, ['add', 'coverage', '--ci'])).stderr).toContain('add/cannot-publish')
      expect(contents(cwd)).toEqual(before)
    },
  )

  test.for([
    [
      'two jobs that test',
      workflow(job('unit', 'jest'), job('e2e', 'jest')),
      /`unit`, `e2e`.*FILE:JOB/,
    ],
    [
      'a workflow for pull requests',
      workflow(job('test', 'jest')).replace('push', 'pull_request'),
      /never publish/,
    ],
    [
      'a job for pull requests',
      workflow(
        job('test', 'jest').replace(
          '    runs-on',
          "    if: github.event_name == 'pull_request'\n$&",
        ),
      ),
      /does not run on a push/,
    ],
    [
      'a job with our name',
      workflow(job('test', 'jest'), job('readme-assets', 'make')),
      /another name/,
    ],
    [
      'a job that calls a workflow',
      workflow('  test:\n    uses: a/b/.github/workflows/c.yml@v1\n'),
      /only calls/,
    ],
    [
      'steps that another job shares',
      workflow('  lint:\n    steps: &s\n      - run: jest\n  test:\n    steps: *s\n'),
      /anchor/,
    ],
  ])('writes nothing for %s', async ([, text, message], { expect }) => {
    const { cwd, before, code, stderr } = await added({ [CI]: text })
    expect([code, stderr, contents(cwd)]).toEqual([2, expect.stringMatching(message), before])
  })

  test('does not break a workflow that calls this one', async ({ expect }) => {
    const caller = workflow(`  ci:\n    uses: ./${CI}\n`)
    expect((await added({ '.github/workflows/release.yml': caller })).stderr).toMatch(
      /`release.yml` calls/,
    )
  })

  test('refuses a workflow that a matrix calls', async ({ expect }) => {
    const call = `  ci:\n    permissions: write-all\n    strategy: { matrix: { a: [1, 2] } }\n    uses: ./${CI}\n`
    expect((await added({ '.github/workflows/all.yml': workflow(call) })).stderr).toContain(
      'several times',
    )
  })

  test('pins by SHA where the repository does', async ({ expect }) => {
    const pin = `actions/checkout@${'a'.repeat(40)} # v6.0.0`
    const { cwd, stdout } = await added({
      [CI]: `${workflow(job('test', 'jest --coverage'))}      - uses: ${pin}\n`,
    })
    expect(read(cwd, CI).match(/actions\/[\w-]+@[\da-f]{40} # v\d/g)).toHaveLength(4)
    expect(stdout).not.toContain('Pin readme-assets too')
  })

  test('links as NuGet needs', async ({ expect }) => {
    const project =
      '<Project><PropertyGroup><PackageReadmeFile>README.md</PackageReadmeFile></PropertyGroup></Project>'
    const { cwd } = await added({ 'Widget.csproj': project })
    expect(read(cwd)).toContain('https://raw.githubusercontent.com/acme/widget/badges/coverage.svg')
  })

  test.for([
    ['a paragraph', `${BADGE}\nText.\n`, `${BADGE}\n&#32;ZONE\nText.\n`],
    [
      'a paragraph, on a page with HTML',
      `${BADGE}\nA<br>b.\n`,
      `${BADGE}\n<span>ZONE</span>\nA<br>b.\n`,
    ],
    ['a title', `# Widget ${BADGE}\n`, `# Widget ${BADGE} ZONE\n`],
    [
      'HTML',
      '<p>\n  <img src="https://img.shields.io/a">\n</p>\n',
      '<p>\n  <img src="https://img.shields.io/a">\n  ZONE\n</p>\n',
    ],
    [
      'a sentence, which is no row',
      `# Widget\n\nSee ${BADGE} here.\n`,
      `# Widget\n\nZONE\n\nSee ${BADGE} here.\n`,
    ],
  ])('puts the zone beside badges in %s', async ([, before, after], { expect }) => {
    const { cwd } = await added({ 'README.md': before })
    expect(read(cwd).replace(/<!-- assets start.*coverage\.svg.*end -->/s, 'ZONE')).toBe(after)
  })
})

test('a drawn status asks for the trigger that follows CI', async ({ expect }) => {
  const { cwd } = await added({ [CI]: `name: C/C++ CI\n${workflow(job('test', 'jest'))}` }, 'init')
  await cli(cwd, ['add', 'tests', '--ci', 'ci.yml'])
  const trigger = 'workflow_run:\n    workflows: [C/C\\+\\+ CI]\n    types: [completed]'
  expect((await cli(cwd, ['add', 'workflow', '--draw', '--no-refresh'])).stdout).toContain(trigger)
  expect((await cli(cwd, ['doctor', '--offline'])).stderr).toContain('doctor/late-status')
})

test.for([
  ['two languages', [job('front', 'npx jest --coverage'), job('back', 'pytest')]],
  ['a hidden test command', [job('min_version', 'cargo test'), job('build', '$BUILD test')]],
])('add --ci asks for the job in a workflow with %s', async ([, jobs], { expect }) => {
  const { code, stderr } = await added({ [CI]: workflow(...jobs) })
  expect([code, stderr]).toEqual([2, expect.stringContaining('`FILE:JOB`')])
})

test('add coverage names a hosted coverage badge that the README has', async ({ expect }) => {
  const { stdout } = await added({
    'README.md': '![c](https://codecov.io/gh/acme/widget/graph/badge.svg)\n',
  })
  expect(stdout).toContain('already shows coverage')
})

test('a README that passes markdownlint still does', async ({ expect }) => {
  const { cwd } = await added({})
  const program = `${ROOT}/node_modules/markdownlint-cli2/markdownlint-cli2-bin.mjs`
  expect(await run(NODE, [program, 'README.md'], { cwd })).toMatchObject({ code: 0 })
})

describe.concurrent('add coverage --replace', () => {
  const CODECOV = 'https://codecov.io/gh/acme/widget/graph/badge.svg'
  const SONAR = 'https://sonarcloud.io/api/project_badges/measure?project=a&metric=coverage'
  const replaced = async (files) => {
    const { cwd, code, stderr } = await added(files, 'add coverage --ci --replace')
    expect([code, stderr, (await cli(cwd, 'check')).code]).toEqual([0, '', 0])
    return read(cwd)
      .replace(/\[!\[Coverage\].*?coverage\.md\)/, 'NEW')
      .replace(/<!--.*?--> ?(?=NEW)|<!--.*?-->/g, '')
  }

  test.for([
    [`${BADGE} ![c](${CODECOV}) ${BADGE}\n`, `${BADGE} NEW ${BADGE}\n`],
    [
      `[![c][a]][b]\n${BADGE}\n\n[a]: ${SONAR}\n[b]: https://sonarcloud.io\n`,
      `&#32;NEW\n${BADGE}\n`,
    ],
    [`Text.\n\n![c](${CODECOV})\n---\n`, 'Text.\n\n&#32;NEW\n---\n'],
  ])('takes the place of a badge in %j', async ([before, after], t) => {
    t.expect(await replaced({ 'README.md': `# Widget\n\n${before}` })).toBe(`# Widget\n\n${after}`)
  })

  test('takes the place of an entry', async (t) => {
    const files = {
      'README.md': '<!-- assets start -->\n<!-- assets end -->\n',
      'assets.yml':
        'options: { format: markdown }\nassets:\n  - preset: codecov\n  - preset: npm\n',
    }
    t.expect(await replaced(files)).toMatch(/^\s*NEW\s+\[!\[npm[^\n]*\s*$/)
  })

  test('refuses where there is none', async (t) => {
    const { cwd, before, code } = await added({}, 'add coverage --ci --replace')
    t.expect([code, contents(cwd)]).toEqual([2, before])
  })
})
