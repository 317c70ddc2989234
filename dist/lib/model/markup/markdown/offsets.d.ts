import type { Nodes } from 'mdast';
import type { Extension } from 'mdast-util-from-markdown';
import type { Span } from '../../../platform/text/splice.js';
/** Turns an offset in the text that was parsed into one in the document. */
export type Shift = (offset: number) => number;
export declare const UNSHIFTED: Shift;
export declare function spanOf(node: Nodes, shift?: Shift): Span;
type Part = 'label' | 'url';
export declare function recordPart(node: object, part: Part, span: Span): void;
/** Where an image, a link or a definition has its label or its URL, without any brackets. */
export declare function spanOfPart(node: Nodes, part: Part, shift: Shift): Span | undefined;
/** Makes remark note those places, which its tree leaves out. A label's node lies under a buffer. */
export declare const recordParts: Extension;
export {};
