// Plans in a working tree, where git knows more than the files say.

import { isStale, readableLock } from '../model/lock/lock.js'
import { dataText } from '../platform/text/data-text.js'
import { directoryOf, isBranchName, joinPath } from '../platform/text/paths.js'
import { error, quote } from '../platform/text/problem.js'
import type { Checkout } from '../platform/workspace/checkout.js'
import { EMPTY_PLAN, type Plan } from './compare/plan.js'
import { makePlan } from './make-plan.js'
import type { Project } from './open/project.js'
import type { Sources } from './refresh/sources.js'

/** The plan, unless it only finds files missing that a sparse checkout has left out. */
export async function planLocally(
  project: Project,
  checkout: Checkout,
  sources?: Sources,
): Promise<Plan> {
  const wasCommitted = async (path: string): Promise<boolean> => checkout.git.isInHistory(path)
  const plan = await makePlan(project, sources && { ...sources, wasCommitted })
  const created = plan.changes.flatMap(({ path, before }) => (before ? [] : path))
  if ((created.length === 0 && !plan.problems.some(isStale)) || !checkout.git.isSparse())
    return plan

  const {
    path: lock,
    lock: { files },
  } = project.lockFile
  const ours = new Set([
    lock,
    ...created,
    ...Object.keys(files).map((name) => joinPath(project.request.root, name)),
  ])
  const folders = new Set([...ours].map((path) => directoryOf(path) || path))
  const hidden = checkout.git.skippedFiles([...folders]).find((path) => ours.has(path))
  if (!hidden || (await project.workspace.resolve(hidden)).kind) return plan
  const message = `This checkout is sparse, and leaves out ${quote(hidden)}. Add ${quote(directoryOf(hidden) || hidden)} to \`sparse-checkout\`.`
  return { ...EMPTY_PLAN, problems: [error('file/sparse', message)] }
}

/** As far as the clone has fetched the branch. */
export function lockInGit(checkout: Checkout): NonNullable<Sources['lockOn']> {
  return async (branch, path) => {
    const bytes = isBranchName(branch)
      ? checkout.git.blob(`refs/remotes/origin/${branch}:${path}`)
      : undefined
    const lock = await readableLock(path, async () => bytes && dataText(bytes, path))
    return lock.part ? lock : undefined
  }
}
