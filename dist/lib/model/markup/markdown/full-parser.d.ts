import type { Root } from 'mdast';
/** The whole document, as GitHub reads it. */
export declare function parseGfm(text: string): Root;
