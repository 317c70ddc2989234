// Finds the workflow for one operating system, where a project has one for each.

import { sole } from '../../../model/repository/ci-workflow.js'
import type { Workflow } from '../../../model/repository/workflow.js'

const PLATFORMS = ['linux|ubuntu', 'windows', 'mac ?os|osx']
const USUAL_WORDS = /\.ya?ml$|(?<![a-z])(?:ci|tests?|build)(?![a-z])|[^a-z]/gi

export function namesPlatform(words: string): boolean {
  return platformsIn(words).length > 0
}

/** Only if the words name one platform, and one workflow is named after that and nothing else. */
export function platformWorkflow(words: string, workflows: Workflow[]): Workflow | undefined {
  const [platform, another] = platformsIn(words)
  if (!platform || another) return undefined
  const isPlatform = new RegExp(`^(?:${platform})$`, 'i')
  const named = workflows.filter(({ file, name = '' }) =>
    [file, name].some((each) => isPlatform.test(each.replace(USUAL_WORDS, ''))),
  )
  return sole(named)
}

function platformsIn(words: string): string[] {
  return PLATFORMS.filter((platform) => new RegExp(platform, 'i').test(words))
}
