// Adds up test reports.

import { giveUp, noTests, type Tests } from './report.js'

const OUTCOMES = ['passed', 'failed', 'skipped'] as const
const WEIGHT = { skipped: 0, passed: 1, failed: 2 }

export function testCount(tests: Tests): number {
  return tests.passed + tests.failed + tests.skipped
}

/** One total by name, or else all in words: `41 passed, 1 failed`. */
export function testTotals(reports: readonly Tests[], which: string | undefined): string {
  const isCount = (amount: number): boolean => Number.isSafeInteger(amount) && amount >= 0
  if (!reports.every((tests) => OUTCOMES.every((outcome) => isCount(tests[outcome]))))
    giveUp('its counts make no sense')
  const counts = OUTCOMES.map(
    (outcome) => [outcome, reports.reduce((sum, tests) => sum + tests[outcome], 0)] as const,
  )
  const total = counts.reduce((sum, [, amount]) => sum + amount, 0)
  if (total === 0) giveUp('it holds no tests')
  if (which) return String(counts.find(([outcome]) => outcome === which)?.[1] ?? total)
  const said = counts.filter(([outcome, amount]) => amount > 0 || outcome === 'passed')
  return said.map(([outcome, amount]) => `${amount} ${outcome}`).join(', ')
}

/** Several runs of one suite, as in a matrix. Each test counts once, and has failed if it failed in any. */
export function mergeRuns(runs: readonly Tests[]): Tests {
  const merged = noTests()
  for (const { cases } of runs) {
    for (const [name, outcome] of cases) {
      if (WEIGHT[outcome] >= WEIGHT[merged.cases.get(name) ?? 'skipped'])
        merged.cases.set(name, outcome)
    }
  }
  for (const outcome of merged.cases.values()) merged[outcome]++

  const rests = runs.map(unnamedIn)
  const most = (count: (tests: Tests) => number): number => Math.max(...rests.map(count))
  const [failed, ran] = [most((rest) => rest.failed), most((rest) => rest.failed + rest.passed)]
  merged.failed += failed
  merged.passed += ran - failed
  merged.skipped += most(testCount) - ran
  return merged
}

/** The counts that belong to no named test, such as a build error. */
function unnamedIn(tests: Tests): Tests {
  const rest = { ...tests }
  for (const outcome of tests.cases.values()) rest[outcome]--
  return rest
}
