// Where the nodes of a syntax tree, and their labels and URLs, stand in a document.

import type { Nodes } from 'mdast'
import type { CompileContext, Extension, Token } from 'mdast-util-from-markdown'
import type { Span } from '../../../platform/text/splice.js'

/** Turns an offset in the text that was parsed into one in the document. */
export type Shift = (offset: number) => number

export const UNSHIFTED: Shift = (offset) => offset

export function spanOf(node: Nodes, shift = UNSHIFTED): Span {
  const { start, end } = node.position ?? {}
  return { start: shift(start?.offset ?? 0), end: shift(end?.offset ?? 0) }
}

type Part = 'label' | 'url'

// Beside the tree and not in it, since a plugin hands some of these nodes to its caller.
const PARTS = new WeakMap<object, Partial<Record<Part, Span>>>()

export function recordPart(node: object, part: Part, span: Span): void {
  PARTS.set(node, { ...PARTS.get(node), [part]: span })
}

/** Where an image, a link or a definition has its label or its URL, without any brackets. */
export function spanOfPart(node: Nodes, part: Part, shift: Shift): Span | undefined {
  const span = PARTS.get(node)?.[part]
  return span && { start: shift(span.start), end: shift(span.end) }
}

function recorder(part: Part, depth: number, brackets = 0) {
  return function record(this: CompileContext, { start, end }: Token): undefined {
    const node = this.stack.at(-depth)
    if (node) recordPart(node, part, { start: start.offset + brackets, end: end.offset - brackets })
  }
}

/** Makes remark note those places, which its tree leaves out. A label's node lies under a buffer. */
export const recordParts: Extension = {
  enter: {
    labelText: recorder('label', 2),
    resourceDestinationRaw: recorder('url', 1),
    resourceDestinationLiteral: recorder('url', 1, 1),
    definitionDestinationRaw: recorder('url', 1),
    definitionDestinationLiteral: recorder('url', 1, 1),
  },
}
