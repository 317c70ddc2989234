// The last values, when `outputBranch` has been turned on, off, or to another name.

import type { Lock } from '../../model/lock/lock.js'
import { branchLockPath } from '../../model/lock/lock-file.js'
import { valuesOf } from '../../model/manifest/value-storage.js'
import type { Project } from '../open/project.js'
import type { Sources } from './sources.js'

/** The lock to refresh from. Once the Action has looked after a branch, the lock need not speak for it. */
export async function carriedLock(project: Project, sources: Sources): Promise<Lock> {
  const { manifest, lockFile } = project
  const { outputBranch } = manifest.options
  const last = sources.last ?? lockFile.lock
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

export function bareValues({ values }: Lock): Lock['values'] {
  return Object.fromEntries(
    Object.entries(values).map(([name, { source, value }]) => [name, { source, value }]),
  )
}
