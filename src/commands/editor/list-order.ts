// Moves, adds and removes the items of a list. An item takes the comments directly above it along.

import { isSeq, type Node, type YAMLSeq } from 'yaml'
import type { Path } from '../../model/manifest/yaml.js'
import { lineEndingAt, lineStart } from '../../platform/text/lines.js'
import { splice } from '../../platform/text/splice.js'
import type { ListOrder } from './manifest-edit.js'
import { applyEdit, linesOf, nodeAt, rangeOf, rootOf } from './yaml-edits.js'

/** Nothing where the path leads to no list. */
export function reordered(
  text: string,
  { at, order }: { at: Path; order: ListOrder },
): string | undefined {
  // New items are appended first, which writes them in the list's own style.
  let grown: string | undefined = text
  let size = listAt(text, at)?.items.length ?? 0
  const indexes = order.map((each) => {
    if (typeof each === 'number') return each
    grown &&= applyEdit(grown, { at, append: each.item })
    return size++
  })
  const gone = Array.from({ length: size }, (_, index) => index).filter(
    (index) => !indexes.includes(index),
  )
  const kept = indexes.toSorted((a, b) => a - b)
  const shrunk = gone.reduceRight<string | undefined>(
    (current, index) => current && applyEdit(current, { at: [...at, index], remove: true }),
    grown,
  )
  const moves = indexes.map((index) => kept.indexOf(index))
  const list = shrunk === undefined ? undefined : listAt(shrunk, at)
  return list && shrunk && withItemsMoved(shrunk, list, moves)
}

function listAt(text: string, at: Path): YAMLSeq | undefined {
  const node = nodeAt(rootOf(text), at)
  return isSeq(node) ? node : undefined
}

function withItemsMoved(text: string, list: YAMLSeq, moves: number[]): string {
  const spans = (list.items as Node[]).map((item) => {
    if (list.flow) return rangeOf(text, item)
    const { start, end } = linesOf(text, item)
    const ending = text.slice(0, end).endsWith('\n') ? lineEndingAt(text, start).length : 0
    return { start: commentsAbove(text, start), end: end - ending }
  })
  const texts = spans.map(({ start, end }) => text.slice(start, end))
  return splice(
    text,
    spans.map((span, index) => ({ ...span, text: texts[moves[index] ?? index] ?? '' })),
  )
}

/** Where the comments above a line start. Those that open the file are about the file. */
function commentsAbove(text: string, line: number): number {
  for (let start = line; start > 0; ) {
    const above = lineStart(text, start - lineEndingAt(text, line).length)
    if (!/^\s*#/.test(text.slice(above, start))) return start
    start = above
  }
  return line
}
