import { type Line } from '../line-markup.js';
import type { Heading } from '../markup.js';
export declare function scanAsciidoc(text: string): Line[];
/** The title's block is the document's header, which runs to the first blank line. */
export declare function findHeadings(lines: Line[]): Heading[];
