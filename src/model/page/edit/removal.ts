// Takes an image out of a row, with the separator beside it and any wrapper that it leaves empty.

import { lineEnd, lineStart } from '../../../platform/text/lines.js'
import type { Edit, Span } from '../../../platform/text/splice.js'
import { type DocumentImage, shownAt } from '../document-image.js'
import { isInHeading, type Page, wordsBeside, wordsIn } from '../page.js'
import { wholeLines } from './cuts.js'

/** What has to go with an image. */
export interface Removal {
  edits: Edit[]
  /** Whole lines, each with its ending. */
  lines: Span[]
}

/** What a markup says of the place where an image stands. */
export interface Surroundings {
  /** The text that the image flows in. By default, that between the nearest blank lines. */
  block?: Span
  /** A `|` parts cells here, and a cell has to stay. */
  isCell?: boolean
  /** More pairs that enclose an image. The first pattern ends in `$`, and the second starts with `^`. */
  wrappers?: readonly Wrapper[]
}

export type Wrapper = readonly [opening: RegExp, closing: RegExp]

const TAGS = ['p', 'div', 'center', 'a', 'span', 'sub', 'sup', 'b', 'strong', 'li', 'ul', 'h[1-6]']
const WRAPPERS: Wrapper[] = [
  ...TAGS.map(
    (tag): Wrapper => [
      new RegExp(`<${tag}(?:\\s(?![^<>]*\\b(?:id|name)=)[^<>]*)?>\\s*$`, 'i'),
      new RegExp(`^\\s*</${tag}\\s*>`, 'i'),
    ],
  ),
  [/\($/, /^\)/],
]

const LINE_BREAK = String.raw`<br\s*/?>|(?:\\| \+)(?=[\r\n])`
const SPACE = String.raw`(?:\r\n?|\n)(?:[ \t]*>)*|[ \t\xa0]|&(?:nbsp|ensp|emsp|thinsp|#160);`
const MARK = String.raw`[·•]|&(?:middot|bull);|(?<=[\s;])[-–—/](?=[ &])(?<![\r\n][ \t>]*.)`
const PIPE = String.raw`(?<=[\s;])\|(?=[\s&])`

// No row has this much between two badges, and the bound keeps a long line cheap.
const REACH = 400

