// Walks a syntax tree.

import type { Nodes } from 'mdast'

/** Every node, in document order, with whether it is in a list. No depth can overflow the stack. */
export function* walk(
  tree: Nodes,
  enters: (node: Nodes) => boolean = () => true,
): Generator<[Nodes, boolean]> {
  const pending: Array<[Nodes, boolean]> = [[tree, false]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next
    const [node, inList] = next
    if (!('children' in node) || !enters(node)) continue
    for (const child of node.children.toReversed()) {
      pending.push([child, inList || node.type === 'list'])
    }
  }
}
