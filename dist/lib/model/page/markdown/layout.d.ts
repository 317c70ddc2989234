import type { Element } from 'hast';
import type { Root } from 'mdast';
import type { Image } from '../../../core/asset.js';
import type { Content, PlainImage } from '../markup.js';
import type { MarkdownPlacement } from './placement.js';
/** How a dialect of Markdown reads a text, and writes tags and images. */
export interface Dialect {
    parse(source: string): Root;
    /** `[![alt](src "title")](href)`, with all that has to be escaped. */
    writeImage(image: PlainImage): string;
    write(element: Element): string;
    /** What has to stand between two tags, where white space will not do. */
    space?: string;
    /** A line of tags may open an HTML block, and there are HTML comments. */
    isHtml: boolean;
}
export declare const LINE_BREAK = "<br />";
export declare function toElement(image: Image | 'break'): Element;
/**
 * The text between two markers, with `\n` line endings. Each element stays on one line: white
 * space inside a link shows as a tick, and a `<source` that starts a line ends GitHub's paragraph.
 */
export declare function layOutTags(content: Content, placement: MarkdownPlacement, syntax: Dialect): string;
/** Each tag with the space that follows it. */
export declare function spaced(tags: string[], space: string): string[];
export declare function withLintComments(lines: string[], content: Content, syntax: Dialect): string[];
