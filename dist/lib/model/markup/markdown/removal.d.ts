import { type Removal } from '../edit/removal.js';
import type { InlineImage } from './figures.js';
export declare function removeImage(text: string, image: InlineImage): Removal | undefined;
