// New files that git would leave out of the commit.

import { type Problem, quote, warning } from '../../platform/text/problem.js'
import { type Checkout, gitOutput } from '../../platform/workspace/checkout.js'
import type { Plan } from './plan.js'

// The rest are most likely in the same folders.
const MOST_ASKED = 200

/** One warning for each pattern, at its line in .gitignore. */
export function ignoredFiles({ changes }: Plan, checkout: Checkout): Problem[] {
  const created = changes.flatMap(({ path, before }) => (before ? [] : path)).slice(0, MOST_ASKED)
  const listing =
    created.length > 0
      ? gitOutput(
          checkout,
          '-c',
          'core.quotePath=false',
          'check-ignore',
          '--verbose',
          '--',
          ...created,
        )
      : undefined
  const problems = new Map<string, Problem>()
  for (const match of listing?.toString().matchAll(/^(.+?):(\d+):([^!].*)\t(.*)/gm) ?? []) {
    const [, file = '', line, pattern = '', path = ''] = match
    const message = `The pattern ${quote(pattern)} makes git ignore ${quote(path)}, so a commit would lack that file. Narrow the pattern, or add the file with \`git add --force\`.`
    if (!problems.has(pattern))
      problems.set(pattern, warning('file/ignored', message, { file, line: Number(line) }))
  }
  return [...problems.values()]
}
