import type { Root } from 'mdast';
import type { Span } from '../../../platform/text/splice.js';
export declare function htmlBlock(text: string, { start, end }: Span): Root;
/** A paragraph of nothing but plain images, linked or not: the usual row of badges. */
export declare function imageRow(text: string, { start, end }: Span): Root | undefined;
