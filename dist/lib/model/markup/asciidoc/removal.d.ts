import type { DocumentImage } from '../document-image.js';
import { type Removal } from '../edit/removal.js';
export declare function removeImage(text: string, image: DocumentImage): Removal | undefined;
