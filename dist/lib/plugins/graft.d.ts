import type { Parent } from 'mdast';
import type { Zone } from '../model/markup/find.js';
import type { Edit, Span } from '../platform/text/splice.js';
/** One zone, markers included, in the old text and in the new. */
export type Move = Record<'old' | 'new', Span>;
/** `edits` has the new text of each zone. */
export declare function movesOf(zones: Zone[], edits: Edit[]): Move[];
/**
 * Takes from `updated` only the nodes that a zone touches, as deep down as it can, so that
 * whatever earlier plugins did to the rest of the tree stays. Gives the zones that it cannot find.
 */
export declare function graft(tree: Parent, updated: Parent, moves: Move[], pending?: Move[]): Move[];
