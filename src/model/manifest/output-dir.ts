// The folder that generated images go to.

import { isAbsolutePath, joinPath, withSlashes } from '../../platform/text/paths.js'
import { fail, quote } from '../../platform/text/problem.js'
import type { Options } from './schema.js'

export function outputDirOf({ outputDir = '.github/assets' }: Options): string {
  if (isAbsolutePath(outputDir)) {
    fail(
      'file/outside',
      `\`outputDir\` is ${quote(outputDir)}. Write it relative to the project root.`,
    )
  }
  return joinPath(withSlashes(outputDir))
}
