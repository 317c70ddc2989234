import { type DocumentImage } from '../document-image.js';
import { type Line } from '../line-markup.js';
export declare function findRstImages(lines: Line[]): DocumentImage[];
/** Where each link's name is used: as `name_`, or in backticks, bars or angle brackets. */
export declare function referencesIn(text: string): Map<string, number[]>;
