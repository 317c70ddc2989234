// The images in `outputDir`, which the project's own lock lists.

import { IMAGE_EXTENSIONS } from '../../model/badges/design.js'
import { hasHash, hashOf } from '../../model/lock/digests.js'
import { assetId } from '../../model/manifest/asset-id.js'
import { isGenerated } from '../../model/manifest/entry.js'
import { entriesOf } from '../../model/manifest/manifest.js'
import { outputDirOf } from '../../model/manifest/output-dir.js'
import { DATA_FILE_SIZE } from '../../platform/text/limits.js'
import { once } from '../../platform/text/memoize.js'
import { directoryOf, joinPath, nameOf } from '../../platform/text/paths.js'
import { type ImageStore, refuseForeignFile, type StoredImage } from './image-store.js'
import { refuseLfs } from './lfs.js'
import type { Project } from './project.js'

export function folderStore(project: Project): ImageStore {
  const { manifest, lockFile, request, documents } = project
  const ids = once(() => new Set(entriesOf(manifest).filter(isGenerated).map(assetId)))
  const folders = once(() => {
    const sections = [...manifest.sections.values(), ...documents.flatMap((each) => each.sections)]
    return new Set([manifest, ...sections].map(({ options }) => outputDirOf(options)))
  })
  return {
    kind: 'folder',
    lock: lockFile.lock,
    lockPath: lockFile.path,
    label: (name) => name,
    find: (name) => findFile(project, name),
    read: async (name) => (await findFile(project, name)).bytes,
    hashesOf: (name, bytes) => ({ sha256: hashOf(name, bytes) }),
    // A link lands in the same commit as its image.
    isLinked: () => false,
    // A run over only some documents cannot know what the others link to.
    mayBeShown: async (_, { id }) => request.files !== undefined && ids().has(id),
    couldHold: (name) =>
      IMAGE_EXTENSIONS.some((extension) => name.endsWith(`.${extension}`)) &&
      name === joinPath(name) &&
      folders().has(directoryOf(name)),
  }
}

async function findFile({ workspace, request }: Project, name: string): Promise<StoredImage> {
  const named = joinPath(request.root, name)
  const kind = (await workspace.list(directoryOf(named))).get(nameOf(named))
  if (kind && kind !== 'file') refuseForeignFile(name)
  const { path } = await workspace.resolve(named)
  const bytes = (await workspace.read(path, DATA_FILE_SIZE))?.bytes
  if (bytes && Buffer.from(bytes.subarray(0, 30)).includes('version https://git-lfs'))
    refuseLfs(name)
  return {
    path,
    bytes,
    exists: bytes !== undefined,
    has: ({ sha256 }) => hasHash(name, bytes, sha256),
  }
}
