// Every image that a document shows, in a zone or outside.

import { urlsOf } from '../../core/urls.js'
import { type AssetEntry, type Entry, isAsset, isGenerated } from '../../model/manifest/entry.js'
import type { Manifest } from '../../model/manifest/manifest.js'
import { urlsShownBy } from '../../model/markup/document-image.js'
import { isBadge } from '../../model/page/classify.js'
import { headerEnd } from '../../model/page/header.js'
import type { Document } from '../../pipeline/open/documents.js'
import type { Row } from '../../pipeline/render/row.js'
import type { Place } from '../../platform/text/problem.js'

/** An image on a page, and the place where it can be fixed. */
export interface ShownImage {
  /** The URL as its owner wrote it, which is the one for a fix to start from. */
  src: string
  /** Every URL that a reader may be shown, in either theme. Relative ones start at the document's folder. */
  urls: string[]
  /** Its link. */
  href: string | undefined
  alt: string | undefined
  isBadge: boolean
  /** In a zone or at the top of the page, where badges speak of the project itself. */
  prominent: boolean
  /** Its files are ours to make, so they need not be there yet. */
  generated: boolean
  /** Its entry in the manifest, if it is in a zone. */
  listed?: { entry: AssetEntry; row: Row }
  place(): Place
}

/** The images that a person wrote into the document. */
export async function imagesOutsideZones({
  text,
  zones,
  markup,
  locate,
}: Document): Promise<ShownImage[]> {
  const images = await markup.images(text, { skip: zones })
  const header = images.length > 0 ? await headerEnd(text) : 0
  return images.map((image) => ({
    src: image.src.value.trim(),
    urls: urlsShownBy(image),
    href: image.href?.value,
    alt: image.alt?.value,
    isBadge: isBadge(image),
    prominent: image.start < header,
    generated: false,
    place: () => locate(image.start),
  }))
}

export function imagesInRows(rows: Row[], manifest: Manifest): ShownImage[] {
  // One section may well be shown twice, and that makes no duplicates.
  const distinct = new Map(rows.map((row) => [row.entries, row]))
  return [...distinct.values()].flatMap((row) =>
    row.items.flatMap((item) => {
      if (item === 'break') return []
      const { href, ...image } = item.image
      const urls = urlsOf(image).map(([, url]) => url)
      return {
        src: plainSrc(item.entry) ?? urls[0] ?? '',
        urls,
        href,
        alt: image.alt,
        isBadge: true,
        prominent: true,
        generated: isGenerated(item.entry),
        ...(isAsset(item.entry) && { listed: { entry: item.entry, row } }),
        place: () => manifest.locate(item.entry.path),
      }
    }),
  )
}

/** An entry's URL, if it has just one and that holds no template. */
export function plainSrc(entry: Entry): string | undefined {
  return entry.kind === 'image' && !entry.src?.includes('${') ? entry.src : undefined
}
