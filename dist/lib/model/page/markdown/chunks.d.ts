import type { Root } from 'mdast';
import type { Span } from '../../../platform/text/splice.js';
export interface Chunk extends Span {
    /** `html` is exactly one top-level HTML block, and `mixed` any number of other blocks. */
    kind: 'code' | 'html' | 'mixed';
}
/** Parses a piece of the text. The tree's offsets start at the piece. */
export type ParsePiece = (span: Span) => Root;
/** The chunks that touch the `wanted` spans, which are in order. */
export declare function chunksAround(text: string, wanted: readonly Span[], parse: ParsePiece): Generator<Chunk>;
export declare function frontMatterLength(text: string): number;
