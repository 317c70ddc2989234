import type { Nodes } from 'mdast';
/** Every node, in document order, with whether it is in a list. No depth can overflow the stack. */
export declare function walk(tree: Nodes, enters?: (node: Nodes) => boolean): Generator<[Nodes, boolean]>;
