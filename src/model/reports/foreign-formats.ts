// Reports that cannot be read, each with the way to make its tool write one that can.

import type { ReportKind } from './formats.js'

interface ForeignFormat {
  title: string
  kind: ReportKind
  /** Matches the start of the file. */
  content: RegExp
  remedy: string
  /** Where its tool writes it, from a package's folder. */
  usual?: string[]
}

export const FOREIGN_FORMATS: readonly ForeignFormat[] = [
  {
    title: 'the output of `go test -json`',
    kind: 'tests',
    content: /^\s*\{"(?:Time|ImportPath|Action)":.*"(?:Action|Package|Output)":/,
    remedy:
      'Run `gotestsum --junitfile junit.xml` for JUnit XML, or add `-coverprofile=coverage.out` for coverage',
  },
  {
    title: 'SonarQube’s generic coverage format',
    kind: 'coverage',
    content: /<coverage\s+version=["']1["']\s*>\s*<file\s|<lineToCover\s/,
    remedy:
      'Have the tool write lcov or Cobertura as well, as with `gcovr --cobertura` or `--coverageReporters=lcov`',
  },
  {
    title: 'SonarQube’s generic test format',
    kind: 'tests',
    content: /<(?:testExecutions|unitTest)\s+version=/,
    remedy: 'Have the runner write JUnit XML as well, as with `--reporter=junit`',
  },
  {
    title: 'TAP',
    kind: 'tests',
    content: /^(?:TAP version \d+|1\.\.\d+|(?:not )?ok \d+ .*)$/m,
    remedy: 'Have the runner write JUnit XML, as with `node --test --test-reporter=junit`',
  },
  {
    title: 'coverage.py’s data file',
    kind: 'coverage',
    content: /^SQLite format 3/,
    remedy: 'Run `coverage xml`, or pass `--cov-report=xml` to pytest',
    usual: ['.coverage'],
  },
  {
    title: 'JaCoCo’s execution data',
    kind: 'coverage',
    content: /^\cAÀÀ/,
    remedy: 'Run `mvn jacoco:report`, or Gradle’s `jacocoTestReport` with `xml.required = true`',
    usual: ['target/jacoco.exec', 'build/jacoco/test.exec'],
  },
  {
    title: 'V8’s raw coverage',
    kind: 'coverage',
    content: /^\s*\{\s*"result":\s*\[\s*\{\s*"scriptId"/,
    remedy: 'Pass `--reporter=lcov` to c8',
    usual: ['coverage/tmp/coverage-*.json'],
  },
  {
    title: 'nyc’s record of its processes',
    kind: 'coverage',
    content: /^\s*\{\s*"processes":/,
    remedy: 'Pass `--reporter=lcov` to nyc',
    usual: ['.nyc_output/processinfo/index.json'],
  },
  {
    title: 'the JSON results of jest or vitest',
    kind: 'tests',
    content: /"numTotalTestSuites":/,
    remedy:
      'Pass `--reporters=jest-junit` to jest, or `--reporter=junit --outputFile=junit.xml` to vitest',
    usual: ['.vitest/json/output.json'],
  },
  {
    title: 'the JSON results of mocha',
    kind: 'tests',
    content: /^\s*\{\s*"stats":\s*\{\s*"suites":/,
    remedy: 'Pass `--reporter xunit --reporter-option output=junit.xml`',
  },
  {
    title: 'xUnit.net’s XML',
    kind: 'tests',
    content: /<assemblies[\s>]/,
    remedy: 'Pass `--logger trx` to `dotnet test`',
  },
  {
    title: 'TestNG’s XML',
    kind: 'tests',
    content: /<testng-results[\s>]/,
    remedy: 'Name the `TEST-*.xml` files that the same run writes',
  },
  {
    title: 'Visual Studio’s coverage format',
    kind: 'coverage',
    content: /<results>\s*<modules[\s>]|<CoverageDSPriv[\s>]|^PCH/,
    remedy: 'Pass `--collect:"XPlat Code Coverage"` to `dotnet test`',
  },
  {
    title: 'coverlet’s JSON',
    kind: 'coverage',
    content: /^\s*\{\s*"[^"]+\.dll":\s*\{/,
    remedy: 'Pass `/p:CoverletOutputFormat=cobertura`',
  },
  {
    title: 'the JSON of llvm-cov',
    kind: 'coverage',
    content: /^\s*\{\s*"data":\s*\[\s*\{\s*"files":|"type":\s*"llvm\.coverage\.json\.export"/,
    remedy:
      'Pass `--lcov --output-path lcov.info` to `cargo llvm-cov`, or `-format=lcov` to `llvm-cov export`',
  },
  {
    title: 'the JSON of Coveralls',
    kind: 'coverage',
    content: /"source_files":\s*\[/,
    remedy: 'Have the tool write lcov, as with `mix coveralls.lcov`',
    usual: ['cover/excoveralls.json'],
  },
  {
    title: 'an HTML page',
    kind: 'coverage',
    content: /^\s*(?:<!doctype html|<html[\s>])/i,
    remedy:
      'Have the tool write lcov or Cobertura as well, as with `--reporter=lcov` or `coverage xml`',
    usual: ['coverage/index.html', 'htmlcov/index.html'],
  },
]

/** Completes "it is …". Nothing when the text is of no format in the table. */
export function describeForeign(text: string): string | undefined {
  const start = text.slice(0, 4000)
  const found = FOREIGN_FORMATS.find(({ content }) => content.test(start))
  return found && `${found.title}, which cannot be read. ${found.remedy}`
}
