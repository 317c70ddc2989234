import type { Parser } from '../markup.js';
/** `special` are the characters that mean more in this dialect than in CommonMark. */
export declare function imageWriter(special: string): Parser['writeImage'];
