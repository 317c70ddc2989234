// Where the markers go, round a group of badges or behind it, so that as few lines change as can be.

import { lineEnd, lineEndingAt, lineStart } from '../../../platform/text/lines.js'
import type { Edit } from '../../../platform/text/splice.js'
import { type DocumentImage, usesDefinitions } from '../document-image.js'
import type { Editor, Group, MarkerLayout, MarkerPair } from '../edit/editor.js'
import type { Page } from '../page.js'
import { continuation } from './placement.js'

/** A group in its document, with the markers that it is to get. */
interface GroupContext extends Group {
  text: string
  isMarkdown: boolean
  opening: string
  closing: string
  /** The badges as they were typed, or '' where they cannot stay so. */
  kept: string
  /** What a new line needs in front of it, its line ending included. */
  newLine: string
  startsLine: boolean
  /** The rest of its last line. */
  tail: string
}

/** The badges stay between the markers, where an update leaves them as long as they show the same. */
export function enclose(
  { text }: Page,
  group: Group,
  [opening, closing]: MarkerPair,
  layout: MarkerLayout,
): Edit[] {
  const { start, end, format, images } = group
  const isMarkdown = format === 'markdown'
  const prefix = continuation(text, start)
  const lead = text.slice(lineStart(text, start), start)
  const context: GroupContext = {
    ...group,
    text,
    isMarkdown,
    opening,
    closing,
    kept: isMarkdown && !images.some(usesDefinitions) ? text.slice(start, end) : '',
    newLine: lineEndingAt(text, start) + prefix,
    startsLine: lead.length <= prefix.length || /^[ \t>]*$/.test(lead),
    tail: text.slice(end, lineEnd(text, end)),
  }
  const forms = layout === 'own-lines' ? FORMS : [openingHtmlBlock]
  return [forms.map((form) => form(context)).find(Boolean) ?? inLine(context)]
}

/** Those that only add lines come first. */
export function zonesBehind(
  { text }: Page,
  last: DocumentImage,
  [opening, closing]: MarkerPair,
): ReturnType<Editor['zonesBehind']> {
  const end = lineEnd(text, last.end)
  const inLine = { at: last.end, text: ` ${opening}${closing}` }
  const block = { at: lineEnd(text, last.block.end), text: `\n\n${opening}\n${closing}` }
  // Two spaces at a line's end would become a line break.
  if (!/^ ?$/.test(text.slice(last.end, end)) || last.block.type === 'heading')
    return [inLine, block]

  if (last.block.type === 'html') {
    const margin = /^[ \t>]*/.exec(text.slice(lineStart(text, last.start)))?.[0]
    return [{ at: end, text: `\n${margin}${opening}\n${margin}${closing}` }, inLine, block]
  }
  const [margin, [lead, tail]] = [continuation(text, last.block.start), lineOpener(text)]
  return [{ at: end, text: `\n${margin}${lead}${opening}${closing}${tail}` }, inLine, block]
}

export function zoneLead({ text }: Page, { start, block }: DocumentImage): [string, string] {
  const startsLine = /^[ \t>]*(?:[-*+] +)?$/.test(text.slice(lineStart(text, start), start))
  return startsLine && (block.type !== 'html' || start === block.start)
    ? lineOpener(text)
    : ['', '']
}

/**
 * A marker that starts a line would end the paragraph. Behind a tag it does not. A page with no HTML may
 * be linted for that, and gets a space, written as an entity.
 */
function lineOpener(text: string): [string, string] {
  return /<(?:a|br|details|div|h\d|img|p|picture|span|table)[\s/>]/i.test(text)
    ? ['<span>', '</span>']
    : ['&#32;', '']
}

/** The first that suits a site is taken. Those that change fewer lines come first. */
const FORMS: Array<(context: GroupContext) => Edit | undefined> = [
  aroundBlock,
  partOfParagraph,
  openingHtmlBlock,
  linesOfHtmlBlock,
]

function aroundBlock(context: GroupContext): Edit | undefined {
  const { start, end, block, whole, opening, closing, kept, newLine, tail } = context
  if (!whole || block.inList || tail.trim() || !['html', 'paragraph'].includes(block.type))
    return undefined
  const gap = blankLine(newLine)
  if (!kept) return { start, end, text: opening + (context.isMarkdown ? gap : newLine) + closing }
  return { start, end: end + tail.length, text: [opening, kept + tail, closing].join(gap) }
}

/** The markers go at the ends of lines, where they cannot end the paragraph. */
function partOfParagraph(context: GroupContext): Edit | undefined {
  const { text, start, end, block, opening, closing, kept, newLine } = context
  if (!sharesParagraph(context)) return undefined
  const row = (kept || '…') + closing
  if (start === block.start) return { start, end, text: opening + blankLine(newLine) + row }
  const above = text.slice(0, lineStart(text, start)).replace(/\r?\n$|\r$/, '').length
  return { start: above, end, text: ` ${opening}${text.slice(above, start)}${row}` }
}

/** Prettier and dprint want one between a comment and a paragraph. */
function blankLine(newLine: string): string {
  return newLine.replace(/[ \t]+$/, '') + newLine
}

function sharesParagraph({ isMarkdown, startsLine, block, whole }: GroupContext): boolean {
  return isMarkdown && startsLine && block.type === 'paragraph' && !whole
}

/** A comment at a line's start opens a block of its own. Behind a `<span>` it does not. */
function openingHtmlBlock(context: GroupContext): Edit | undefined {
  const { text, start, end, block, opening, closing, newLine } = context
  if (block.type !== 'html' || text.slice(block.start, start).trim()) return undefined
  return { start, end, text: ['<span>', opening, closing, '</span>'].join(newLine) }
}

function linesOfHtmlBlock(context: GroupContext): Edit | undefined {
  const { text, start, end, block, opening, closing, newLine, startsLine, tail } = context
  if (block.type !== 'html' || !startsLine || tail.trim()) return undefined
  const last = end + tail.length
  return { start, end: last, text: [opening, text.slice(start, last), closing].join(newLine) }
}

function inLine({ start, end, block, opening, closing, kept, startsLine }: GroupContext): Edit {
  const zone = opening + (/[\r\n]/.test(kept) ? '' : kept) + closing
  return { start, end, text: startsLine && block.type !== 'html' ? `<span>${zone}</span>` : zone }
}
