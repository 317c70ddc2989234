// Every report format. A new one is a file in formats/, and a line here.
import type { ReportReader } from './report.js'

export const REPORT_KINDS = ['coverage', 'tests'] as const

export type ReportKind = (typeof REPORT_KINDS)[number]

/** A glob for reports. It starts at a package's folder, or anywhere if it starts with `**`. */
export interface UsualPlace {
  glob: string
  /**
   * `part`: each file holds some of a run's results, and none replaces another.
   * `numbered`: each run adds files with new names, and one command may write several.
   * `aggregate`: the tool gathers several modules' results there.
   */
  holds?: 'part' | 'numbered' | 'aggregate'
}

interface Format {
  title: string
  kind: ReportKind
  /** Matches the start of such a file, whatever its name. */
  start: RegExp
  /** What is known of the files in these places. Its tools write there unless they are told otherwise. */
  usual: Array<string | UsualPlace>
  load(): Promise<{ reader: ReportReader }>
}

/** Where a tool writes one run in several formats, the first of them here is read. */
export const FORMATS = {
  lcov: {
    title: 'lcov',
    kind: 'coverage',
    start: /^\s*(?:(?:TN:|#).*\s+)*SF:/,
    usual: [
      // jest, c8, nyc, Bun, Deno, Flutter; excoveralls
      '{coverage,cover}/lcov.info',
      // node:test, tarpaulin, cargo-llvm-cov; coverage.py; coverlet
      '{lcov.info,coverage.lcov,coverage.info}',
      // simplecov-lcov
      { glob: 'coverage/lcov/*.lcov', holds: 'part' },
      // Nx and Angular have a folder for each project, and Karma one for each browser.
      { glob: 'coverage/*/**/lcov.info', holds: 'part' },
      { glob: '**/TestResults/*/coverage.info', holds: 'numbered' },
    ],
    load: () => import('./formats/lcov.js'),
  },
  istanbul: {
    title: 'Istanbul’s JSON',
    kind: 'coverage',
    start: /^\s*\{\s*"[^"]+":\s*\{\s*"(?:path|statementMap|lines)":[\s\S]*"(?:statementMap|pct)"/,
    usual: [
      // vitest, jest
      'coverage/coverage-final.json',
      'coverage/coverage-summary.json',
      { glob: 'coverage/*/**/coverage-final.json', holds: 'part' },
    ],
    load: () => import('./formats/istanbul.js'),
  },
  cobertura: {
    title: 'Cobertura',
    kind: 'coverage',
    start: /<coverage\s[^>]*line-rate=/,
    usual: [
      // coverage.py; tarpaulin, covr
      '{coverage,cobertura}.xml',
      // Istanbul; simplecov-cobertura; excoveralls
      'coverage/{cobertura-coverage,coverage}.xml',
      'cover/cobertura.xml',
      // sbt-scoverage
      'target/scala-*/coverage-report/cobertura.xml',
      // coverlet's collector and Microsoft.Testing.Platform; coverlet under MSBuild
      { glob: '**/TestResults/{*/coverage,*}.cobertura.xml', holds: 'numbered' },
      '**/coverage.cobertura.xml',
    ],
    load: () => import('./formats/cobertura.js'),
  },
  jacoco: {
    title: 'JaCoCo',
    kind: 'coverage',
    start: /<report\s+name=[^>]*>\s*<(?:sessioninfo|package|group)\s/,
    usual: [
      // Maven
      '**/target/site/jacoco/jacoco.xml',
      { glob: '**/target/site/jacoco-it/jacoco.xml', holds: 'part' },
      { glob: '**/target/site/jacoco-aggregate/jacoco.xml', holds: 'aggregate' },
      // Gradle
      '**/build/reports/jacoco/test/jacocoTestReport.xml',
      { glob: '**/build/reports/jacoco/*CodeCoverageReport/*.xml', holds: 'aggregate' },
      // Android
      'build/reports/coverage/test/**/report.xml',
      // Kover writes a module's own report and a merged one to the same place.
      { glob: '**/{build/reports,target/site}/kover/report*.xml', holds: 'aggregate' },
    ],
    load: () => import('./formats/jacoco.js'),
  },
  go: {
    title: 'a Go cover profile',
    kind: 'coverage',
    start: /^mode: (?:set|count|atomic)\r?\n/,
    usual: ['{cover,coverage,c}.out', 'coverage.txt'],
    load: () => import('./formats/go.js'),
  },
  clover: {
    title: 'Clover',
    kind: 'coverage',
    start: /<coverage\s[^>]*>\s*<project[\s>]/,
    // PHPUnit; vitest and jest; php-coveralls
    usual: ['clover.xml', '{coverage,build/logs}/clover.xml'],
    load: () => import('./formats/clover.js'),
  },
  simplecov: {
    title: 'SimpleCov',
    kind: 'coverage',
    start:
      /^\s*\{\s*"(?:[^"]+":\s*\{\s*"coverage":\s*\{|(?:meta|\$schema)":[\s\S]*"simplecov_version")/,
    usual: ['coverage/coverage.json', 'coverage/.resultset.json'],
    load: () => import('./formats/simplecov.js'),
  },
  opencover: {
    title: 'OpenCover',
    kind: 'coverage',
    start: /<CoverageSession[\s>]/,
    usual: [
      { glob: '**/TestResults/*/coverage.opencover.xml', holds: 'numbered' },
      '**/coverage.opencover.xml',
    ],
    load: () => import('./formats/opencover.js'),
  },
  coveragepy: {
    title: 'coverage.py’s JSON',
    kind: 'coverage',
    start: /^\s*\{\s*"meta":\s*\{[^{}]*"branch_coverage"/,
    usual: ['coverage.json'],
    load: () => import('./formats/coveragepy.js'),
  },
  junit: {
    title: 'JUnit',
    kind: 'tests',
    start: /<testsuites?[\s>]/,
    usual: [
      // jest-junit; mocha-junit-reporter; the names that pytest, mocha and RSpec are usually given
      '{junit,test-results,report,xunit,rspec}.xml',
      '{reports,test-results,coverage,build/logs}/junit.xml',
      '.vitest/junit/output.xml',
      'target/nextest/*/junit.xml',
      // Elixir's junit_formatter
      { glob: '_build/test/lib/*/test-junit-report.xml', holds: 'part' },
      // Maven; Gradle, with a folder for each task such as Android's testDebugUnitTest
      { glob: '**/target/{surefire,failsafe}-reports/TEST-*.xml', holds: 'part' },
      { glob: '**/build/test-results/*/TEST-*.xml', holds: 'part' },
    ],
    load: () => import('./formats/junit.js'),
  },
  trx: {
    title: 'TRX',
    kind: 'tests',
    start: /<TestRun\s/,
    usual: [{ glob: '**/TestResults/*.trx', holds: 'numbered' }],
    load: () => import('./formats/trx.js'),
  },
  nunit: {
    title: 'NUnit',
    kind: 'tests',
    start: /<test-(?:run|results)\s/,
    usual: ['TestResult.xml'],
    load: () => import('./formats/nunit.js'),
  },
} satisfies Record<string, Format>

export type ReportFormat = keyof typeof FORMATS

export const REPORT_FORMATS = Object.keys(FORMATS) as ReportFormat[]

/** What `path` may ask of each kind of report. */
export const REPORT_PARTS: Record<ReportKind, string[]> = {
  coverage: ['lines', 'branches', 'total'],
  tests: ['total', 'passed', 'failed', 'skipped'],
}

export function kindOf(format: ReportFormat): ReportKind {
  return FORMATS[format].kind
}

export function usualPlaces(kind: ReportKind): UsualPlace[] {
  return Object.values<Format>(FORMATS)
    .flatMap((format) => (format.kind === kind ? format.usual : []))
    .map((place) => (typeof place === 'string' ? { glob: place } : place))
}

/** The format that a file's start shows. Source code may quote a report, so XML has to start as XML. */
export function formatByStart(start: string): ReportFormat | undefined {
  if (!/^\s*(?:[<{#]|TN:|SF:|mode:)/.test(start)) return undefined
  const isXml = /^\s*<(?!!doctype html|html)/i.test(start)
  return REPORT_FORMATS.find((format) => {
    const pattern = FORMATS[format].start
    return pattern.source.startsWith('<') === isXml && pattern.test(start)
  })
}
