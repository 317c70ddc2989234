import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { cli } from '../../support/cli.js'
import { contents, folder, ROOT, writeFiles, ZONE } from '../../support/folder.js'
import { run } from '../../support/process.js'
import { runAction } from '../../support/runner.js'
import { readValue } from '../../support/values.js'

const POM =
  '<project><parent><version>9</version></parent><version>${revision}</version><properties><revision>1.10.0</revision></properties><url>${x}</url></project>'
const CSPROJ =
  '<Project Sdk="Web"><PropertyGroup><A>1</A></PropertyGroup><PropertyGroup><A>2</A><Version>3.10</Version></PropertyGroup></Project>'

test.each([
  ['a.json', 'a.b[1].c', '{"a":{"b":[0,{"c":false}]}}', 'false'],
  ['a.json', '$["x.y"].0', '{"x.y":["é"]}', 'é'],
  ['a.yaml', 'version', 'version: 1.10', '1.10'],
  ['CITATION.cff', 'doi', 'doi: 10.1/x', '10.1/x'],
  ['Cargo.toml', 'package.version', '[package]\nversion = "0.3.1"', '0.3.1'],
  ['a.toml', 'day', 'day = 2026-01-02', '2026-01-02'],
  ['a.json', 'a', '{"a":{}}', /a list or a mapping.*value\/unavailable/],
  ['a.json', 'constructor.name', '{}', /nothing at `constructor.name`/],
  ['a.json', 'a', '{"a":" "}', /it is empty/],
  ['a.yml', 'a', 'a: 1\na: 2', /from `a.yml`, line 2: Duplicate key/],
  ['a.json', 'a', '{"a":"b\\u0000"}', 'b'],
  ['a.toml', 'a', 'a = ', /not TOML/],
  ['a.toml', 'a', 'a = 3.10 # least', '3.10'],
  ['a.json', 'total', '{"total":7}', '7'],
  ['deno.jsonc', 'a.python', '{ // note\n"a": { "python": 3.10, }, }', '3.10'],
  ['pom.xml', 'project.version', POM, '1.10.0'],
  ['pom.xml', 'project.url', POM, /only the build/],
  ['a.csproj', 'Project.PropertyGroup.Version', CSPROJ, '3.10'],
  ['a.csproj', 'Project.@Sdk', CSPROJ, 'Web'],
  ['a.csproj', 'Project.PropertyGroup.A', CSPROJ, /several values/],
  ['a.csproj', 'PropertyGroup[1].A', CSPROJ, '2'],
  ['gradle.properties', 'app.version', '# note\napp.version : 1.\\\n  10.0', '1.10.0'],
  [
    'setup.cfg',
    'metadata.version',
    "[metadata]\nversion: '3.10'\nrequires =\n  version = 1\n",
    '3.10',
  ],
])('%s at %s: %j', async (name, field, content, expected) => {
  expect(await readValue(`{file: ${name}, path: '${field}'}`, { [name]: content })).toMatch(
    typeof expected === 'string' ? new RegExp(`^${expected}$`) : expected,
  )
})

test.each([
  ['^VERSION = "(.+)"', /^1\.10\.0$/],
  ['\\d+\\.\\d+', /^1\.10$/],
  ['absent', /nothing in it matches/],
  ['(', /^assets.yml:3.*Unterminated group/],
  ['(a+)+b', /more than 1 s, the limit for a match/],
])('match: %s', async (pattern, expected) => {
  expect(
    await readValue(`{file: a.py, match: '${pattern}'}`, {
      'a.py': `# ${'a'.repeat(50)}\r\nVERSION = "1.10.0"\r\n`,
    }),
  ).toMatch(expected)
})

