import type { Definition, Root } from 'mdast';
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
export declare function piecesAround(text: string, targets: readonly number[], file?: string): Pieces;
/**
 * Those of the `targets` that are not in front matter or a top-level fence. It looks only as far as
 * it is asked to.
 */
export declare function proseOffsets(text: string, targets: readonly number[]): Generator<number>;
/** Of two with one label, the first counts. `defined` also has the footnotes. */
export declare function definitionsIn(trees: Root[]): {
    definitions: Map<string, Definition>;
    defined: Set<string>;
};
