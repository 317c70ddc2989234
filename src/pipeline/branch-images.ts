// REFRESH, RENDER and COMPARE for the images on a badges branch. Paths start at that branch's root.

import { loadDrawing } from '../model/badges/load.js'
import { designDigest, hashOf } from '../model/lock/digests.js'
import { EMPTY_LOCK, type Lock } from '../model/lock/lock.js'
import { valuesOf } from '../model/manifest/value-storage.js'
import { blobSha } from '../platform/github/object-ids.js'
import { utf8 } from '../platform/text/encoding.js'
import { isError, type Problem } from '../platform/text/problem.js'
import type { Change } from '../platform/workspace/tree.js'
import { eachDistinct, notOurs, readLogoFile } from './compare/generated-files.js'
import type { Project } from './open/project.js'
import { carriedLock } from './refresh/carry-over.js'
import { refresh } from './refresh/refresh.js'
import type { Refreshed, Sources } from './refresh/sources.js'
import { branchFiles } from './render/branch-files.js'
import type { GeneratedFile } from './render/generated-files.js'
import { mirrorPath } from './render/mirrors.js'

/** What a badges branch holds now. */
export interface BranchContent {
  /** This project's. */
  lock: Lock | undefined
  /** A file's git hash. */
  blobAt(path: string): Promise<string | undefined>
  /** Whether a document on the default branch still shows the file. */
  isLinked(path: string): boolean
}

export interface ImagePlan {
  /** Without the lock. */
  changes: Change[]
  lock: Lock
  problems: Problem[]
  /** Files that stay only because a document links to them. */
  lingering: string[]
}

export async function planImages(
  project: Project,
  sources: Sources,
  branch: BranchContent,
): Promise<ImagePlan> {
  const { manifest, lockFile } = project
  const held: Lock = branch.lock ?? { ...EMPTY_LOCK, part: 'images' }

  const carried = await carriedLock(project, { ...sources, last: undefined, publishes: false })
  const values = { ...carried.values, ...held.values }
  const refreshed = await refresh(
    { ...project, lockFile: { ...lockFile, lock: held } },
    { ...sources, last: { ...held, values }, isLinked: branch.isLinked },
  )

  const { files, problems } = branchFiles(project, refreshed.lock)
  const wanted = valuesOf(manifest, 'images')
  const kept = Object.entries(refreshed.lock.values).filter(
    ([name]) => wanted.has(name) || (project.request.files && name in held.values),
  )
  const plan: ImagePlan = {
    changes: [],
    lock: { ...held, values: Object.fromEntries(kept), files: {} },
    problems: [...refreshed.problems, ...problems],
    lingering: [],
  }
  if (plan.problems.some(isError)) return plan
  await eachDistinct(files, manifest, plan.problems, (file) =>
    compareImage(file, { project, refreshed, branch }, plan),
  )

  // A run over only some documents cannot know what the others link to.
  const isLinked = (path: string): boolean =>
    project.request.files !== undefined || branch.isLinked(path)
  return withoutLeftovers(plan, { ...branch, isLinked })
}

/** Removes the files that the branch's lock lists and the plan's does not, if they are as we made them. */
export async function withoutLeftovers(plan: ImagePlan, branch: BranchContent): Promise<ImagePlan> {
  const [changes, files, lingering] = [
    [...plan.changes],
    { ...plan.lock.files },
    [...plan.lingering],
  ]
  for (const [path, row] of Object.entries(branch.lock?.files ?? {})) {
    if (path in files || row.blob === undefined || (await branch.blobAt(path)) !== row.blob)
      continue
    if (branch.isLinked(path)) {
      files[path] = row
      lingering.push(path)
    } else {
      changes.push({ path, before: undefined, after: undefined })
    }
  }
  return { ...plan, changes, lingering, lock: { ...plan.lock, files } }
}

async function compareImage(
  file: GeneratedFile,
  { project, refreshed, branch }: { project: Project; refreshed: Refreshed; branch: BranchContent },
  plan: ImagePlan,
): Promise<void> {
  const path = file.kind === 'drawn' ? `${file.stem}.svg` : mirrorPath(refreshed.lock, file)
  if (!path) return
  const [row, blob] = [branch.lock?.files[path], await branch.blobAt(path)]
  const logo = file.kind === 'drawn' ? await readLogoFile(project, file.design) : undefined
  const origin =
    file.kind === 'drawn' ? { design: designDigest(file.design, logo?.svg) } : { url: file.url }
  const isRight = row && row.blob === blob && row.design === origin.design
  const after =
    file.kind === 'mirror'
      ? refreshed.downloads.get(path)
      : isRight
        ? undefined
        : utf8((await loadDrawing()).drawBadge(file.design, logo?.svg))
  if (!after) {
    if (row) plan.lock.files[path] = row
    return
  }
  plan.lock.files[path] = {
    id: file.id,
    sha256: hashOf(path, after),
    blob: blobSha(after),
    ...origin,
  }
  if (blobSha(after) === blob) return
  if (blob && !row) notOurs(`${project.manifest.options.outputBranch}:${path}`)
  plan.changes.push({ path, before: undefined, after })
}
