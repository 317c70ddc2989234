// The images on a badges branch, which has a lock of its own. Names start at that branch's root.

import { hashOf } from '../../model/lock/digests.js'
import { EMPTY_LOCK } from '../../model/lock/lock.js'
import { blobSha } from '../../platform/github/object-ids.js'
import { DOWNLOAD_SIZE } from '../../platform/text/limits.js'
import type { BadgesBranch } from './badges-branches.js'
import type { ImageStore, StoredImage } from './image-store.js'
import type { Project } from './project.js'

export function branchStore(
  { request }: Project,
  { name: branch, tip, lock, lockPath }: BadgesBranch,
  isLinked: ImageStore['isLinked'],
): ImageStore {
  // The branch's listing has each file's git hash, so no image has to be downloaded.
  async function find(path: string): Promise<StoredImage> {
    const sha = (await tip?.entry(path))?.sha
    return {
      path,
      exists: sha !== undefined,
      has: ({ blob }) => blob !== undefined && blob === sha,
    }
  }
  return {
    kind: 'branch',
    lock: lock ?? { ...EMPTY_LOCK, part: 'images' },
    lockPath,
    label: (name) => `${branch}:${name}`,
    find,
    read: async (name) => (await tip?.workspace.read(name, DOWNLOAD_SIZE))?.bytes,
    hashesOf: (name, bytes) => ({ sha256: hashOf(name, bytes), blob: blobSha(bytes) }),
    isLinked,
    // A run over only some documents cannot know what the others link to.
    mayBeShown: async (name, row) =>
      (await find(name)).has(row) && (request.files !== undefined || isLinked(name)),
    couldHold: () => true,
  }
}
