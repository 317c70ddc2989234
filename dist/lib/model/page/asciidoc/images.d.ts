import { type DocumentImage } from '../document-image.js';
import { type Line } from '../line-markup.js';
export declare function findAsciidocImages(lines: Line[]): DocumentImage[];
/** Where each attribute is used: in braces, or as a condition. */
export declare function referencesIn(text: string): Map<string, number[]>;
