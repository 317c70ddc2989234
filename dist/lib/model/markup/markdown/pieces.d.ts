import type { Definition, Root } from 'mdast';
import type { Parse } from '../markup.js';
/** A stretch's tree. `shift` turns its positions into offsets in the document. */
export interface Piece {
    tree: Root;
    shift: number;
}
export interface Pieces {
    pieces: Piece[];
    /** The link definitions that the pieces refer to, wherever they stand. */
    definitions: Map<string, Definition>;
}
/** The trees around the `targets`, which are offsets in ascending order. Code is left out. */
export declare function piecesAround(text: string, targets: readonly number[], parser: Parse, file?: string): Pieces;
/**
 * Those of the `targets` that are not in front matter or a top-level fence. It clues only as far as
 * it is asked to.
 */
export declare function proseOffsets(text: string, targets: readonly number[], parser: Parse): Generator<number>;
/** Of two with one label, the first counts. `defined` also has the footnotes. */
export declare function definitionsIn(trees: Root[]): {
    definitions: Map<string, Definition>;
    defined: Set<string>;
};
/** remark skips a leading byte-order mark and counts from behind it. By now one can only be content. */
export declare function forRemark(source: string): string;
