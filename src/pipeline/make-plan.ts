// The three stages between opening a project and delivering its plan.

import { isFetched } from '../model/manifest/entry.js'
import { entriesOf } from '../model/manifest/manifest.js'
import { isCommittedFile } from '../model/manifest/source-schema.js'
import { quote } from '../platform/text/problem.js'
import { compare } from './compare/compare.js'
import type { Plan } from './compare/plan.js'
import type { Project } from './open/project.js'
import { carriedLock } from './refresh/carry-over.js'
import { asLocked, type Sources } from './refresh/sources.js'
import { render } from './render/render.js'

/** With no `sources` nothing is refreshed: the same manifest, files and lock give the same plan. */
export async function makePlan(project: Project, given?: Sources): Promise<Plan> {
  const usesBranch = project.manifest.options.outputBranch ?? project.lockFile.lock.branches
  const sources =
    given && usesBranch ? { ...given, last: await carriedLock(project, given) } : given
  const refreshed =
    sources && isLive(project, sources)
      ? await (await import('./refresh/refresh.js')).refresh(project, sources)
      : asLocked(sources?.last ?? project.lockFile.lock)
  const rendering = render(project, refreshed.lock)
  return compare(rendering, refreshed)
}

/** A manifest with nothing to fetch loads none of the readers. */
function isLive({ manifest }: Project, { passed }: Sources): boolean {
  return manifest.values.size + passed.size > 0 || entriesOf(manifest).some(isFetched)
}

/** What a check has to say without failing. */
export async function notesOn(project: Project): Promise<string[]> {
  const readsFiles = [...project.manifest.values.values()].some(isCommittedFile)
  return readsFiles
    ? (await import('./refresh/changed-file-values.js')).changedFileValues(project)
    : []
}

/** What a run that writes the documents alone has to say. */
export function branchNotes({ rendering }: Plan): string[] {
  const branch = rendering?.project.manifest.options.outputBranch
  return branch
    ? [
        `The Action draws the images on the branch ${quote(branch)}, when it runs on the default branch.`,
      ]
    : []
}
