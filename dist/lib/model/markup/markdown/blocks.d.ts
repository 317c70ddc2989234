import type { Nodes, Root } from 'mdast';
import type { Span } from '../../../platform/text/splice.js';
import { type Shift } from './offsets.js';
export interface Block extends Span {
    type: 'paragraph' | 'heading' | 'tableCell' | 'html';
    inList: boolean;
    /** What it holds. An HTML block holds itself. */
    content: Nodes[];
}
export declare function blocksOf(tree: Root, shift?: Shift): Block[];
