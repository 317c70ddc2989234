import type { Nodes, Root } from 'mdast';
import type { Span } from '../../../platform/text/splice.js';
import type { Marker } from '../markup.js';
/** The block that a comment's line belongs to. */
export interface Leaf extends Span {
    type: 'html' | 'expression' | 'paragraph' | 'heading' | 'tableCell';
}
/** A marker, or a near miss, with all that the syntax tree says about where it stands. */
export interface Comment extends Marker {
    leaf: Leaf;
    /** Names the nearest list item, quote, footnote or JSX element; '' at the top level. */
    container: string;
    /** Names the link or inline JSX element that it stands in; '' when there is none. */
    span: string;
    inList: boolean;
    /** Inside an HTML or JSX element that the user opened. */
    inElement: boolean;
    /** In a cell that its table has no column for. */
    dropped?: boolean;
}
/** The markers in the tree's `html` nodes and MDX expressions, in document order. */
export declare function commentsIn(tree: Root, text: string): Comment[];
/** The inside of an MDX expression that is one comment. */
export declare function expressionComment(node: Nodes): string | undefined;
