import { type Span } from '../../../platform/text/splice.js';
import type { Chunk } from './chunks.js';
/** Some of a document's text, and the way back from its offsets to the document's. */
export interface Excerpt {
    source: string;
    shift(offset: number): number;
}
export declare function wholeOf(text: string, { start, end }: Span): Excerpt;
/** `wanted` are in order. */
export declare function excerptOf(text: string, chunk: Chunk, wanted: readonly Span[]): Excerpt;
