import type { PlainImage } from '../markup.js';
/** `special` are the characters that mean more in this dialect than in CommonMark. */
export declare function imageWriter(special: string): (image: PlainImage) => string;
export declare const writeMarkdownImage: (image: PlainImage) => string;
