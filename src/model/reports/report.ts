// What a reader of coverage or test reports is given, and what it gives.
import { fail } from '../../platform/text/problem.js'

export interface ReportText {
  text: string
  /** For XML, the name of its root element. */
  root: string | undefined
  /** For JSON, its data. */
  json: unknown
}

export interface Tally {
  covered: number
  total: number
}

export type Metric = 'lines' | 'branches'

/** The counts that the producing tool states. They win over a count of the details. */
export type Stated = Partial<Record<Metric, Tally | undefined>>

export interface SourceFile {
  /** As the report spells it. With several source roots, each place where it may be. */
  paths: string[]
  /** Keeps it apart from a file of the same path in another module. */
  module?: string | undefined
  /** Whether each line was hit, by its number; or each statement, by its position. */
  lines: Map<number | string, boolean>
  /** By `LINE`, or by `LINE:ARM` where the report tells a line's arms apart. */
  branches: Map<string, Tally>
  stated: Stated
}

export interface Coverage {
  kind: 'coverage'
  files: SourceFile[]
  stated?: Stated
  /** Its paths are names of their own, and not places on a disk. */
  importPaths?: true
  /** Takes out of a file what a comment in its source excludes, where the report still has that. */
  exclude?: ((file: SourceFile, source: string) => void) | undefined
  /** When it says that it was written, in milliseconds since 1970. */
  writtenAt?: number | undefined
}

export type TestOutcome = 'passed' | 'failed' | 'skipped'

export interface Tests extends Record<TestOutcome, number> {
  kind: 'tests'
  /** The outcome of each test that has a name. The totals also count those that have none. */
  cases: Map<string, TestOutcome>
  /** What was run, where one command writes a report for each build of the same tests. */
  target?: string | undefined
  writtenAt?: number | undefined
}

export interface ReportReader {
  recognises(report: ReportText): boolean
  read(report: ReportText): Coverage | Tests
}

/** The reason completes "Cannot refresh it: …". */
export function giveUp(reason: string): never {
  fail('value/unavailable', reason)
}

export function sourceFile(...paths: string[]): SourceFile {
  return { paths, lines: new Map(), branches: new Map(), stated: {} }
}

function wasHit(count: unknown): boolean {
  const number = count === '' || count === null ? Number.NaN : Number(count)
  return Number.isNaN(number) ? giveUp('a line’s count is not a number') : number > 0
}

/** A line that is listed twice counts once. */
export function addLine({ lines }: SourceFile, line: number | string, count: unknown): void {
  lines.set(line, wasHit(count) || lines.get(line) === true)
}

export function addArm(
  { branches }: SourceFile,
  line: unknown,
  arm: unknown,
  count: unknown,
): void {
  const key = `${line}:${arm}`
  // Istanbul has no count for some arms, and writes `NaN`, which JSON makes null.
  const isTaken = count !== 'NaN' && count !== null && wasHit(count)
  branches.set(key, {
    covered: Number(isTaken || branches.get(key)?.covered === 1),
    total: 1,
  })
}

/** Nothing, where the report states no total. Some tools write `NaN` where there is nothing to count. */
export function tallyOf(covered: unknown, total: unknown): Tally | undefined {
  return total === undefined || total === '' || covered === 'NaN' || total === 'NaN'
    ? undefined
    : { covered: Number(covered), total: Number(total) }
}

export function sumOf(tallies: Iterable<Tally>): Tally {
  const sum = { covered: 0, total: 0 }
  for (const { covered, total } of tallies) {
    sum.covered += covered
    sum.total += total
  }
  return sum
}

export function noTests(): Tests {
  return { kind: 'tests', passed: 0, failed: 0, skipped: 0, cases: new Map() }
}

export interface TestCase {
  name: string | undefined
  outcome: TestOutcome
}

export function testsOf(cases: readonly TestCase[]): Tests {
  const tests = noTests()
  const seen = new Map<string, number>()
  for (const { name, outcome } of cases) {
    tests[outcome]++
    if (!name) continue
    // Two tests may share a name.
    seen.set(name, (seen.get(name) ?? 0) + 1)
    tests.cases.set(`${name}#${seen.get(name)}`, outcome)
  }
  return tests
}

/** A run that broke outside any test, as in a tear-down or a crash, must not look green. */
export function withRunFailure(tests: Tests, runFailed: boolean): Tests {
  return runFailed && tests.failed === 0 ? { ...tests, failed: 1 } : tests
}

export function entriesIn(data: unknown): Array<[string, unknown]> {
  return typeof data === 'object' && data !== null ? Object.entries(data) : []
}
