// What the doctor finds, and how it is reported.

import { memoized } from '../../platform/text/memoize.js'
import { isError, type Problem, sortedProblems } from '../../platform/text/problem.js'
import type { Page, ProjectFault, Rule } from './rule.js'
import type { ShownImage } from './shown-images.js'

export type Finding = { rule: Rule; page: Page; problem: Problem } & (
  | { image: ShownImage }
  | Pick<ProjectFault, 'fix'>
)

/** One problem for each kind in each file, at the first of its places. It is an error if any of them is. */
export function grouped(problems: readonly Problem[]): Problem[] {
  const groups = new Map<string, Problem[]>()
  for (const problem of sortedProblems(problems)) {
    memoized(groups, `${problem.code} ${problem.file}`, () => []).push(problem)
  }
  return [...groups.values()].map(([first, ...others]) => {
    const lines = new Map<string, Array<number | undefined>>()
    for (const { message, line } of others) memoized(lines, message, () => []).push(line)
    const more = [...lines].map(([message, numbers]) => {
      const where = `${numbers.length > 1 ? 'lines' : 'line'} ${numbers.join(', ')}`
      return message === first?.message ? `\n  Also on ${where}.` : `\n  On ${where}: ${message}`
    })
    const severity = [first, ...others].some((each) => each && isError(each)) ? 'error' : 'warning'
    return { ...(first as Problem), severity, message: first?.message + more.join('') }
  })
}
