// Finds the rows of badges in rst and AsciiDoc.

import type { DocumentImage } from '../../model/markup/document-image.js'
import { findZones } from '../../model/markup/find.js'
import { markdownParser } from '../../model/markup/markdown/parser.js'
import type { Markup } from '../../model/markup/markup.js'
import { classifyImage, isBadge } from '../../model/page/classify.js'
import { lineEnd, lineEndingAt, lineStart, withUnixEndings } from '../../platform/text/lines.js'
import { type Edit, type Span, splice } from '../../platform/text/splice.js'
import { shownAt } from '../doctor/shown-images.js'
import { importedEntry } from '../editor/entry-edits.js'
import { type Imported, toAsset } from '../editor/to-asset.js'
import { type Found, markersFor, styleOf } from './found.js'

interface LineRow extends Span {
  images: DocumentImage[]
  /** Definitions elsewhere, which move into the zone. */
  moved: Span[]
}

export async function importLines(text: string, markup: Markup, directory: string): Promise<Found> {
  const images = await markup.images(text)
  const isMovable = (image: DocumentImage): boolean =>
    isPlain(image) && classifyImage(image, headingAbove(text, shownAt(image).start)) === 'badge'
  const withZones = (rows: LineRow[], sections: string[]): string =>
    splice(
      text,
      rows
        .flatMap((row, index) => editsFor(text, row, markersFor(markup, sections[index] ?? '')))
        .sort((a, b) => a.start - b.start),
    )
  const rows = [
    ...rowsInPlace(
      text,
      images.filter((image) => !image.substitution && isMovable(image)),
    ),
    ...rowsByName(text, images),
  ]
    .filter((row) => row.images.some(isMovable) && standsAlone(text, row))
    .filter((row) => row.images.every((image) => classifyImage(image) !== 'card'))
    .filter((row) => findZones(withZones([row], []), markup, markdownParser).zones.length === 1)
    .sort((a, b) => a.start - b.start)

  return {
    rows: rows.map((row) => {
      const entries = row.images.map((image) =>
        importedEntry(toAsset(image) as Imported, directory),
      )
      const title = headingAbove(text, row.start)
      return { entries, options: styleOf(entries), title, inHeader: title === '' }
    }),
    withZones: (sections) => withZones(rows, sections),
    kept: [],
    passedOver: images.filter(
      (image) => isBadge(image) && !rows.some((row) => row.images.includes(image)),
    ).length,
  }
}

/** The heading of the section that an offset lies in. The document's own title is none. */
function headingAbove(text: string, offset: number): string {
  const headings = text.slice(0, offset).matchAll(/^=+ (.+)|^(\S.*)\r?\n([=~#*^"'+-])\3{2,}\s*$/gm)
  const [, ...sections] = headings
  return sections.at(-1)?.slice(1, 3).join('').trim() ?? ''
}

/** Whether a manifest can say all that it does, and it depends on no definition elsewhere. */
function isPlain(image: DocumentImage): boolean {
  return image.references.length === 0 && typeof toAsset(image) !== 'string'
}

/** rst shows image directives side by side. In AsciiDoc a blank line or a block macro ends the row. */
function rowsInPlace(text: string, images: DocumentImage[]): LineRow[] {
  const rows: LineRow[] = []
  for (const image of images.filter(({ start }) =>
    /^(?:\.\.|image:(?!:))/.test(text.slice(start, start + 7)),
  )) {
    const row = rows.at(-1)
    const gap = text.startsWith('..', image.start) ? /^\s*$/ : /^[ \t]*\r?\n?$/
    if (row && gap.test(text.slice(row.end, image.start)))
      Object.assign(row, { end: image.end, images: [...row.images, image] })
    else rows.push({ start: image.start, end: image.end, images: [image], moved: [] })
  }
  return rows
}

/** Paragraphs of rst's `|substitutions|`, each of them an image that is shown nowhere else. */
function rowsByName(text: string, images: DocumentImage[]): LineRow[] {
  return [...text.matchAll(/^\|[^|\s][^|\r\n]*\|(?:[ \t]*\r?\n?\|[^|\s][^|\r\n]*\|)*/gm)].flatMap(
    ({ 0: row, index }) => {
      const named = [...row.matchAll(/\|([^|\s][^|]*)\|/g)].map(([use, name]) =>
        images.find(
          (image) =>
            image.substitution?.name.toLowerCase() === name?.toLowerCase() &&
            isPlain(image) &&
            text.toLowerCase().split(use.toLowerCase()).length === 3 &&
            image.start === lineStart(text, image.start),
        ),
      )
      const found = named.filter((image) => image !== undefined)
      return found.length === named.length
        ? { start: index, end: index + row.length, images: found, moved: found }
        : []
    },
  )
}

/** A paragraph of its own, with nothing indented under it that a comment would swallow. */
function standsAlone(text: string, { start, end }: Span): boolean {
  const [before, after] = [
    text.slice(Math.max(0, start - 200), start),
    text.slice(end, end + 200),
  ].map(withUnixEndings) as [string, string]
  return (
    /(?:^|\n[ \t]*\n|\n[=~#*^-]{2,}\n)$/.test(before) && /^\s*$|^[ \t]*\n\s*\n(?=\S)/.test(after)
  )
}

function editsFor(
  text: string,
  { start, end, moved }: LineRow,
  [opening, closing]: [string, string],
): Edit[] {
  const gap = lineEndingAt(text, start).repeat(2)
  const last = lineEnd(text, end)
  return [
    {
      start,
      end: last,
      text: [
        opening,
        ...[{ start, end: last }, ...moved].map((span) => text.slice(span.start, span.end)),
        closing,
      ].join(gap),
    },
    ...moved.map((span) => ({
      start: span.start,
      end: span.end + (/^\s*\n|^\s*$/.exec(text.slice(span.end))?.[0].length ?? 0),
      text: '',
    })),
  ]
}
