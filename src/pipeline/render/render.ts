// RENDER: a project and a lock give each document's new text, and the files that it links to.

import type { Lock } from '../../model/lock/lock.js'
import { collectingSync, type Problem } from '../../platform/text/problem.js'
import type { Project } from '../open/project.js'
import { fillBytes } from './bytes.js'
import type { GeneratedFile } from './generated-files.js'
import { type Filled, Renderer } from './renderer.js'

export interface Rendering {
  project: Project
  documents: Array<{
    document: Project['documents'][number]
    filled: Filled
    after: Uint8Array | undefined
  }>
  files: GeneratedFile[]
  problems: Problem[]
}

/** Pure. */
export function render(project: Project, lock: Lock): Rendering {
  const renderer = new Renderer(project.manifest, lock)
  const problems: Problem[] = []
  const documents = project.documents.flatMap(
    (document) =>
      collectingSync(problems, () => ({ document, ...fillBytes(renderer, document) })) ?? [],
  )
  const rows = new Set(documents.flatMap(({ filled }) => filled.rows))
  return {
    project,
    documents,
    files: [...rows].flatMap(({ files }) => files),
    problems: problems.concat(documents.flatMap(({ filled }) => filled.problems)),
  }
}
