// Every image that a document shows, in a zone or outside.

import { urlsOf } from '../../core/urls.js'
import { type AssetEntry, type Entry, isAsset, isGenerated } from '../../model/manifest/entry.js'
import type { Manifest } from '../../model/manifest/manifest.js'
import { type DocumentImage, urlsShownBy } from '../../model/markup/document-image.js'
import { isBadge } from '../../model/page/classify.js'
import { headerEnd } from '../../model/page/header.js'
import type { Document } from '../../pipeline/open/documents.js'
import type { Row } from '../../pipeline/render/row.js'
import type { Place } from '../../platform/text/problem.js'
import type { Span } from '../../platform/text/splice.js'

/** An image on a page, and the place where it can be fixed. */
export interface ShownImage {
  /** The URL as its owner wrote it. A rule that has a fix reads this one, and is asked once for each theme's. */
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
  /** Its text in the document, if it is outside the zones. */
  written?: DocumentImage
  /** The user asked to skip it. It still counts as the neighbour of others. */
  isIgnored?: boolean
  /** Says where to change it, when another program writes this text. */
  madeBy?: string | undefined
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
    prominent: shownAt(image).start < header,
    written: image,
    generated: false,
    place: () => locate(image.start),
  }))
}

/** In rst, an image may be shown far from its definition. */
export function shownAt(image: DocumentImage): Span {
  return image.substitution?.uses[0] ?? image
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
        place: () => manifest.locate(item.entry.at),
      }
    }),
  )
}

/** An entry's URL, if it has just one and that holds no template. */
export function plainSrc(entry: Entry): string | undefined {
  return entry.kind === 'image' && !entry.src?.includes('${') ? entry.src : undefined
}

/** The image once for each URL that its owner wrote, with that URL as its `src`. */
export function variantsOf(image: ShownImage): ShownImage[] {
  const { written, listed } = image
  const entry = listed?.entry.kind === 'image' ? listed.entry : undefined
  const typed = written
    ? written.sources.map(({ srcset }) => srcset.value.trim())
    : [entry?.srcLight, entry?.srcDark].filter((url) => url !== undefined)
  const urls = new Set([image.src, ...typed.filter((url) => image.urls.includes(url))])
  return [...urls].map((src) => (src === image.src ? image : { ...image, src }))
}
