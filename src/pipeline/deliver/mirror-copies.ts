// A mirror's last good copy, when `outputBranch` or the mirror's name has changed.

import { hasHash } from '../../model/lock/digests.js'
import type { Lock } from '../../model/lock/lock.js'
import { branchLockPath } from '../../model/lock/lock-file.js'
import { DOWNLOAD_SIZE } from '../../platform/text/limits.js'
import { joinPath } from '../../platform/text/paths.js'
import type { Project } from '../open/project.js'
import type { Folder } from '../refresh/sources.js'
import { type Publisher, readBadgesBranch } from './badges-branch.js'

/** Looks beside the documents, and then on each badges branch. */
export async function lastCopy(
  publisher: Publisher,
  { lockFile, manifest, workspace, request }: Project,
  url: string,
): Promise<Uint8Array | undefined> {
  const here = await copyIn(lockFile.lock, url, { workspace, root: request.root })
  if (here) return here
  const names = [manifest.options.outputBranch ?? [], lockFile.lock.branches ?? []].flat()
  for (const name of new Set(names)) {
    const { lock, tip } = await readBadgesBranch(publisher, name, branchLockPath(lockFile))
    const there = lock && tip && (await copyIn(lock, url, { workspace: tip.workspace, root: '' }))
    if (there) return there
  }
  return undefined
}

/** Only one that is still as we made it. */
async function copyIn(
  { files }: Lock,
  url: string,
  { workspace, root }: Folder,
): Promise<Uint8Array | undefined> {
  const [name, row] = Object.entries(files).find(([, file]) => file.url === url) ?? []
  if (!name || !row) return undefined
  const bytes = (await workspace.read(joinPath(root, name), DOWNLOAD_SIZE))?.bytes
  return hasHash(name, bytes, row.sha256) ? bytes : undefined
}
