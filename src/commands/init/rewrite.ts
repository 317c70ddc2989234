// Puts markers round the groups, and takes out the link definitions that only they used.

import type { Root } from 'mdast'
import { lineCuts, wholeLines } from '../../model/markup/edit/cuts.js'
import { spanOf } from '../../model/markup/markdown/offsets.js'
import { walk } from '../../model/markup/markdown/walk.js'
import { type Edit, splice } from '../../platform/text/splice.js'
import { type Move, zoneEdit } from './zone-edit.js'

export function rewrite(text: string, tree: Root, moves: Move[], sections: string[]): string {
  const used = moves.flatMap(({ group }) => group.definitions)
  const zones = moves.map((move, index) => zoneEdit(text, move, sections[index] ?? ''))
  const edits = [...zones, ...definitionEdits(text, tree, used)]
  const result = splice(
    text,
    edits.sort((a, b) => a.start - b.start),
  )
  // Definitions may have opened the document.
  return /^\S/.test(text) ? result.replace(/^[\r\n]+/, '') : result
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

  const freed = tree.children.filter(
    (node) => node.type === 'definition' && isFreed(node.identifier),
  )
  return lineCuts(
    text,
    freed.map((node) => wholeLines(text, spanOf(node))),
  )
}
