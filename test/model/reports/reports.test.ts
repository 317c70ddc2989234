import { describe, expect, test } from 'vitest'
import { FORMATS, kindOf, REPORT_FORMATS } from '../../../src/model/reports/formats.js'
import { REPORTS, readValue } from '../../support/values.js'

const TESTS = '2 passed, 1 failed, 2 skipped'

test('every format has a sample', () => {
  expect(Object.keys(REPORTS).sort()).toEqual(REPORT_FORMATS.toSorted())
})

describe.each(Object.entries(REPORTS))('%s', (format, r) => {
  const isTests = kindOf(format) === 'tests'

  test('is known by its content, in any encoding', async () => {
    const saved = [r, `\ufeff${r.replaceAll('\n', '\r\n')}`, Buffer.from(`\ufeff${r}`, 'utf16le')]
    for (const each of saved)
      expect(await readValue('{file: r}', { r: each })).toBe(isTests ? TESTS : '75')
    expect(await readValue(`{file: r, format: ${format}}`, { r })).toBe(isTests ? TESTS : '75')
  })

  test('says what it is, where another is named', async () => {
    const other = format === 'lcov' ? 'go' : 'lcov'
    expect(await readValue(`{file: r, format: ${other}}`, { r })).toContain(
      `this is ${FORMATS[format].title}`,
    )
  })

  test('gives a part, and merges with itself', async () => {
    const part = await readValue(`{file: r, path: ${isTests ? 'total' : 'branches'}}`, { r })
    expect(part).toMatch(isTests ? /^5$/ : format === 'go' ? /no branch coverage/ : /^50$/)
    expect(await readValue('{file: [a, b]}', { a: r, b: r })).toBe(
      isTests ? '4 passed, 2 failed, 4 skipped' : '75',
    )
  })
})

const lines = (hit, write) => [1, 2].map((line) => write(line, Number(line === hit))).join('')
const lcov = (file, hit) =>
  `SF:${file}\n${lines(hit, (line, count) => `DA:${line},${count}\nBRDA:1,0,${line},${count}\n`)}LF:2\nLH:1\nend_of_record\n`
const cobertura = (source, file, hit) =>
  `<coverage lines-valid="2" lines-covered="1"><sources><source>${source}</source></sources><class filename="${file}"><lines>${lines(hit, (line, count) => `<line number="${line}" hits="${count}" condition-coverage="50% (1/2)"/>`)}</lines></class></coverage>`
const jacoco = (name, hit) =>
  `<report name="${name}"><package name="com/acme"><sourcefile name="A.java">${lines(hit, (line, count) => `<line nr="${line}" ci="${count}"/>`)}</sourcefile></package><counter type="LINE" missed="1" covered="1"/></report>`
const summary = '{"total":{"lines":{"total":2,"covered":1}}}'

test.each([
  ['two shards', { '1/r': lcov('src/a.js', 1), '2/r': lcov('./src/a.js', 2) }, /^100$/],
  [
    'two of Cobertura',
    { '1/r': cobertura('/w', 'a.py', 1), '2/r': cobertura('/w/', 'a.py', 2) },
    /^100$/,
  ],
  ['two of JaCoCo', { '1/r': jacoco('w', 1), '2/r': jacoco('w', 2) }, /^100$/],
  ['two formats', { '1/r': lcov('src/a.js', 1), '2/r': cobertura('/w/src', 'a.js', 2) }, /^100$/],
  [
    'two machines',
    { '1/r': lcov('/home/w/src/a.js', 1), '2/r': lcov('D:\\a\\w\\src\\a.js', 2), 'src/a.js': '' },
    /^100$/,
  ],
  [
    'JaCoCo and lcov',
    {
      '1/r': jacoco('w', 1),
      '2/r': lcov('src/main/java/com/acme/A.java', 2),
      'src/main/java/com/acme/A.java': '',
    },
    /^100$/,
  ],
  [
    'two packages',
    { 'packages/a/r': lcov('src/a.js', 1), 'packages/b/r': lcov('src/a.js', 2) },
    /^50$/,
  ],
  [
    'two modules',
    {
      'a/c/r': lcov('a.js', 1),
      'b/c/r': lcov('a.js', 2),
      'a/package.json': '',
      'b/package.json': '',
    },
    /^50$/,
  ],
  [
    'two source roots',
    { '1/r': cobertura('/w/a', 'x.py', 1), '2/r': cobertura('/w/b', 'x.py', 2) },
    /^50$/,
  ],
  ['two Java modules', { '1/r': jacoco('a', 1), '2/r': jacoco('b', 2) }, /^50$/],
  ['totals that agree', { '1/r': summary, '2/r': summary }, /^50$/],
  [
    'totals that differ',
    { '1/r': summary, '2/r': summary.replaceAll('"covered":1', '"covered":2') },
    /would count twice/,
  ],
  [
    'SimpleCov’s results, without what `:nocov:` excludes',
    {
      r: '{"RSpec":{"coverage":{"/ci/lib/a.rb":{"lines":[1,null,0,null]}}}}',
      'lib/a.rb': 'a\n# :nocov:\nb\n# :nocov:\n',
    },
    /^100$/,
  ],
  ['tests beside coverage', { '1/r': summary, '2/r': REPORTS.trx }, /both test and coverage/],
  [
    'a stray file',
    { '1/r': summary, '2/r': 'Hello' },
    /in `2\/r`, it is no report.*lcov, istanbul/,
  ],
])('%s', async (_, files, expected) => {
  expect(await readValue("{file: '**/r'}", files)).toMatch(expected)
})

