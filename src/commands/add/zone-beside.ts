// A new zone beside the badges that a document has. Those stay as they are.

import type { Options } from '../../model/manifest/schema.js'
import type { DocumentImage } from '../../model/markup/document-image.js'
import { findZones, type Zoned } from '../../model/markup/find.js'
import type { InlineImage } from '../../model/markup/markdown/figures.js'
import { markdown } from '../../model/markup/markdown/index.js'
import { markdownParser } from '../../model/markup/markdown/parser.js'
import { continuation } from '../../model/markup/markdown/placement.js'
import { isBadge } from '../../model/page/classify.js'
import { foreignBlocks } from '../../model/page/foreign-blocks.js'
import { headerEnd } from '../../model/page/header.js'
import { lineEnd, lineEndingAt, lineStart } from '../../platform/text/lines.js'
import { splice } from '../../platform/text/splice.js'
import { shownAt } from '../doctor/shown-images.js'
import { commonStyle } from '../editor/row-style.js'
import { markersFor } from '../init/found.js'
import { withNewZone } from '../init/new-zone.js'
import { renderedFingerprint } from '../init/rendered-fingerprint.js'

export interface NewZone {
  text: string
  /** What makes its badges look like their neighbours. */
  options: Options
  isBeside: boolean
}

interface Insertion {
  at: number
  text: string
}

export async function zoneBeside({ text, markup }: Zoned): Promise<NewZone> {
  const row = await mainRow(text, await markup.images(text, { thorough: true }))
  const last = row.at(-1)
  const style = commonStyle(row.map(({ src }) => src.value))
  const isHtml = last?.src.isHtml === true && last.block?.type === 'html'
  const format: Options = !markup.isMarkdown
    ? {}
    : isHtml
      ? { theming: 'none' }
      : { format: 'markdown' }
  const options: Options = { ...format, ...(style && { style }) }

  const insertions = !last
    ? []
    : markup === markdown
      ? inMarkdown(text, last)
      : [afterParagraph(text, last, markersFor(markup, ''))]
  const looksSame = (edited: string): boolean =>
    markup !== markdown || renderedFingerprint(edited) === renderedFingerprint(text)
  const edited = insertions
    .map(({ at, text: added }) =>
      splice(text, [{ start: at, end: at, text: added.replaceAll('\n', lineEndingAt(text, at)) }]),
    )
    .find((each) => findZones(each, markup, markdownParser).zones.length === 1 && looksSame(each))
  return { text: edited ?? withNewZone(text, markup), options, isBeside: edited !== undefined }
}

type RowImage = DocumentImage & Partial<Pick<InlineImage, 'block'>>

/** The badges of the fullest block at the top of the page, or else of the first one below it. */
async function mainRow(text: string, images: RowImage[]): Promise<RowImage[]> {
  const header = await headerEnd(text)
  const foreign = foreignBlocks([{ start: 0, end: text.length }], text, [])
  const badges = images
    .filter(
      (image) =>
        isBadge(image) &&
        !image.sharesLink &&
        !image.block?.inList &&
        image.block?.type !== 'tableCell',
    )
    .filter(({ start }) => !foreign.some((block) => block.start <= start && start < block.end))
    .sort((a, b) => shownAt(a).start - shownAt(b).start)
  const rows: RowImage[][] = []
  for (const badge of badges) {
    const previous = rows.at(-1)?.at(-1)
    const gap = previous ? text.slice(shownAt(previous).end, shownAt(badge).start) : ''
    const isNext =
      previous && (badge.block ? badge.block.start === previous.block?.start : gap.trim() === '')
    if (isNext) rows.at(-1)?.push(badge)
    else rows.push([badge])
  }
  const plain = rows.filter((row) => !standsInSentence(text, row))
  const atTop = plain.filter(([first]) => first && shownAt(first).start < header)
  const below = plain
    .slice(0, 1)
    .filter((row) => row.length > 1 && shownAt(row[0] as RowImage).start < header + 500)
  return (atTop.length > 0 ? atTop : below).toSorted((a, b) => b.length - a.length)[0] ?? []
}

/** One image with words beside it on its line is no row, unless those words are the title. */
function standsInSentence(text: string, [only, another]: RowImage[]): boolean {
  if (!only || another || only.block?.type === 'heading') return false
  const { start, end } = shownAt(only)
  const beside = text.slice(lineStart(text, start), start) + text.slice(end, lineEnd(text, end))
  return /\p{L}{2}/u.test(beside.replace(/<[^<>]*>|&\w+;/g, '')) && !/<h1\b/i.test(beside)
}

/** In the order of preference. Those that only add lines come first. */
function inMarkdown(text: string, last: RowImage): Insertion[] {
  const [opening, closing] = markersFor(markdown, '')
  const end = lineEnd(text, last.end)
  const inLine = { at: last.end, text: ` ${opening}${closing}` }
  const block = { at: lineEnd(text, last.block?.end ?? end), text: `\n\n${opening}\n${closing}` }
  // Two spaces at a line's end would become a line break.
  if (!/^ ?$/.test(text.slice(last.end, end)) || last.block?.type === 'heading')
    return [inLine, block]

  if (last.block?.type === 'html') {
    const margin = /^[ \t>]*/.exec(text.slice(lineStart(text, last.start)))?.[0]
    return [{ at: end, text: `\n${margin}${opening}\n${margin}${closing}` }, inLine, block]
  }
  // A marker that starts a line would end the paragraph. Behind a tag it does not, and formatters keep it so.
  const margin = continuation(text, last.block?.start ?? last.start)
  return [{ at: end, text: `\n${margin}<span>${opening}${closing}</span>` }, inLine, block]
}

/** rst and AsciiDoc have no zone inside a paragraph. */
function afterParagraph(
  text: string,
  last: RowImage,
  [opening, closing]: [string, string],
): Insertion {
  const { end } = shownAt(last)
  const rest = /\r?\n[ \t]*\r?\n(?=\s*\S)(?![ \t])|\s*$/.exec(text.slice(end))
  return { at: end + (rest?.index ?? 0), text: `\n\n${opening}\n\n${closing}` }
}
