// Finds two images that would share a name on the badges branch, without the branch or its values.

import type { Lock } from '../../model/lock/lock.js'
import type { Problem } from '../../platform/text/problem.js'
import type { Project } from '../open/project.js'
import { wantedFiles } from '../render/wanted-files.js'
import { eachDistinct } from './images.js'

export async function nameClashes(project: Project, lock: Lock): Promise<Problem[]> {
  const { manifest } = project
  // Each value stands in as a number of its own, so that badges of different values differ.
  const values = Object.fromEntries(
    [...manifest.values].map(([name, source], index) => [name, { source, value: String(index) }]),
  )
  const problems: Problem[] = []
  const { files } = wantedFiles(project, { ...lock, part: 'images', values })
  await eachDistinct(files, manifest, problems, async () => {})
  return problems
}
