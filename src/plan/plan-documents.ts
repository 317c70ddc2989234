import { collecting, type Problem } from '../text/problem.js'
import { withRemark } from '../zones/lazy-remark.js'
import type { Document } from './documents.js'
import { type Filled, Filler } from './fill.js'
import { fillBytes } from './fill-bytes.js'
import type { Lock } from './lock.js'
import type { PlannedChange } from './plan.js'
import type { Project } from './project.js'
import type { Want } from './wants.js'

export async function planDocuments(
  project: Project,
  lock: Lock,
): Promise<{ changes: PlannedChange[]; wants: Want[]; problems: Problem[] }> {
  const changes: PlannedChange[] = []
  const wants: Want[] = []
  const problems: Problem[] = []
  const filler = new Filler(project.manifest)

  for (const document of project.documents) {
    await collecting(problems, async () => {
      const scope = await project.facts.scopeFor(document.name, lock)
      const { filled, after } = await withRemark(() => fillBytes(filler, document, scope))
      for (const problem of filled.problems) problems.push(problem)
      for (const resolution of filled.resolutions) wants.push(...resolution.wants)
      if (!after) return
      const inputs = [document.name, ...(scope.package ? [scope.package.path] : [])]
      changes.push({
        path: document.path,
        before: document.bytes,
        after,
        zones: driftOf(document, filled),
        inputs,
      })
    })
  }
  return { changes, wants, problems }
}

function driftOf(
  { text, zones, locate, path }: Document,
  { edits }: Filled,
): PlannedChange['zones'] {
  return zones.flatMap((zone, index) => {
    const before = text.slice(zone.start, zone.end)
    const after = edits[index]?.text ?? before
    if (before === after) return []
    return {
      // Lines are counted only for those who ask.
      get start() {
        return { ...locate(zone.outer.start), file: path }
      },
      get end() {
        return { ...locate(zone.outer.end), file: path }
      },
      before,
      after,
    }
  })
}
