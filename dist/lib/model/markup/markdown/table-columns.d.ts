import type { InlineImage } from './figures.js';
export declare const ROW_OF_DASHES: RegExp;
/** Those of the images that are all there is in a column of several rows. */
export declare function fillingColumns(text: string, images: readonly InlineImage[]): InlineImage[];
