import type { Definition, Root } from 'mdast';
import type { Parse } from '../markup.js';
import { type Shift } from './offsets.js';
/** A chunk's tree. `shift` turns its positions into offsets in the document. */
export interface Piece {
    tree: Root;
    shift: Shift;
}
/** Link definitions, by their labels. */
export type Definitions = Map<string, {
    node: Definition;
    shift: Shift;
}>;
export interface Pieces {
    pieces: Piece[];
    /** The link definitions that the pieces refer to, wherever they stand. */
    definitions: Definitions;
}
/** The trees around the `targets`, which are offsets in ascending order. Code is left out. */
export declare function piecesAround(text: string, targets: readonly number[], parser: Parse, file?: string): Pieces;
/** The document's link definitions that these parts of it may refer to. */
export declare function definitionsFor(text: string, sources: string[], parser: Parse, file?: string): ReturnType<typeof definitionsIn>;
/**
 * Those of the `targets` that are not in front matter or a top-level fence. It reads only as far as
 * it is asked to.
 */
export declare function proseOffsets(text: string, targets: readonly number[], parser: Parse): Generator<number>;
/** Of two with one label, the first counts. `defined` also has the footnotes. */
export declare function definitionsIn(pieces: Piece[]): {
    definitions: Definitions;
    defined: Set<string>;
};
/** remark skips a leading byte-order mark and counts from behind it. By now one can only be content. */
export declare function forRemark(source: string): string;
