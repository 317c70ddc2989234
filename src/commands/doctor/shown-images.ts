// Every image that a document shows, in a zone or outside.

import { urlsOf } from '../../core/urls.js'
import { type AssetEntry, isAsset, isGenerated } from '../../model/manifest/entry.js'
import type { Manifest } from '../../model/manifest/manifest.js'
import { loadParser, withoutParser } from '../../model/markup/load.js'
import { markdown } from '../../model/markup/markdown/index.js'
import type { Parse } from '../../model/markup/markup.js'
import { isBadge } from '../../model/page/classify.js'
import { headerEnd } from '../../model/page/header.js'
import { imageOffsets, imagesIn } from '../../model/page/images.js'
import type { Document } from '../../pipeline/open/documents.js'
import type { Row } from '../../pipeline/render/row.js'
import type { Place } from '../../platform/text/problem.js'
import { splice } from '../../platform/text/splice.js'

/** An image on a page, and the place where it can be fixed. */
export interface ShownImage {
  /** Relative ones start at the document's folder. */
  urls: string[]
  href: string | undefined
  alt: string | undefined
  isBadge: boolean
  /** In a zone or at the top of the page, where badges speak of the project itself. */
  prominent: boolean
  /** Its files are ours to make, so they need not be there yet. */
  generated: boolean
  /** Where it comes from, if it is in a zone. */
  listed?: { entry: AssetEntry; row: Row }
  place(): Place
}

/** The images that a person wrote into the document. */
export async function imagesOutsideZones(document: Document): Promise<ShownImage[]> {
  return (
    withoutParser(({ parse }) => findImages(document, parse)) ??
    findImages(document, (await loadParser(markdown)).parse)
  )
}

function findImages({ text, zones, markup, locate }: Document, parse: Parse): ShownImage[] {
  // With the zones blanked out, one search finds the images in what is left.
  const prose = splice(
    text,
    zones.map(({ start, end }) => ({ start, end, text: ' '.repeat(end - start) })),
  )
  const images = imagesIn(text, markup, parse, imageOffsets(prose)).filter(
    ({ start }) => prose[start] !== ' ',
  )
  const header = images.length > 0 ? headerEnd(text, parse) : 0
  return images.map((image) => ({
    ...image,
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
      return {
        urls: urlsOf(image).map(([, url]) => url),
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
