import type { DocumentImage } from '../document-image.js';
import { type Removal } from '../edit/removal.js';
/** A substitution goes from each place that shows it, and its definition goes too. */
export declare function removeImage(text: string, image: DocumentImage): Removal | undefined;
