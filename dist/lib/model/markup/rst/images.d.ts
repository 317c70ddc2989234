import type { WrittenImage } from '../markup.js';
export declare function findRstImages(text: string): WrittenImage[];
