// Copies of remote images.

import type { Image } from '../../core/asset.js'
import { isRemote, urlsOf } from '../../core/urls.js'
import { IMAGE_EXTENSIONS } from '../../model/badges/design.js'
import { type Lock, stale } from '../../model/lock/lock.js'
import { assetId } from '../../model/manifest/asset-id.js'
import type { AssetEntry, ImageEntry, PresetEntry } from '../../model/manifest/entry.js'
import { valuesOf } from '../../model/manifest/value-storage.js'
import { fail, ProblemError, quote } from '../../platform/text/problem.js'
import type { RowContext } from './context.js'
import { type MirroredFile, stemOf, urlOfFile } from './generated-files.js'
import { hostedImage } from './image.js'

const SUFFIXES = { src: '', srcLight: '-light', srcDark: '-dark' } as const

/** The copies that an entry needs. */
export function mirroredFiles(
  entry: ImageEntry | PresetEntry,
  context: RowContext,
): MirroredFile[] {
  return copiesOf(hostedImage(entry, context), entry, context)
}

export function mirroredImage(entry: ImageEntry | PresetEntry, context: RowContext): Image {
  const onBranch = context.section.options.outputBranch !== undefined
  const image = hostedImage(entry, onBranch ? withStandIns(context) : context)
  const files = copiesOf(image, entry, context)
  if (files.length === 0) {
    fail('manifest/invalid-value', '`mirror` is for an http or https image. Remove it.')
  }
  for (const file of files) {
    const path = onBranch ? pathOnBranch(file) : mirrorPath(context.lock, file)
    if (!path) throw new ProblemError([stale(`There is no copy of ${quote(file.url)} yet`)])
    image[file.field] = urlOfFile(path, context)
  }
  return image
}

/** The values in a mirror's URL are on the branch, and a document has no need of them. */
function withStandIns(context: RowContext): RowContext {
  const rows = [...valuesOf(context.manifest, 'images')].map(([name, source]) => [
    name,
    { source, value: 'https://value' },
  ])
  const shown = [...valuesOf(context.manifest, 'documents').keys()].map((name) => [
    name,
    context.lock.values[name],
  ])
  return { ...context, lock: { ...context.lock, values: Object.fromEntries([...rows, ...shown]) } }
}

/** On a badges branch a copy is named before it is fetched, and most badges are SVG. */
export function extensionIn(url: string): string {
  return (
    /\.(png|gif|jpe?g|webp|avif)(?:[?#]|$)/i.exec(url)?.[1]?.toLowerCase().replace('jpeg', 'jpg') ??
    'svg'
  )
}

export function pathOnBranch({ stem, url }: MirroredFile): string {
  return `${stem}.${extensionIn(url)}`
}

function copiesOf(image: Image, entry: AssetEntry, context: RowContext): MirroredFile[] {
  const stem = stemOf(entry, context, undefined)
  return urlsOf(image).flatMap(([field, url]) =>
    field !== 'href' && isRemote(url)
      ? {
          kind: 'mirror',
          id: assetId(entry),
          stem: stem + SUFFIXES[field],
          entry: entry.at,
          field,
          url,
        }
      : [],
  )
}

/** The path of the copy, whose extension only the download can tell. */
export function mirrorPath({ files }: Lock, { stem, url }: MirroredFile): string | undefined {
  return IMAGE_EXTENSIONS.map((extension) => `${stem}.${extension}`).find(
    (path) => files[path]?.url === url,
  )
}