test('branches merge by their arms, and say so where a report has none', async () => {
  const source = '{file: [a, b], path: branches}'
  expect(await readValue(source, { a: lcov('a', 1), b: lcov('a', 2) })).toBe('100')
  expect(await readValue(source, { a: cobertura('/', 'a', 1), b: cobertura('/', 'a', 2) })).toMatch(
    /^50 .*the least that it can be/,
  )
})

test.each([
  '<TestRun><UnitTestResult outcome="Passed"/><ResultSummary outcome="Failed"/></TestRun>',
  '<test-run><test-suite result="Failed" site="TearDown"><test-case result="Passed"/></test-suite></test-run>',
  '<testsuite><testcase/><error/></testsuite>',
])('an error outside any test is not hidden: %s', async (r) => {
  expect(await readValue('{file: r}', { r })).toBe('1 passed, 1 failed')
})

test.each([
  [
    'a build error',
    '<testsuites tests="1" errors="1"><testsuite><testcase/></testsuite></testsuites>',
    '1 passed, 1 failed',
  ],
  ['a crash before any test', '<testsuite tests="0" errors="1"/>', '0 passed, 1 failed'],
  [
    'escapes and a bare ampersand',
    '<testsuite><testcase name="a & b"><failure>&#x1B;[1m]]></failure></testcase><testcase/></testsuite>',
    '1 passed, 1 failed',
  ],
  [
    'a todo of node:test',
    '<testsuites><testcase/><testcase><skipped type="todo"/><failure/></testcase></testsuites>',
    '1 passed, 1 skipped',
  ],
  [
    'a todo of jest',
    '<testsuites tests="1"><testsuite tests="1"><testcase time="1"/><testcase time="0"/></testsuite></testsuites>',
    '1 passed, 1 skipped',
  ],
  [
    'a pending test of mocha',
    '<testsuites tests="2" skipped="1"><testsuite><testcase/></testsuite></testsuites>',
    '1 passed, 1 skipped',
  ],
  [
    'a rate with no counts',
    '<coverage line-rate="0.8"><class filename="a"><line number="1" hits="1"/></class></coverage>',
    '80',
  ],
  [
    'a command of SimpleCov that is too old',
    JSON.stringify({
      old: { timestamp: 1000, coverage: { a: { lines: [1, 1] } } },
      new: { timestamp: 2000, coverage: { a: { lines: [1, 0] } } },
    }),
    '50',
  ],
])('a report with %s', async (_, report, value) => {
  expect(await readValue('{file: r}', { r: report })).toBe(value)
})

test.each([
  [
    '{"Time":"t","Action":"start"}\n{"Time":"t","Action":"run"}\n',
    '',
    /go test -json.*--junitfile/,
  ],
  ['<coverage version="1"><file path="a"><lineToCover/></file></coverage>', '', /SonarQube/],
  ['TAP version 13\nok 1 a\n', '', /TAP.*--test-reporter=junit/],
  [
    '<coverage lines-covered="1" lines-valid="1" branches-covered="NaN" branches-valid="NaN"/>',
    ', path: branches',
    /no branch coverage/,
  ],
])('%j is refused for its true reason', async (report, part, reason) => {
  expect(await readValue(`{file: r${part}}`, { r: report })).toMatch(reason)
})
