// Adds up test reports.
import { giveUp, type Tests } from './report.js'

/** One total by name, or else all in words: `41 passed, 1 failed`. */
export function testTotals(reports: readonly Tests[], which: string | undefined): string {
  const outcomes = ['passed', 'failed', 'skipped'] as const
  if (
    reports.some((tests) =>
      outcomes.some((outcome) => !Number.isSafeInteger(tests[outcome]) || tests[outcome] < 0),
    )
  ) {
    giveUp('its counts make no sense')
  }
  const counts = outcomes.map(
    (outcome) => [outcome, reports.reduce((sum, tests) => sum + tests[outcome], 0)] as const,
  )
  const total = counts.reduce((sum, [, amount]) => sum + amount, 0)
  if (total === 0) giveUp('it holds no tests')
  if (which) return String(counts.find(([outcome]) => outcome === which)?.[1] ?? total)
  const said = counts.filter(([outcome, amount]) => amount > 0 || outcome === 'passed')
  return said.map(([outcome, amount]) => `${amount} ${outcome}`).join(', ')
}
