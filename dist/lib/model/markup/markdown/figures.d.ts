import type { DocumentImage } from '../document-image.js';
import type { Block } from './blocks.js';
import type { Token } from './tokens.js';
/** An image with what stands beside it, up to the next image or the edge of its block. */
export interface Figure extends DocumentImage {
    before: Token[];
    after: Token[];
}
/** An image of a Markdown document. */
export interface InlineImage extends Figure {
    block: Block;
}
export declare function figuresIn(tokens: Token[]): Figure[];
