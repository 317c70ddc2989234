import type { Span } from '../../../platform/text/splice.js';
export type HtmlToken = Span & ({
    type: 'comment';
    inside: string;
} | {
    type: 'open' | 'close';
    name: string;
});
/**
 * The comments and tags in a piece of a document, at their true offsets. An HTML parser would
 * repair and reorder the fragments that Markdown leaves, which is what must not happen here.
 */
export declare function htmlTokens(text: string, span: Span): Generator<HtmlToken>;
/** How a token changes the number of open elements. */
export declare function depthChange(token: HtmlToken): number;
