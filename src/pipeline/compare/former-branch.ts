// Empties a branch that `outputBranch` no longer names.

import type { ImageStore } from '../open/image-store.js'
import type { Project } from '../open/project.js'
import { asLocked } from '../refresh/sources.js'
import { compareImages } from './images.js'
import { branchLockChanges } from './lock.js'
import type { PlannedChange } from './plan.js'

/** An image stays while anything links to it. `isInDocuments` says that one of the project's does. */
export async function emptyFormerBranch(
  project: Project,
  store: ImageStore,
  isInDocuments: (name: string) => boolean,
): Promise<PlannedChange[]> {
  const { changes, files } = await compareImages(
    { project, files: [] },
    asLocked(store.lock),
    store,
  )
  // Until the documents have left the branch, a pull request may still have to carry the values over.
  const values = Object.keys(files).some(isInDocuments) ? store.lock.values : {}
  return [...changes, ...branchLockChanges(store, { ...store.lock, files, values })]
}
