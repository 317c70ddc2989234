import type { ImageSearch } from '../document-image.js';
import { type InlineImage } from './figures.js';
export declare function findImages(text: string, { skip, thorough }?: ImageSearch): Promise<InlineImage[]>;
