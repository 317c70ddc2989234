// A report that has been found and read, and the figure that several of them make.

import { memoized } from '../../platform/text/memoize.js'
import { quote } from '../../platform/text/problem.js'
import type { ReportOrigin } from './downloads.js'
import type { ReportFormat } from './formats.js'
import { REPORT_PARTS, type UsualPlace } from './formats.js'
import { coverageOf, type LocatedCoverage, type Measurement } from './merge.js'
import { giveUp, type Tests } from './report.js'
import { mergeRuns, testTotals } from './test-totals.js'

export interface ReportFile extends ReportOrigin {
  /** Where it lies in the workspace. */
  path: string
  /** The folder of the package that it is about. */
  home: string
  holds?: UsualPlace['holds']
  /** In milliseconds since 1970. Absent for a file of a commit. */
  modifiedAt?: number | undefined
}

export interface FoundReport extends ReportFile {
  report: (LocatedCoverage | Tests) & { format: ReportFormat }
}

/** `part` is what the source's `path` asks for. */
export function figureOf(found: readonly FoundReport[], part: string | undefined): Measurement {
  const coverage = found.flatMap(({ report }) => (report.kind === 'coverage' ? report : []))
  const suites = new Map<string, Tests[]>()
  for (const each of found) {
    if (each.report.kind === 'tests')
      memoized(suites, suiteOf(each, found), () => []).push(each.report)
  }
  if (suites.size > 0 && coverage.length > 0)
    giveUp('it names both test and coverage reports. Give each kind a value of its own')
  const parts = REPORT_PARTS[suites.size > 0 ? 'tests' : 'coverage']
  if (part && !parts.includes(part)) {
    giveUp(
      `this kind of report has no ${quote(part)}. Remove \`path\`, or use one of ${parts.join(', ')}`,
    )
  }
  if (suites.size === 0)
    return coverageOf(coverage, part === 'branches' || part === 'total' ? part : 'lines')
  const merged = [...suites.values()].flatMap((runs) => (runs.length > 1 ? mergeRuns(runs) : runs))
  return { value: testTotals(merged, part) }
}

/** The same for each run of one suite: in a matrix, for each .NET target, or for each Android variant. */
function suiteOf(
  { name, holds, home, artifact }: FoundReport,
  all: readonly FoundReport[],
): string {
  // Each leg may give its one report a name of its own.
  const isInLeg = (other: FoundReport): boolean =>
    other.artifact === artifact && other.home === home
  if (artifact && !holds && all.filter(isInLeg).length === 1) return home
  if (holds === 'numbered') return lastingName(name)
  return holds === 'part' ? name.replace(/\/test\w+UnitTest\//, '/') : name
}

/** The path with `*` for what changes from run to run, or as test classes come and go. */
export function lastingName(path: string): string {
  return path
    .replace(/(?<=(?:^|\/)TestResults\/).*/, '*')
    .replace(/(?<=(?:^|\/)TEST-)[^/]*(?=\.xml$)|(?<=\/lcov\/)[^/]*(?=\.lcov$)/, '*')
}
