// Where the nodes of a syntax tree, and their labels and URLs, stand in a document.

import type { Definition, Nodes } from 'mdast'
import type { CompileContext, Extension, Token } from 'mdast-util-from-markdown'
import type { Span } from '../../../platform/text/splice.js'

/** What remark's tree leaves out of an image, a link or a definition. The spans have no brackets. */
interface Details {
  label?: Span
  url?: Span
  /** The one that a reference leads to. */
  definition?: Definition | undefined
}

export function spanOf({ position }: Nodes): Span {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 }
}

/** Only offsets are read, so lines and columns are not counted. */
export function positionOf({ start, end }: Span): NonNullable<Nodes['position']> {
  return { start: { line: 1, column: 1, offset: start }, end: { line: 1, column: 1, offset: end } }
}

export function detailsOf(node: { data?: object | undefined }): Details {
  node.data ??= {}
  return node.data
}

function recorder(part: 'label' | 'url', depth: number, brackets = 0) {
  return function record(this: CompileContext, { start, end }: Token): undefined {
    const node = this.stack.at(-depth)
    if (node) detailsOf(node)[part] = { start: start.offset + brackets, end: end.offset - brackets }
  }
}

/** Makes remark note those places. A label's node lies under a buffer. */
export const recordParts: Extension = {
  enter: {
    labelText: recorder('label', 2),
    resourceDestinationRaw: recorder('url', 1),
    resourceDestinationLiteral: recorder('url', 1, 1),
    definitionDestinationRaw: recorder('url', 1),
    definitionDestinationLiteral: recorder('url', 1, 1),
  },
}
