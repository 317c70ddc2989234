// The images on a badges branch.

import type { Lock } from '../../model/lock/lock.js'
import { isDrawnPreset } from '../../model/manifest/entry.js'
import { collectingSync, type Problem } from '../../platform/text/problem.js'
import type { Project } from '../open/project.js'
import { shownSections } from '../open/sections.js'
import { drawnFiles } from './drawn.js'
import type { DrawnFile, GeneratedFile } from './generated-files.js'
import { mirrorsOf } from './mirrors.js'

export function branchFiles(
  project: Project,
  lock: Lock,
): { files: GeneratedFile[]; problems: Problem[] } {
  const { documents, manifest } = project
  const problems: Problem[] = []
  const drawn = shownSections(documents).flatMap(({ section, scope }) =>
    section.entries.flatMap((entry) => {
      if (entry.kind !== 'badge' && !isDrawnPreset(entry)) return []
      const draw = (): DrawnFile[] => drawnFiles(entry, { section, scope, manifest, lock })
      return collectingSync(problems, draw, () => manifest.locate(entry.path)) ?? []
    }),
  )
  return { files: [...drawn, ...mirrorsOf(project, lock)], problems }
}