test('the pre-commit hook reads a new value from its file, and check notes that the file has moved on', async () => {
  const manifest =
    "assets: [{id: v, badge: {message: '${v}'}}]\nvalues: {v: {file: a.json, path: v}}"
  const project = folder({ 'README.md': ZONE, 'assets.yml': manifest, 'a.json': '{"v":"1"}' })
  expect((await cli(project, ['update', '--no-refresh'])).stdout).toContain('v: no value → 1')
  writeFiles(project, { 'a.json': '{"v":"2"}' })
  expect((await cli(project, ['update', '--no-refresh'])).stdout).toContain('up to date')
  expect(await cli(project, ['check', '--frail'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('The next update changes the badge'),
  })
  expect(await runAction(undefined, { mode: 'check' }, { workspace: project })).toMatchObject({
    code: 0,
    commands: [],
    log: expect.stringContaining('now gives `2`'),
  })
})

describe('reports that vitest writes', () => {
  let reports = {}
  beforeAll(async () => {
    const project = folder({
      node_modules: { link: path.join(ROOT, 'node_modules') },
      // 1 of 1 lines and 2 of 7: 37.5% by lines, where a mean of the files would give 64%.
      'small.js': 'export const one = 1\n',
      'large.js': `export const a = 1\nexport const b = 2\nexport function unused() {\n${'  console.log(1)\n'.repeat(5)}}\n`,
      'a.test.js': `import './small.js'\nimport './large.js'\nimport { expect, test } from 'vitest'
        test('a', () => {})\ntest('b', () => {})\ntest.skip('c', () => {})\ntest('<d>', () => expect('\\x1b[1m').toBe(2))`,
    })
    const coverage = ['lcovonly', 'cobertura', 'json-summary'].map(
      (name) => `--coverage.reporter=${name}`,
    )
    const args = [
      'run',
      '--coverage',
      '--coverage.reportOnFailure',
      ...coverage,
      '--reporter=junit',
      '--outputFile=out/junit.xml',
    ]
    await run(process.execPath, [path.join(ROOT, 'node_modules/vitest/vitest.mjs'), ...args], {
      cwd: project,
    })
    reports = {
      ...contents(path.join(project, 'coverage')),
      ...contents(path.join(project, 'out')),
    }
  })

  test.each([
    ['{file: lcov.info, format: lcov}', '37.5'],
    ['{file: cobertura-coverage.xml, format: cobertura}', '37.5'],
    ['{file: coverage-summary.json, format: istanbul}', '37.5'],
    ['{file: junit.xml, format: junit}', '2 passed, 1 failed, 1 skipped'],
    ['{file: junit.xml, format: junit, path: total}', '4'],
    ['{file: junit.xml, format: junit, path: failed}', '1'],
  ])('%s', async (source, value) => {
    expect(await readValue(source, reports)).toBe(value)
  })
})

test.each([
  ['lcov', 'SF:a\nDA:1,1\nDA:2,0\nDA:3,0\nend_of_record\n', '33.33'],
  [
    'lcov',
    'SF:a\nDA:1,1\nDA:2,0\nLF:2\nLH:1\nend_of_record\nSF:a\nDA:1,0\nDA:2,3\nLF:2\nLH:1\nend_of_record\n',
    '100',
  ],
  ['lcov', 'SF:a\nLF:100000\nLH:99999\nend_of_record\n', '99.99'],
  [
    'cobertura',
    '<coverage><class filename="a"><methods><line number="1" hits="1"/></methods><line number="1" hits="1"/><line number="2" hits="0"/></class></coverage>',
    '50',
  ],
  [
    'jacoco',
    '<!DOCTYPE report PUBLIC "-//JACOCO//DTD Report 1.1//EN" "report.dtd"><report><package><counter type="LINE" missed="9" covered="1"/></package><counter type="BRANCH" missed="1" covered="1"/><counter type="LINE" missed="1" covered="3"/></report>',
    '75',
  ],
  [
    'junit',
    '<testsuites tests="5" failures="1" errors="1"><testsuite tests="5" failures="1" errors="1"/></testsuites>',
    '3 passed, 2 failed',
  ],
  [
    'junit',
    '<testsuite><testcase><failure/><error/></testcase><testcase/></testsuite>',
    '1 passed, 1 failed',
  ],
])('%s: %j', async (format, report, value) => {
  expect(await readValue(`{file: r, format: ${format}}`, { r: report })).toBe(value)
})

test.each([
  ['lcov', '', 'no report'],
  ['lcov', 'SF:a\nDA:1,1\n', 'cut short'],
  ['lcov', 'SF:a\nLF:1\nLH:2\nend_of_record', 'make no sense'],
  ['cobertura', '<coverage lines-valid="2" lines-covered="1">', 'not well-formed'],
  ['cobertura', '<report/>', 'this is JaCoCo'],
  [
    'cobertura',
    '<!DOCTYPE c [<!ENTITY n SYSTEM "n.txt">]><coverage lines-valid="2" lines-covered="&n;"/>',
    'make no sense',
  ],
  ['junit', '<!DOCTYPE c [<!ENTITY n "<testcase/>">]><testsuite>&n;</testsuite>', 'holds no tests'],
  ['istanbul', '{"/a.js":{}}', 'no report'],
])('%s refuses %j', async (format, report, reason) => {
  expect(await readValue(`{file: r, format: ${format}}`, { r: report, 'n.txt': '1' })).toContain(
    reason,
  )
})

test('several reports are weighted by their lines', async () => {
  const report = (hit, found) => `SF:src/index.js\nLF:${found}\nLH:${hit}\nend_of_record\n`
  const files = { 'a/lcov.info': report(10, 10), 'b/lcov.info': report(0, 90) }
  expect(await readValue("{file: '*/lcov.info', format: lcov}", files)).toMatch(/^10 /)
  expect(await readValue('{file: [a/lcov.info, c/lcov.info], format: lcov}', files)).toContain(
    'there is no',
  )
})

test.each(['../a.json', '.git/config', '/etc/hostname', 'a/../../a.json'])(
  '%s is out of bounds',
  async (file) => {
    expect(await readValue(`{file: ${file}, path: a}`, { '.git/config': 'a: 1' })).toMatch(
      /^assets.yml:3:3 {2}error .*file\/outside$/,
    )
  },
)
