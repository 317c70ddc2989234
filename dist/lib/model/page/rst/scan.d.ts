import { type Line } from '../line-markup.js';
import type { Heading } from '../markup.js';
export declare function indentOf({ text }: Line): number;
export declare function scanRst(text: string): Line[];
/** Each new style of underline, with or without a line above, is the next level. */
export declare function findHeadings(lines: Line[]): Heading[];
