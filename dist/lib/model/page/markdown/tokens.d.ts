import type { Nodes } from 'mdast';
import type { Span } from '../../../platform/text/splice.js';
import type { ImagePart } from '../document-image.js';
type Attributes = Partial<Record<string, ImagePart>>;
export interface Token extends Span {
    /** A `wrapper` is a tag that only sets a row apart, such as `<p>` or `</div>`. */
    kind: 'a' | '/a' | 'picture' | '/picture' | 'source' | 'img' | 'br' | 'space' | 'wrapper' | 'other';
    attributes: Attributes;
}
export declare function tokensOf(node: Nodes, text: string, depth?: number): Token[];
/** The tokens of a piece of HTML. */
export declare function tagTokens(text: string, span: Span): Token[];
export {};