/** Whether the words around an image would lose their sense without it. */
export function isPartOfSentence(page: Page, image: DocumentImage): boolean {
  const { start, end } = shownAt(image)
  const { before, after } = wordsBeside(page, image)
  const hasWords = (text: string): boolean => /\p{L}/u.test(text)
  const isUnfinished = (text: string): boolean => /[\p{L}\p{N},][*_`\s]*$/u.test(text)
  if (isInHeading(page, image)) return hasWords(before) && hasWords(after)
  if (isUnfinished(before) || /^[*_]*(?:[\p{Ll}\p{Lo}]|[,.;](?:\s|$))/u.test(after)) return true
  // A sentence may be wrapped around it.
  const { block } = image
  const above = wordsIn(page, { start: Math.max(block.start, start - REACH), end: start })
  const below = wordsIn(page, { start: end, end: Math.min(block.end, end + REACH) })
  return block.type !== 'html' && isUnfinished(above) && hasWords(below)
}

/** Nothing when a label would be left with nothing to point at. */
export function removalOf(
  text: string,
  image: Span,
  surroundings: Surroundings = {},
): Removal | undefined {
  const { block = paragraphAround(text, image), isCell, wrappers = [] } = surroundings
  const { left, right } = gapsAround(text, image, block, isCell)
  const [before, after] = [text.slice(block.start, left.start), text.slice(right.end, block.end)]
  const isFirst = /(?:^|<(?!img|\/)\w[^<>]*>)$/i.test(before.slice(-REACH))
  const isLast = /^(?:$|<\/)/.test(after)
  const cut = (start: number, end: number): Removal => ({
    edits: [{ start, end, text: '' }],
    lines: [],
  })

  // The cell would stay, and its heading would stand over nothing.
  if (/<t[dh]\b[^<>]*>$/i.test(before.slice(-REACH)) && /^<\/t[dh]/i.test(after)) return undefined
  const wrapper = wrapperAround(text, { start: left.start, end: right.end }, wrappers)
  if (wrapper) {
    const isInBlock = wrapper.start >= block.start && wrapper.end <= block.end
    return removalOf(text, wrapper, isInBlock ? surroundings : { wrappers })
  }
  const [leftWeight, rightWeight] = [weightOf(text, left), weightOf(text, right)]
  if (/:[*_]*$/.test(before.slice(-REACH)) && (isLast || rightWeight > 1)) return undefined
  if (before === '' && after === '' && !isCell) return blockRemoval(text, block)
  // The closing tag on the next line keeps its own indent.
  if (isFirst && isLast && !isCell && fillsLines(text, image))
    return { edits: [], lines: [wholeLines(text, image)] }
  if (isFirst) return cut(image.start, right.end)
  if (isLast) return cut(left.start, rightWeight === MARK_WEIGHT ? right.end : image.end)
  return rightWeight > leftWeight ? cut(left.start, image.end) : cut(image.start, right.end)
}

function fillsLines(text: string, span: Span): boolean {
  const { start, end } = wholeLines(text, span)
  return (text.slice(start, span.start) + text.slice(span.end, end)).trim() === ''
}

export function paragraphAround(text: string, { start, end }: Span): Span {
  const isBlankAt = (offset: number): boolean =>
    text.slice(lineStart(text, offset), lineEnd(text, offset)).trim() === ''
  const ending = text.includes('\r\n') ? 2 : 1
  let [first, last] = [lineStart(text, start), lineEnd(text, end)]
  while (first > 0 && !isBlankAt(first - ending)) first = lineStart(text, first - ending)
  while (last < text.length && !isBlankAt(last + ending)) last = lineEnd(text, last + ending)
  const margin = /^\s*(?:[-*+|] +)?/.exec(text.slice(first, start))?.[0].length ?? 0
  return { start: first + margin, end: last }
}

/** The white space, line breaks and separators on each side. */
function gapsAround(
  text: string,
  image: Span,
  block: Span,
  isCell = false,
): { left: Span; right: Span } {
  const filler = [LINE_BREAK, SPACE, MARK, ...(isCell ? [] : [PIPE])].join('|')
  const from = Math.max(block.start, image.start - REACH)
  const runs = text.slice(from, image.start).matchAll(new RegExp(`(?:${filler})+`, 'gi'))
  const last = [...runs].find((run) => from + run.index + run[0].length === image.start)
  const after = text.slice(image.end, Math.min(block.end, image.end + REACH))
  const width = new RegExp(`^(?:${filler})*`, 'i').exec(after)?.[0].length ?? 0
  return {
    left: { start: last ? from + last.index : image.start, end: image.start },
    right: { start: image.end, end: image.end + width },
  }
}

const MARK_WEIGHT = 3

/** Of the two gaps beside an image, the one that parts its neighbours more stays. */
function weightOf(text: string, { start, end }: Span): number {
  const gap = text.slice(start, end)
  if (new RegExp(`${LINE_BREAK}| {2}[\r\n]`, 'i').test(gap)) return MARK_WEIGHT + 1
  if (gap.replace(new RegExp(SPACE, 'g'), '') !== '') return MARK_WEIGHT
  return /[\r\n]/.test(gap) ? 2 : Math.min(gap.length, 1)
}

function wrapperAround(text: string, inside: Span, more: readonly Wrapper[]): Span | undefined {
  const before = text.slice(Math.max(0, inside.start - REACH), inside.start)
  const after = text.slice(inside.end, inside.end + REACH)
  for (const [opening, closing] of [...more, ...WRAPPERS]) {
    const close = closing.exec(after)?.[0]
    const open = close === undefined ? undefined : opening.exec(before)?.[0]
    if (open && close !== undefined) {
      return { start: inside.start - open.length, end: inside.end + close.length }
    }
  }
  return undefined
}

/** A block that holds nothing else goes with its lines, unless other text depends on it. */
export function blockRemoval(text: string, block: Span): Removal | undefined {
  const lines = wholeLines(text, block)
  const margin = text.slice(lines.start, block.start)
  const below = text.slice(lines.end, lines.end + REACH).replace(/^\s*[\r\n]/, '')
  const opensItem = /[-*+.)] +$/.test(margin) && below.search(/\S|$/) >= margin.length
  return opensItem ? undefined : { edits: [], lines: [lines] }
}
