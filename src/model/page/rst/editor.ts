// Edits a reStructuredText document outside its zones.

import { lineStart } from '../../../platform/text/lines.js'
import type { Span } from '../../../platform/text/splice.js'
import { wordsPattern } from '../../../platform/text/suggest.js'
import type { DocumentImage } from '../document-image.js'
import { wholeLines } from '../edit/cuts.js'
import { lineEditor, type Neighbours } from '../edit/line-editor.js'
import { blockRemoval, paragraphAround, type Removal, removalOf } from '../edit/removal.js'
import type { Page } from '../page.js'

const TABLE_BORDER = /^\s*(?:\+[-=+]+\+|=+(?: +=+)+)\s*$/m
const LIST_TABLE_CELL = /^\s+(?:\* +)?- +(?:\| +)?$/
const CONTAINER = /(?<=^|[\r\n])( *)\.\. +([^\r\n]*?)::[^\r\n]*(?:\s+:[\w-]+:[^\r\n]*)*\s*$/

// A list, a field, a line block, an option or a quote, each of which goes on behind a blank line.
const OPEN_ENDED =
  /^(?:\s|[-*+•|] |\(?(?:\d+|[a-z#]|[ivx]+)[.)] |:[^:\n]+:|--?\w|(?!\.\. ).*\n +\S)/i
const TITLE = /^(?:.+\n)?([^\w\s])\1{2,}\n/
const TRANSITION = /^([^\w\s])\1{3,}(?:\n\s*\n|\s*$)/

export const rstEditor = lineEditor({
  // The columns of a drawn table have to stay in line.
  mayChange: ({ text }, image) => !isInDrawnTable(text, image),
  removeImage,
  mayMeet,
  unseen: /^\.\. (?:[|_]|(?![\w-]+::)).*(?:\r?\n +.*)*/gm,
  isInline: ({ text }, { start, src, substitution }) =>
    !src.isHtml &&
    start === lineStart(text, start) &&
    (substitution?.uses.length ?? 1) === 1 &&
    !isUsedElsewhere(text, substitution),
})

function mayMeet({ cut, above, below, isApartAbove, isApartBelow }: Neighbours): boolean {
  const indent = (text: string): number => text.search(/\S|$/)
  const lastLine = above.split('\n').at(-1) ?? ''
  const staysInBlock = indent(cut) > 0 || OPEN_ENDED.test(cut)
  const joinsLists = !staysInBlock && OPEN_ENDED.test(above) && OPEN_ENDED.test(below)
  const hasEdge =
    TRANSITION.test(above) || TRANSITION.test(below) || (above.endsWith('::') && !staysInBlock)
  const emptiesTerm =
    !isApartAbove &&
    indent(cut) > Math.max(indent(lastLine), indent(below)) &&
    !OPEN_ENDED.test(lastLine.trim())
  const opensList = !staysInBlock && isApartAbove && !isApartBelow && OPEN_ENDED.test(below)
  // With nothing above it, a section's title becomes the document's.
  const opensTitle = above === '' && TITLE.test(below)
  return (
    !(joinsLists || hasEdge || emptiesTerm || opensList || opensTitle) &&
    indent(below) <= indent(cut)
  )
}

/** Our reading may have missed a use: in a literal block, in another definition, or over two lines. */
function isUsedElsewhere(text: string, substitution: DocumentImage['substitution']): boolean {
  const name = substitution && new RegExp(`\\|${wordsPattern(substitution.name)}\\|`, 'gi')
  return name !== undefined && text.match(name)?.length !== (substitution?.uses.length ?? 0) + 1
}

function isInDrawnTable(text: string, span: Span): boolean {
  const { start, end } = wholeLines(text, paragraphAround(text, span))
  return TABLE_BORDER.test(text.slice(start, end))
}

/** A substitution goes from each place that shows it, and its definition goes too. */
function removeImage({ text }: Page, image: DocumentImage): Removal | undefined {
  if (isInDrawnTable(text, image) || isUsedElsewhere(text, image.substitution)) return undefined
  const { substitution } = image
  if (!substitution) {
    const removal = image.src.isHtml ? removalOf(text, image) : directiveRemoval(text, image)
    return removal && withEmptyContainer(text, removal)
  }
  const whole: Removal = { edits: [], lines: [wholeLines(text, image)] }
  for (const use of substitution.uses) {
    const removal = useRemoval(text, use)
    const tidy = removal && withEmptyContainer(text, removal)
    if (!tidy) return undefined
    whole.edits.push(...tidy.edits)
    whole.lines.push(...tidy.lines)
  }
  return whole
}

function directiveRemoval(text: string, image: Span): Removal | undefined {
  return isListTableCell(text, image)
    ? { edits: [{ ...image, text: '' }], lines: [] }
    : blockRemoval(text, image)
}

function useRemoval(text: string, use: Span): Removal | undefined {
  const before = text.slice(paragraphAround(text, use).start, use.start).slice(-1000)
  // In a literal or in emphasis, it is only text.
  const isInMarkup = [/``|`/g, /\*\*|\*(?! )/g].some(
    (mark) => (before.match(mark)?.length ?? 0) % 2,
  )
  if (isInMarkup || /[^\s|(]$/.test(before) || /^[^\s|)]/.test(text.charAt(use.end)))
    return undefined
  if (isInDrawnTable(text, use)) {
    return { edits: [{ ...use, text: ' '.repeat(use.end - use.start) }], lines: [] }
  }
  const line = wholeLines(text, use)
  const marker = /^\s*(?:\* +)?(?:- +)?(?:\| +)?/.exec(text.slice(line.start, use.start))?.[0] ?? ''
  if (!marker.trim()) return removalOf(text, use)

  // Each line of a list or of a line block is a block of its own.
  const content = text.slice(line.start, line.end).trimEnd()
  const block = { start: line.start + marker.length, end: line.start + content.length }
  return removalOf(text, use, { block, isCell: isListTableCell(text, block) })
}

function isListTableCell(text: string, { start }: Span): boolean {
  return LIST_TABLE_CELL.test(text.slice(lineStart(text, start), start))
}

/** docutils refuses a directive such as `raw` or `only` that has no content. */
function withEmptyContainer(text: string, removal: Removal): Removal | undefined {
  const [lines] = removal.lines
  const container = lines && CONTAINER.exec(text.slice(0, lines.start).slice(-1000))
  if (!lines || !container) return removal

  const [whole, { length: depth } = '', name = ''] = container
  const indentAt = (offset: number): number => /( *)\S/.exec(text.slice(offset))?.[1]?.length ?? 0
  if (indentAt(lines.start) <= depth || indentAt(lines.end) > depth) return removal
  if (name.startsWith('|')) return undefined
  return { edits: [], lines: [{ start: lines.start - whole.length, end: lines.end }] }
}
