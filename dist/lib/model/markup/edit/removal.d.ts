import type { Edit, Span } from '../../../platform/text/splice.js';
/** What has to go with an image. */
export interface Removal {
    edits: Edit[];
    /** Whole lines, each with its ending. */
    lines: Span[];
}
/** What a markup says of the place where an image stands. */
export interface Surroundings {
    /** The text that the image flows in. By default, that between the nearest blank lines. */
    block?: Span;
    /** A `|` parts cells here, and a cell has to stay. */
    isCell?: boolean;
    /** More pairs that enclose an image. The first pattern ends in `$`, and the second starts with `^`. */
    wrappers?: readonly Wrapper[];
}
export type Wrapper = readonly [opening: RegExp, closing: RegExp];
/** Nothing when a label would be left with nothing to point at. */
export declare function removalOf(text: string, image: Span, surroundings?: Surroundings): Removal | undefined;
export declare function paragraphAround(text: string, { start, end }: Span): Span;
/** A block that holds nothing else goes with its lines, unless other text depends on it. */
export declare function blockRemoval(text: string, block: Span): Removal | undefined;
