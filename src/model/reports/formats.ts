// Every report format. A new one is a file in formats/, and a line here.
import type { ReportReader } from './report.js'

interface Format {
  title: string
  /** Where its producers write it unless they are told otherwise. The first format found is used. */
  usual: Partial<Record<'coverage' | 'tests', string[]>>
  load(): Promise<{ reader: ReportReader }>
}

export const FORMATS = {
  lcov: {
    title: 'lcov',
    usual: {
      coverage: [
        'coverage/lcov.info',
        '{lcov.info,coverage.lcov}',
        '{packages,apps}/*/coverage/lcov.info',
      ],
    },
    load: () => import('./formats/lcov.js'),
  },
  istanbul: {
    title: 'Istanbul’s JSON',
    usual: { coverage: ['coverage/coverage-final.json', 'coverage/coverage-summary.json'] },
    load: () => import('./formats/istanbul.js'),
  },
  cobertura: {
    title: 'Cobertura',
    usual: {
      coverage: [
        '{coverage,cobertura}.xml',
        'coverage/cobertura-coverage.xml',
        '**/coverage.cobertura.xml',
      ],
    },
    load: () => import('./formats/cobertura.js'),
  },
  jacoco: {
    title: 'JaCoCo',
    usual: {
      coverage: [
        '**/target/site/jacoco/jacoco.xml',
        '**/build/reports/jacoco/test/jacocoTestReport.xml',
      ],
    },
    load: () => import('./formats/jacoco.js'),
  },
  go: {
    title: 'a Go cover profile',
    usual: { coverage: ['{cover,coverage,c}.out', 'coverage.txt'] },
    load: () => import('./formats/go.js'),
  },
  clover: {
    title: 'Clover',
    usual: { coverage: ['clover.xml', '{coverage,build/logs}/clover.xml'] },
    load: () => import('./formats/clover.js'),
  },
  simplecov: {
    title: 'SimpleCov',
    usual: { coverage: ['coverage/coverage.json', 'coverage/.resultset.json'] },
    load: () => import('./formats/simplecov.js'),
  },
  opencover: {
    title: 'OpenCover',
    usual: { coverage: ['**/coverage.opencover.xml'] },
    load: () => import('./formats/opencover.js'),
  },
  coveragepy: {
    title: 'coverage.py’s JSON',
    usual: { coverage: ['coverage.json'] },
    load: () => import('./formats/coveragepy.js'),
  },
  junit: {
    title: 'JUnit',
    usual: {
      tests: [
        '{junit,report,test-results}.xml',
        '{reports,test-results,coverage,build/logs}/junit.xml',
        '**/target/surefire-reports/TEST-*.xml',
        '**/build/test-results/test/TEST-*.xml',
      ],
    },
    load: () => import('./formats/junit.js'),
  },
  trx: {
    title: 'TRX',
    usual: { tests: ['**/TestResults/*.trx'] },
    load: () => import('./formats/trx.js'),
  },
  nunit: {
    title: 'NUnit',
    usual: { tests: ['TestResult.xml'] },
    load: () => import('./formats/nunit.js'),
  },
} satisfies Record<string, Format>

export type ReportFormat = keyof typeof FORMATS

export const REPORT_FORMATS = Object.keys(FORMATS) as ReportFormat[]

/** What `path` may ask of each kind of report. */
export const REPORT_PARTS = {
  coverage: ['lines', 'branches'],
  tests: ['total', 'passed', 'failed', 'skipped'],
}

export function kindOf(format: ReportFormat): keyof typeof REPORT_PARTS {
  return 'tests' in FORMATS[format].usual ? 'tests' : 'coverage'
}

export function usualPlaces(kind: keyof typeof REPORT_PARTS): string[] {
  return Object.values<Format>(FORMATS).flatMap(({ usual }) => usual[kind] ?? [])
}
