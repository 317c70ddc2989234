// The lock that a refresh starts from. It has the last values, also when `outputBranch` has been
// turned on, off, or to another name.

import type { Lock } from '../../model/lock/lock.js'
import { branchLockPath } from '../../model/lock/lock-file.js'
import { valuesOf } from '../../model/manifest/value-storage.js'
import type { ImageStore } from '../open/image-store.js'
import type { Project } from '../open/project.js'
import type { Sources } from './sources.js'

export async function startingLock(
  project: Project,
  store: ImageStore,
  sources: Sources,
): Promise<Lock> {
  const { manifest, lockFile } = project
  if (store.kind === 'branch') {
    const { values } = await carriedLock(project, lockFile.lock, { ...sources, publishes: false })
    return { ...store.lock, values: { ...values, ...store.lock.values } }
  }
  const last = sources.pendingLock ?? store.lock
  const usesBranch = manifest.options.outputBranch ?? store.lock.branches
  return usesBranch ? carriedLock(project, last, sources) : last
}

/** Takes in the values of former branches. Once the Action has emptied one, the lock drops its name. */
async function carriedLock(project: Project, last: Lock, sources: Sources): Promise<Lock> {
  const { manifest, lockFile } = project
  const { outputBranch } = manifest.options
  let { values } = last
  const proposed = Object.entries(values).filter(
    ([name, { value }]) => value !== lockFile.lock.values[name]?.value,
  )
  const branches: string[] = []
  for (const branch of (last.branches ?? []).filter((each) => each !== outputBranch)) {
    const theirs = await sources.lockOn?.(branch, branchLockPath(lockFile))
    if (theirs || !sources.publishes) branches.push(branch)
    // With images here again, the values here are the newer ones.
    if (!theirs || Object.keys(last.files).length > 0) continue
    // Nothing is published there any more, so what our open pull request holds is newer still.
    values = { ...values, ...bareValues(theirs), ...Object.fromEntries(proposed) }
  }
  if (outputBranch && sources.publishes) {
    const shown = valuesOf(manifest, 'documents')
    values = Object.fromEntries(Object.entries(values).filter(([name]) => shown.has(name)))
  }
  return { ...last, values, branches }
}

function bareValues({ values }: Lock): Lock['values'] {
  return Object.fromEntries(
    Object.entries(values).map(([name, { measured: _measured, ...row }]) => [name, row]),
  )
}
