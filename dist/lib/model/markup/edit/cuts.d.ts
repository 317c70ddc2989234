import type { Edit, Span } from '../../../platform/text/splice.js';
/** The lines that hold the span, with the last one's ending. */
export declare function wholeLines(text: string, { start, end }: Span): Span;
/** Edits that remove these whole lines. A paragraph that goes takes one blank line with it. */
export declare function lineCuts(text: string, lines: readonly Span[]): Edit[];
/** Where the line before the one at `start` begins. */
export declare function lineAbove(text: string, start: number): number;
