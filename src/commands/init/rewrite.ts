// Puts markers round the groups, and takes out the link definitions that only they used.

import type { Root } from 'mdast'
import { spanOf } from '../../model/markup/markdown/offsets.js'
import { walk } from '../../model/markup/markdown/walk.js'
import { lineEnd, lineEndingAt, lineStart } from '../../platform/text/lines.js'
import { type Edit, splice } from '../../platform/text/splice.js'
import type { DetectedLinters } from './linters.js'
import { type Move, zoneEdit } from './zone-edit.js'

export function rewrite(
  text: string,
  tree: Root,
  moves: Move[],
  sections: string[],
  linters: DetectedLinters,
): string {
  const used = moves.flatMap(({ group }) => group.definitions)
  const zones = moves.map((move, index) => zoneEdit(text, move, sections[index] ?? '', linters))
  const edits = [...zones, ...definitionEdits(text, tree, used)]
  return splice(
    text,
    edits.sort((a, b) => a.start - b.start),
  )
}

function definitionEdits(text: string, tree: Root, moved: string[]): Edit[] {
  const nodes = Array.from(walk(tree), ([node]) => node)
  const uses = nodes.flatMap((node) => ('referenceType' in node ? [node.identifier] : []))
  // A badge that is commented out will want its definitions back.
  const comments = nodes
    .flatMap((node) => (node.type === 'html' ? [node.value.toLowerCase()] : []))
    .join()
  const timesIn = (list: string[], identifier: string): number =>
    list.filter((each) => each === identifier).length
  const isFreed = (identifier: string): boolean =>
    moved.includes(identifier) &&
    timesIn(moved, identifier) === timesIn(uses, identifier) &&
    !comments.includes(`[${identifier}]`)

  const edits: Edit[] = []
  for (const node of tree.children) {
    if (node.type !== 'definition' || !isFreed(node.identifier)) continue
    const span = spanOf(node)
    const start = lineStart(text, span.start)
    const end = Math.min(text.length, lineEnd(text, span.end) + lineEndingAt(text, span.end).length)
    const last = edits.at(-1)
    if (last?.end === start) last.end = end
    else edits.push({ start, end, text: '' })
  }
  return edits.map((edit) => withBlankLine(text, edit))
}

/** Definitions that were a paragraph of their own take one of its two blank lines with them. */
function withBlankLine(text: string, edit: Edit): Edit {
  const above = /(?:\r\n|\n|\r(?!\n))(\r\n|\n|\r)$/.exec(
    text.slice(Math.max(0, edit.start - 4), edit.start),
  )?.[1]
  const standsAlone = above && (edit.end === text.length || lineEnd(text, edit.end) === edit.end)
  return standsAlone ? { ...edit, start: edit.start - above.length } : edit
}
