import { type Span } from '../../platform/text/splice.js';
export declare function hasMergeConflict(text: string): boolean;
/** The lines that git has added to a part of the text. */
export declare function conflictMarksIn(text: string, span: Span): Span[];
