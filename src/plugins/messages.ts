// Problems as vfile messages.

import type { VFile } from 'vfile'
import { formatPlace, isError, type Place, type Problem } from '../platform/text/problem.js'

export const SOURCE = 'readme-assets'

/**
 * Adds problems to a file as messages. One that lies in another file, such as the manifest, names
 * its place in its text, and stands at `fallback`.
 */
export function addMessages(
  file: VFile,
  name: string | undefined,
  problems: readonly Problem[],
  fallback: Place = {},
): void {
  for (const problem of problems) {
    const isHere = problem.file === name && problem.line !== undefined
    const { line, column = 1 } = isHere ? problem : fallback
    const reason = [isHere ? '' : formatPlace(problem), problem.message].filter(Boolean).join(': ')
    const place = line === undefined ? undefined : { line, column }
    file.message(reason, { place, ruleId: problem.code, source: SOURCE }).fatal = isError(problem)
  }
}
