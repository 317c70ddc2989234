// The three stages between opening a project and delivering its plan.

import { isFetched, isMirrored } from '../model/manifest/entry.js'
import { entriesOf } from '../model/manifest/manifest.js'
import { isCommittedFile } from '../model/manifest/source-schema.js'
import { isError, quote } from '../platform/text/problem.js'
import { compare } from './compare/compare.js'
import type { Plan } from './compare/plan.js'
import { folderStore } from './open/folder-store.js'
import type { ImageStore } from './open/image-store.js'
import type { Project } from './open/project.js'
import { startingLock } from './refresh/carry-over.js'
import { asLocked, type Sources } from './refresh/sources.js'
import { render } from './render/render.js'

/**
 * Refreshes, renders and compares what one store holds: by default the documents and the images
 * beside them. With no `sources` nothing is refreshed, so the same files give the same plan.
 */
export async function makePlan(
  project: Project,
  sources?: Sources,
  store: ImageStore = folderStore(project),
): Promise<Plan> {
  const plan = await planAsOpened(project, sources, store)
  const isRefreshed = sources?.network !== undefined
  const isSettled = !plan.problems.some(isError) && (isRefreshed || plan.changes.length === 0)
  if (isSettled || !mayBeCorrected(project)) return plan

  // An upgrade alone fails no check, and no job that has no reports to correct a figure with.
  const { asRecorded } = await import('./open/as-recorded.js')
  const kept = await planAsOpened(asRecorded(project, isRefreshed), sources, store)
  const holds = isRefreshed
    ? !kept.values.some(({ name, isSupplied }) => isSupplied && !project.manifest.values.has(name))
    : kept.changes.length === 0
  return holds && !kept.problems.some(isError) ? { ...kept, isAsRecorded: true } : plan
}

async function planAsOpened(
  project: Project,
  sources: Sources | undefined,
  store: ImageStore,
): Promise<Plan> {
  const last = sources ? await startingLock(project, store, sources) : store.lock
  const refreshed =
    sources && isLive(project, sources)
      ? await (await import('./refresh/refresh.js')).refresh(project, store, last, sources)
      : asLocked(last)
  return compare(render(project, refreshed.lock), refreshed, store)
}

/** Whether this release may see the project otherwise than an earlier one did. */
function mayBeCorrected({ manifest, problems }: Project): boolean {
  const asksFiles = [...manifest.names].some((name) => /^(?:fact|package|repo)\./.test(name))
  const hasMirrors = entriesOf(manifest).some(isMirrored)
  return !problems.some(isError) && (manifest.values.size > 0 || asksFiles || hasMirrors)
}

/** A manifest with nothing to fetch loads none of the readers. */
function isLive({ manifest }: Project, { passed, required = [] }: Sources): boolean {
  return (
    manifest.values.size + passed.size + required.length > 0 || entriesOf(manifest).some(isFetched)
  )
}

/** What a check has to say without failing. */
export async function notesOn(project: Project, { isAsRecorded }: Plan): Promise<string[]> {
  if (isAsRecorded)
    return ['Note: a badge is no longer what this release would draw. The next update corrects it.']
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
