import type { Element, ElementContent, Text } from 'hast';
/**
 * HTML that is also safe inside Markdown. An attribute may legally hold characters that would end
 * a table cell or an HTML block, or look like a marker, so those are escaped as well.
 */
export declare function serialize(nodes: ElementContent | ElementContent[]): string;
/** A tag on each line, two spaces a level. */
export declare function serializeIndented(element: Element, indent: string): string;
/** The start and end tags of an empty element. */
export declare function tagsOf(element: Element): [open: string, close: string];
export declare function text(value: string): Text;
