import { collecting, isError, type Place, type Problem, tidyProblems } from '../text/problem.js'
import type { Change } from '../workspace/tree.js'
import type { Document } from './documents.js'
import { type Filled, Filler } from './fill.js'
import { fillBytes } from './fill-bytes.js'
import type { Project } from './project.js'

export interface PlannedChange extends Change {
  /** Each zone that differs, as it stands now. Empty for a file that is not a document. */
  zones: Array<{ start: Place; end: Place; before: string; after: string }>
  /** The other files that its content follows from. */
  inputs: string[]
}

/** What a run would do. Check, write, commit and pull request all start from this one value. */
export interface Plan {
  /** The files that differ. None at all when there is an error. */
  changes: PlannedChange[]
  problems: Problem[]
}

export async function makePlan(project: Project): Promise<Plan> {
  const problems = [...project.problems]
  const changes: PlannedChange[] = []
  const filler = new Filler(project.manifest)

  for (const document of project.documents) {
    await collecting(problems, async () => {
      const scope = await project.facts.scopeFor(document.name)
      const { filled, after } = fillBytes(filler, document, scope)
      for (const problem of filled.problems) problems.push(problem)
      if (!after) return
      const inputs = [
        project.manifestPath,
        document.name,
        ...(scope.package ? [scope.package.path] : []),
      ]
      changes.push({
        path: document.path,
        before: document.bytes,
        after,
        zones: driftOf(document, filled),
        inputs,
      })
    })
  }
  return { changes: problems.some(isError) ? [] : changes, problems: tidyProblems(problems) }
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
