// New files that git would leave out of the commit.

import { type Problem, quote, warning } from '../../platform/text/problem.js'
import type { Checkout } from '../../platform/workspace/checkout.js'
import type { Plan } from './plan.js'

// The rest are most likely in the same folders.
const MOST_ASKED = 200

/** One warning for each pattern, at its line in .gitignore. */
export function ignoredFiles({ changes }: Plan, checkout: Checkout): Problem[] {
  const created = changes.flatMap(({ path, before }) => (before ? [] : path)).slice(0, MOST_ASKED)
  const problems = new Map<string, Problem>()
  const ignored = created.length > 0 ? checkout.git.ignoredAmong(created) : []
  for (const { path, pattern, place } of ignored) {
    const message = `The pattern ${quote(pattern)} makes git ignore ${quote(path)}, so a commit would lack that file. Narrow the pattern, or add the file with \`git add --force\`.`
    if (!problems.has(pattern)) problems.set(pattern, warning('file/ignored', message, place))
  }
  return [...problems.values()]
}
