import type { Definition, Nodes } from 'mdast';
import type { Extension } from 'mdast-util-from-markdown';
import type { Span } from '../../../platform/text/splice.js';
/** What remark's tree leaves out of an image, a link or a definition. The spans have no brackets. */
interface Details {
    label?: Span;
    url?: Span;
    /** The one that a reference leads to. */
    definition?: Definition | undefined;
}
export declare function spanOf({ position }: Nodes): Span;
/** Only offsets are read, so lines and columns are not counted. */
export declare function positionOf({ start, end }: Span): NonNullable<Nodes['position']>;
export declare function detailsOf(node: {
    data?: object | undefined;
}): Details;
/** Makes remark note those places. A label's node lies under a buffer. */
export declare const recordParts: Extension;
export {};
