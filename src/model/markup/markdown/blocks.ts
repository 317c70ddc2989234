// The blocks of a Markdown document that hold text and images.

import type { Nodes, Root } from 'mdast'
import type { Span } from '../../../platform/text/splice.js'
import { type Shift, spanOf } from './offsets.js'
import { walk } from './walk.js'

export interface Block extends Span {
  type: 'paragraph' | 'heading' | 'tableCell' | 'html'
  inList: boolean
  /** What it holds. An HTML block holds itself. */
  content: Nodes[]
}

export function blocksOf(tree: Root, shift?: Shift): Block[] {
  const isBlock = ({ type }: Nodes): boolean =>
    ['paragraph', 'heading', 'tableCell', 'html'].includes(type)
  return [...walk(tree, (node) => !isBlock(node))]
    .filter(([node]) => isBlock(node))
    .map(([node, inList]) => ({
      ...spanOf(node, shift),
      type: node.type as Block['type'],
      inList,
      content: 'children' in node ? node.children : [node],
    }))
}
