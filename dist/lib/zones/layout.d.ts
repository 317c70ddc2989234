import type { Element } from 'hast';
import type { Dialect } from './marker.js';
import type { Placement } from './placement.js';
export interface LayoutOptions {
    align?: 'left' | 'center' | 'right' | undefined;
    singleLineOutput?: boolean | undefined;
    markdownlint?: boolean | undefined;
}
type Layout = LayoutOptions & {
    dialect: Dialect;
};
/**
 * The text between two markers, with `\n` line endings. Each element stays on one line: white
 * space inside a link shows as a tick, and a `<source` that starts a line ends GitHub's paragraph.
 */
export declare function layOut(elements: Element[], placement: Placement, layout: Layout): string;
export {};
