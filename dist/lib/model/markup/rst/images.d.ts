import { type DocumentImage } from '../document-image.js';
import type { Line } from '../line-markup.js';
export declare function findRstImages(lines: Line[]): DocumentImage[];
